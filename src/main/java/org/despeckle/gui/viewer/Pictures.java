package org.despeckle.gui.viewer;

import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.despeckle.image.Frame;
import org.despeckle.image.Plane;

/** Turns frames into images for the screen. */
final class Pictures {
    private Pictures() {}

    static Image of(Frame frame, double white) {
        List<Plane> channels = frame.channels();
        int width = frame.luminance().width();
        int height = frame.luminance().height();
        float gain = (float) (255 / white);
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            float[] red = channels.get(0).row(y);
            float[] green = channels.get(channels.size() / 2).row(y);
            float[] blue = channels.get(channels.size() - 1).row(y);
            for (int x = 0; x < width; x++) {
                argb[y * width + x] =
                        0xff000000 | level(red[x] * gain) << 16 | level(green[x] * gain) << 8 | level(blue[x] * gain);
            }
        }
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), argb, 0, width);
        return image;
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5f)));
    }
}
