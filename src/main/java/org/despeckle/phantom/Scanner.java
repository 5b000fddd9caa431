package org.despeckle.phantom;

/**
 * The settings of a linear-array scanner.
 *
 * @param width columns of the image
 * @param height rows of the image
 * @param pixel the side of a pixel in millimetres
 * @param fade decibels of attenuation that the depth gain leaves at the bottom of the image
 * @param noise the level of the receiver's noise, in decibels against soft tissue
 */
record Scanner(int width, int height, double pixel, Beam beam, double fade, double noise, Display display) {

    /** Millimetres from the middle of the probe; the centre of the first column is at 0.5. */
    double x(double column) {
        return (column - width / 2.0) * pixel;
    }

    /** Millimetres below the probe; the centre of the first row is at 0.5. */
    double depth(double row) {
        return row * pixel;
    }

    /** The share of power left at a row. Depth gain makes up for nearly all loss at first, then runs out. */
    double gain(double row) {
        return Decibels.toPower(-fade * StrictMath.pow(row / height, 6));
    }
}
