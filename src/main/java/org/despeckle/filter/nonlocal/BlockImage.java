package org.despeckle.filter.nonlocal;

import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;
import org.despeckle.numeric.Pointwise;
import org.despeckle.numeric.Window;

/**
 * What comparing blocks needs to know of each pixel, mirrored as far beyond the image as any candidate block reaches.
 *
 * @param precision 1/max(grey, 1)^(2·gamma), the weight of a squared difference from this pixel
 * @param sum the sum of the patch around the pixel
 * @param leastSum the least sum that another patch must have to be averaged with this one
 */
record BlockImage(int patch, int search, Plane grey, Plane precision, Plane sum, Plane leastSum) {

    static BlockImage of(Plane image, int patch, int search, double gamma, double selection) {
        Plane grey = Border.REPEAT_EDGE.pad(image, patch / 2 + search / 2);
        Plane precision = Pointwise.map(grey, g -> 1 / power(Math.max(g, 1), 2 * gamma));
        Plane sum = new Plane(grey.width(), grey.height());
        Window window = new Window(patch, grey.width());
        for (int y = 0; y < grey.height(); y++) {
            window.sum(grey, y, sum.row(y));
        }
        return new BlockImage(patch, search, grey, precision, sum, Pointwise.map(sum, total -> selection * total));
    }

    /** The width of the image with the margin that its own blocks reach into. */
    int span() {
        return grey.width() - (search - 1);
    }

    private static double power(double base, double exponent) {
        return exponent == 1 ? base : Math.pow(base, exponent);
    }
}
