package org.despeckle.phantom;

/** Power ratios and their levels. StrictMath, here and throughout, makes a seed give one image on every machine. */
final class Decibels {
    private static final double PER_NEPER = 10 / StrictMath.log(10);

    private Decibels() {}

    static double of(double power) {
        return PER_NEPER * StrictMath.log(power);
    }

    static double toPower(double level) {
        return StrictMath.exp(level / PER_NEPER);
    }
}
