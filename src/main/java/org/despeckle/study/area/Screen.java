package org.despeckle.study.area;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/**
 * A picture with a surround. What a scanner draws repeats one value along rows or columns, and speckle never does.
 *
 * @param grey levels from 0 to 255
 * @param field where the scan may be
 * @param flat the pixels in long runs of one value: surround, banners, bars and rules, and also a black lumen
 * @param surround the level beside the scan
 * @param floor the level of a scan without echoes: a common one just above the surround, or else the same
 */
record Screen(Plane grey, Mask field, Mask flat, float surround, float floor) {
    /** The contrast of lettering. */
    static final float STEP = 100;

    /** Lossy compression rings within a block of this size, by about this many levels. */
    private static final int BLOCK = 8;

    private static final float RINGING = 12;
    private static final float RIPPLE = 3;

    /** A flat patch that is no brighter than this above the surround may be a scan without echoes. */
    private static final float FLOOR = 8;

    private static final double LEAST_SURROUND = 0.01;
    private static final double SOLID = 0.8;

    /** Empty if no level is common enough to be a surround. */
    static Optional<Screen> read(Plane grey, Mask field) {
        int run = Math.max(BLOCK + 2, 2 * reach(grey) + 2);
        boolean[][] flat = new boolean[grey.height()][grey.width()];
        Map<Float, Integer> levels = markRows(grey, run, flat);
        levels.values().removeIf(count -> count < LEAST_SURROUND * grey.width() * grey.height());
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        markColumns(grey, run, flat);
        Map<Float, Integer> flanks = flanks(grey, flat, 4 * run);
        return levels.keySet().stream()
                .max(Comparator.<Float>comparingInt(level -> flanks.getOrDefault(level, 0))
                        .thenComparingInt(level -> levels.getOrDefault(level, 0)))
                .map(level -> new Screen(grey, field, new Mask(flat), level, floor(levels, level)));
    }

    private static float floor(Map<Float, Integer> levels, float surround) {
        return levels.keySet().stream()
                .filter(level -> level >= surround && level <= surround + FLOOR)
                .max(Float::compare)
                .orElse(surround);
    }

