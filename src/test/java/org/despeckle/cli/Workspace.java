package org.despeckle.cli;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import org.despeckle.image.Plane;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder that holds in.png. Images go in and out through the JDK, not through the code under test. */
abstract class Workspace {
    static final Plane IN = Planes.speckled(48, 40, 1);

    @TempDir
    Path folder;

    @BeforeEach
    void writeInput() throws IOException {
        write("in.png", IN, BufferedImage.TYPE_BYTE_GRAY);
    }

    Run run(String line) {
        return Run.of(Run.words(folder, line), Run.NO_WINDOW, false);
    }

    void write(String name, Plane plane, int type) throws IOException {
        BufferedImage image = new BufferedImage(plane.width(), plane.height(), type);
        for (int y = 0; y < plane.height(); y++) {
            image.getRaster().setSamples(0, y, plane.width(), 1, 0, plane.row(y));
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    Plane read(String name) throws IOException {
        Raster raster = ImageIO.read(folder.resolve(name).toFile()).getRaster();
        return Plane.of(raster.getWidth(), raster.getHeight(), (x, y) -> raster.getSampleFloat(x, y, 0));
    }

    /** Two frames: in.png, then in.png at half the brightness, rounded down. */
    void writeClip(String name) throws IOException {
        var writer = ImageIO.getImageWritersByFormatName("tiff").next();
        write("half.png", Plane.of(48, 40, (x, y) -> Math.floor(IN.get(x, y) / 2)), BufferedImage.TYPE_BYTE_GRAY);
        try (var stream = ImageIO.createImageOutputStream(folder.resolve(name).toFile())) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (String frame : new String[] {"in.png", "half.png"}) {
                BufferedImage image = ImageIO.read(folder.resolve(frame).toFile());
                writer.writeToSequence(new IIOImage(image, null, null), null);
            }
            writer.endWriteSequence();
        }
    }
}
