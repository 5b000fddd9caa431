package org.despeckle.image;

import java.util.Arrays;

/**
 * A grid of floats, stored as one array a row so that loops over a row vectorise.
 *
 * <p>Only the code that creates a plane writes to it; once handed on, it is read-only.
 */
public final class Plane {
    private final float[][] rows;

    /** A plane of zeros. */
    public Plane(int width, int height) {
        this(new float[height][width]);
    }

    /** Wraps rows of equal length without copying them. */
    public Plane(float[][] rows) {
        if (rows.length == 0 || rows[0].length == 0) {
            throw new IllegalArgumentException("A plane needs at least one pixel");
        }
        for (float[] row : rows) {
            if (row.length != rows[0].length) {
                throw new IllegalArgumentException("The rows of a plane must be equally long");
            }
        }
        this.rows = rows;
    }

    /** Gives the value of the pixel in column x of row y. */
    @FunctionalInterface
    public interface Formula {
        double at(int x, int y);
    }

    /** Evaluates the formula at each pixel, in row order. */
    public static Plane of(int width, int height, Formula formula) {
        Plane plane = new Plane(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                plane.rows[y][x] = (float) formula.at(x, y);
            }
        }
        return plane;
    }

    public int width() {
        return rows[0].length;
    }

    public int height() {
        return rows.length;
    }

    /** @hidden */
    public Box bounds() {
        return new Box(0, 0, width(), height());
    }

    /** The row itself, not a copy. */
    public float[] row(int y) {
        return rows[y];
    }

    public float get(int x, int y) {
        return rows[y][x];
    }

    public void set(int x, int y, float value) {
        rows[y][x] = value;
    }

    public Plane copy() {
        return crop(bounds());
    }

    /**
     * A copy of a box that lies within this plane.
     *
     * @hidden
     */
    public Plane crop(Box box) {
        float[][] part = new float[box.height()][];
        Arrays.setAll(part, y -> Arrays.copyOfRange(rows[box.y() + y], box.x(), box.right()));
        return new Plane(part);
    }

    /**
     * Each value times {@code to / from}, rounded once, so that 8-bit levels survive a trip through 16 bits.
     *
     * @hidden
     */
    public Plane rescale(double from, double to) {
        if (from == to) {
            return this;
        }
        Plane scaled = new Plane(width(), height());
        for (int y = 0; y < rows.length; y++) {
            float[] in = rows[y];
            float[] out = scaled.rows[y];
            for (int x = 0; x < in.length; x++) {
                out[x] = (float) (in[x] * to / from);
            }
        }
        return scaled;
    }
}
