package org.despeckle.gui.viewer;

import java.util.function.IntFunction;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;
import org.despeckle.gui.model.Chain;
import org.despeckle.gui.model.Display;
import org.despeckle.image.Depth;
import org.despeckle.image.Frame;
import org.despeckle.image.Plane;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;

/** Converts between scans and JavaFX images, for the clipboard and for saving plots. */
public final class Screenshots {
    private Screenshots() {}

    public static Image toImage(Scan still) {
        Display.Tile tile =
                new Display.Tile("", Chain.NONE, still.frame(0), still.info().white());
        return new Picture(tile).render(still.info().bounds(), Display.Look.PLAIN);
    }

    public static Scan toScan(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        PixelReader pixels = image.getPixelReader();
        IntFunction<Plane> channel = shift -> Plane.of(width, height, (x, y) -> pixels.getArgb(x, y) >> shift & 0xff);
        return Scan.of(
                ScanInfo.of(width, height, Depth.BITS_8, 255),
                Frame.colour(channel.apply(16), channel.apply(8), channel.apply(0)));
    }
}