    /** With the ripple that lossy compression or a video cable leaves on the commonest level ironed out. */
    static Plane calmed(Plane grey) {
        int[] counts = new int[256];
        for (int y = 0; y < grey.height(); y++) {
            for (float level : grey.row(y)) {
                counts[Math.max(0, Math.min(counts.length - 1, (int) level))]++;
            }
        }
        int commonest = 0;
        for (int level = 0; level < counts.length; level++) {
            commonest = counts[level] > counts[commonest] ? level : commonest;
        }
        Plane calm = grey.copy();
        for (int y = 0; y < calm.height(); y++) {
            float[] row = calm.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = Math.abs(row[x] - commonest) <= RIPPLE ? commonest : row[x];
            }
        }
        return calm;
    }

    /** The radius of a square that is too thick to be part of a letter. Lettering grows with the screen. */
    private static int reach(Plane grey) {
        return Math.max(2, Math.round(Math.min(grey.width(), grey.height()) / 130f));
    }

    int reach() {
        return reach(grey);
    }

    /** Marks the runs of one value along rows, and returns how many pixels of each level lie in them. */
    static Map<Float, Integer> markRows(Plane grey, int run, boolean[][] flat) {
        Map<Float, Integer> levels = new HashMap<>();
        for (int y = 0; y < flat.length; y++) {
            float[] row = grey.row(y);
            int start = 0;
            for (int x = 1; x <= row.length; x++) {
                if (x == row.length || row[x] != row[start]) {
                    if (x - start >= run) {
                        Arrays.fill(flat[y], start, x, true);
                        levels.merge(row[start], x - start, Integer::sum);
                    }
                    start = x;
                }
            }
        }
        return levels;
    }

    private static void markColumns(Plane grey, int run, boolean[][] flat) {
        int[] repeats = new int[grey.width()];
        for (int y = 1; y < flat.length; y++) {
            float[] row = grey.row(y);
            float[] above = grey.row(y - 1);
            for (int x = 0; x < row.length; x++) {
                repeats[x] = row[x] == above[x] ? repeats[x] + 1 : 0;
                flat[y][x] |= repeats[x] >= run;
                for (int back = 0; back < run && repeats[x] == run - 1; back++) {
                    flat[y - back][x] = true;
                }
            }
        }
    }

    /** The levels just left and right of each row's tissue, weighted by its length. A screen may have several blacks. */
    private static Map<Float, Integer> flanks(Plane grey, boolean[][] flat, int leastLength) {
        Map<Float, Integer> votes = new HashMap<>();
        for (int y = 0; y < flat.length; y++) {
            boolean[] row = flat[y];
            int start = 0;
            for (int x = 0; x <= row.length; x++) {
                if (x == row.length || row[x]) {
                    if (x - start >= leastLength) {
                        votes.merge(grey.get(Math.max(0, start - 1), y), x - start, Integer::sum);
                        votes.merge(grey.get(Math.min(row.length - 1, x), y), x - start, Integer::sum);
                    }
                    start = x + 1;
                }
            }
        }
        return votes;
    }

    /** The thick patches that differ from the surround. Letters, ticks and lines are too thin to make one. */
    List<Blob> patches() {
        Mask lit = Masks.minus(lit(), faintNear(STEP, BLOCK / 2));
        int reach = reach();
        int side = 2 * reach + 1;
        List<Blob> cores = Blob.split(Masks.crowded(lit, reach, (int) (SOLID * side * side))).stream()
                .filter(core -> !isSymbol(core, 3 * side))
                .toList();
        Mask solid = Blob.paint(cores, grey.width(), grey.height());
        return Blob.split(Masks.grown(solid, reach).and(lit));
    }

    /** A logo or a bold letter, which must go before it can join the tissue next to it. */
    private boolean isSymbol(Blob core, int largest) {
        return Math.max(core.bounds().width(), core.bounds().height()) <= largest
                && steps(core, 0.7f * STEP) > 0.02 * core.size();
    }

    private Mask lit() {
        boolean[][] rows = new boolean[grey.height()][grey.width()];
        for (int y = 0; y < rows.length; y++) {
            float[] row = grey.row(y);
            boolean[] isFlat = flat.row(y);
            boolean[] allowed = field.row(y);
            for (int x = 0; x < row.length; x++) {
                boolean quiet = row[x] > surround && row[x] <= floor;
                rows[y][x] = allowed[x] && (isFlat[x] ? quiet : row[x] != surround);
            }
        }
        return new Mask(rows);
    }

    /** The pixels that may be only the ringing of an edge. */
    Mask halo() {
        return faintNear(3 * RINGING, BLOCK);
    }

    private Mask faintNear(float contrast, int distance) {
        return Masks.minus(
                Masks.grown(Masks.beyond(grey, surround, contrast), distance), Masks.beyond(grey, surround, RINGING));
    }

    /** Whether there is text, a ruler or a bar beyond an area: more sharp steps than a stray echo would make. */
    boolean hasGraphicsOutside(Mask area) {
        Mask near = Masks.grown(area, 2);
        int steps = 0;
        for (int y = 0; y < grey.height(); y++) {
            boolean[] inside = near.row(y);
            for (int x = 0; x < inside.length; x++) {
                int from = x;
                while (x < inside.length && !inside[x]) {
                    x++;
                }
                steps += x > from ? steps(y, from, x, STEP / 2) : 0;
            }
        }
        return steps > 8 * reach();
    }

    /** How many pixels in part of a row differ by more than a height from the next one across or down. */
    int steps(int y, int from, int to, float height) {
        float[] row = row(y);
        float[] below = row(y + 1);
        int last = row.length - 1;
        int steps = 0;
        for (int x = from; x < to; x++) {
            if (Math.abs(row[x] - row[x < last ? x + 1 : x]) > height || Math.abs(row[x] - below[x]) > height) {
                steps++;
            }
        }
        return steps;
    }

    int steps(Blob blob, float height) {
        return blob.total((y, from, to) -> steps(y, from, to, height));
    }

    /** How many pixels are a peak or a trough along a direction, as none is in a ramp or a blur. */
    int grains(Blob blob, int dx, int dy) {
        return blob.total((y, from, to) -> {
            float[] above = row(y - dy);
            float[] row = row(y);
            float[] below = row(y + dy);
            int last = row.length - 1;
            int grains = 0;
            for (int x = from; x < to; x++) {
                float before = row[x] - above[x > dx ? x - dx : 0];
                float after = row[x] - below[x + dx < last ? x + dx : last];
                if ((before > 1 && after > 1) || (before < -1 && after < -1)) {
                    grains++;
                }
            }
            return grains;
        });
    }

    /** How many pixels are flat. */
    int flats(Blob blob) {
        return blob.total((y, from, to) -> {
            boolean[] row = flat.row(y);
            int flats = 0;
            for (int x = from; x < to; x++) {
                flats += row[x] ? 1 : 0;
            }
            return flats;
        });
    }

    /** The nearest row's levels. */
    float[] row(int y) {
        return grey.row(Math.max(0, Math.min(grey.height() - 1, y)));
    }
}
