package org.despeckle.manual;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.despeckle.image.Box;
import org.despeckle.image.Plane;
import org.despeckle.image.Scan;
import org.despeckle.io.ScanFiles;

/** The page's 8-bit pictures. */
final class Pictures {
    /** The simulated carotid's far wall, with the start of its plaque. */
    private static final Box DETAIL = new Box(290, 245, 200, 120);

    private static final int GAP = 4;

    private Pictures() {}

    static Plane beforeAndAfter(Plane before, Plane after) {
        Plane left = before.crop(DETAIL);
        Plane right = after.crop(DETAIL);
        int start = left.width() + GAP;
        return Plane.of(start + right.width(), left.height(), (x, y) -> {
            float grey = x < left.width() ? left.get(x, y) : x < start ? 255 : right.get(x - start, y);
            return Math.max(0, Math.min(255, Math.round(grey)));
        });
    }

    static Plane read(Path file) {
        try (Scan scan = ScanFiles.open(file)) {
            return scan.frame(0).luminance();
        }
    }

    static void write(Plane picture, Path file) throws IOException {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < picture.height(); y++) {
            image.getRaster().setSamples(0, y, picture.width(), 1, 0, picture.row(y));
        }
        ImageIO.write(image, "png", file.toFile());
    }
}
