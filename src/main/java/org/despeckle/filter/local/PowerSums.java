package org.despeckle.filter.local;

import org.despeckle.image.Plane;

/**
 * The sum of a rectangle's n pixels g, and the sums of the powers of n·g − sum. These are whole numbers if the pixels
 * are, so that rounding does not decide a tie between two rectangles.
 */
record PowerSums(double n, double sum, double squares, double cubes, double fourths) {
    static PowerSums of(Plane image, int left, int top, int width, int height) {
        double n = (double) width * height;
        double sum = 0;
        for (int y = top; y < top + height; y++) {
            float[] row = image.row(y);
            for (int x = left; x < left + width; x++) {
                sum += row[x];
            }
        }
        double squares = 0;
        double cubes = 0;
        double fourths = 0;
        for (int y = top; y < top + height; y++) {
            float[] row = image.row(y);
            for (int x = left; x < left + width; x++) {
                double deviation = n * row[x] - sum;
                double square = deviation * deviation;
                squares += square;
                cubes += square * deviation;
                fourths += square * square;
            }
        }
        return new PowerSums(n, sum, squares, cubes, fourths);
    }

    double mean() {
        return sum / n;
    }
}
