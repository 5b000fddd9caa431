package org.despeckle.study.area;

import java.util.Arrays;
import java.util.List;
import org.despeckle.image.Box;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/** Set operations and morphology. */
final class Masks {
    private Masks() {}

    static Mask union(Mask a, Mask b) {
        boolean[][] rows = new boolean[a.height()][];
        for (int y = 0; y < rows.length; y++) {
            boolean[] row = a.row(y).clone();
            boolean[] other = b.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] |= other[x];
            }
            rows[y] = row;
        }
        return new Mask(rows);
    }

    static Mask minus(Mask a, Mask b) {
        if (b.isEmpty()) {
            return a;
        }
        boolean[][] rows = new boolean[a.height()][];
        for (int y = 0; y < rows.length; y++) {
            boolean[] row = a.row(y).clone();
            boolean[] other = b.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] &= !other[x];
            }
            rows[y] = row;
        }
        return new Mask(rows);
    }

    /** What hangs over the image's edge is dropped. */
    static Mask boxes(int width, int height, List<Box> boxes) {
        boolean[][] rows = new boolean[height][width];
        for (Box box : boxes) {
            Box part = box.intersect(new Box(0, 0, width, height));
            for (int y = part.y(); y < part.bottom() && !part.isEmpty(); y++) {
                Arrays.fill(rows[y], part.x(), part.right(), true);
            }
        }
        return new Mask(rows);
    }

    /** The pixels that are further than a distance from a level. */
    static Mask beyond(Plane values, float level, float distance) {
        boolean[][] rows = new boolean[values.height()][values.width()];
        for (int y = 0; y < rows.length; y++) {
            float[] in = values.row(y);
            boolean[] out = rows[y];
            for (int x = 0; x < in.length; x++) {
                out[x] = Math.abs(in[x] - level) > distance;
            }
        }
        return new Mask(rows);
    }

    /** Dilation by a square. */
    static Mask grown(Mask mask, int radius) {
        return mask.isEmpty() ? mask : crowded(mask, radius, 1);
    }

    /** The pixels whose square window holds at least so many of the mask's. */
    static Mask crowded(Mask mask, int radius, int least) {
        int width = mask.width();
        boolean[][] rows = new boolean[mask.height()][width];
        int[] columns = new int[width + 2 * radius];
        for (int y = -radius; y < rows.length; y++) {
            tally(mask, y + radius, columns, 1);
            tally(mask, y - radius - 1, columns, -1);
            if (y >= 0) {
                boolean[] out = rows[y];
                int sum = Arrays.stream(columns, 0, 2 * radius).sum();
                for (int x = 0; x < width; x++) {
                    sum += columns[x + 2 * radius];
                    out[x] = sum >= least;
                    sum -= columns[x];
                }
            }
        }
        return new Mask(rows);
    }

    private static void tally(Mask mask, int y, int[] columns, int sign) {
        if (y >= 0 && y < mask.height()) {
            boolean[] row = mask.row(y);
            int margin = (columns.length - row.length) / 2;
            for (int x = 0; x < row.length; x++) {
                columns[x + margin] += row[x] ? sign : 0;
            }
        }
    }
}
