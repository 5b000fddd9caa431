package org.despeckle.filter;

import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/** Finds the pixels of a float image that hold NaN or an infinity, and puts them back after filtering. */
final class NonFinite {
    private NonFinite() {}

    /** All the other pixels. */
    static Mask finitePixels(Plane image) {
        for (int y = 0; y < image.height(); y++) {
            for (float value : image.row(y)) {
                if (!Float.isFinite(value)) {
                    return Mask.of(image.width(), image.height(), (x, row) -> Float.isFinite(image.get(x, row)));
                }
            }
        }
        return Mask.all(image.width(), image.height());
    }

    static Plane restore(Plane original, Plane filtered) {
        return Plane.of(original.width(), original.height(), (x, y) -> {
            float value = original.get(x, y);
            return Float.isFinite(value) ? filtered.get(x, y) : value;
        });
    }
}
