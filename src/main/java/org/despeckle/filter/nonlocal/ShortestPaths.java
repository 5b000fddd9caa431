package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;
import org.despeckle.numeric.Rows;

/**
 * The exact shortest 8-connected paths over a surface from the centre of a window to each of its cells, for all the
 * windows of an image row at once. Each cell has a row of distances, which is relaxed against its neighbours' rows
 * until none changes: unlike a heap, that vectorises. Cells are numbered in row order. Holds scratch, so one a thread.
 */
final class ShortestPaths {
    /** The step in direction i undoes that in direction i + 4. The first four lead west or up. */
    private static final int[] DX = {-1, -1, 0, 1, 1, 1, 0, -1};

    private static final int[] DY = {0, -1, -1, -1, 0, 1, 1, 1};
    private static final int BACKWARD = 4;

    private final Plane surface;
    private final int side;
    private final int radius;
    private final float contrast;
    private final int[] outward;

    /** By window row and column. Moving down a row keeps all but one window row. */
    private final float[][][] heights;

    /** By window row, backward direction and column: the length of that step from that cell. */
    private final float[][][][] lengths;

    private final float[][] distances;

    /** For each cell, a bit for each direction whose neighbour has come closer since the cell was last relaxed. */
    private final int[] pending;

    private final float[] here;
    private final float[] there;
    private float[] spare;
    private int nextToLoad;

    /** A step is √(dx² + dy² + (contrast·dz)²) long. The surface is mirrored at its border. */
    ShortestPaths(Plane surface, int side, float contrast, int firstRow) {
        this.surface = surface;
        this.side = side;
        this.contrast = contrast;
        radius = side / 2;
        int width = surface.width();
        outward = IntStream.range(0, side * side)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> Math.hypot(cell % side - radius, cell / side - radius)))
                .mapToInt(Integer::intValue)
                .toArray();
        heights = new float[side][side][width];
        lengths = new float[side][BACKWARD][side][width];
        distances = new float[side * side][width];
        pending = new int[side * side];
        here = new float[width + 2 * radius];
        there = new float[width + 2 * radius];
        spare = new float[width];
        nextToLoad = firstRow - radius;
        for (int i = 1; i < side; i++) {
            slideDown();
        }
    }

    int cells() {
        return distances.length;
    }

    /** The distance to this cell in each window of the row last solved. */
    float[] distance(int cell) {
        return distances[cell];
    }

    /** The surface at this cell in each window of the row last solved. */
    float[] height(int cell) {
        return heights[cell / side][cell % side];
    }

    void solveNextRow() {
        slideDown();
        for (int i = 1; i < outward.length; i++) {
            Arrays.fill(distances[outward[i]], Float.POSITIVE_INFINITY);
        }
        alertNeighbours(outward[0]);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = 1; i < outward.length; i++) {
                changed |= pending[outward[i]] != 0 && relax(outward[i]);
            }
        }
    }

    private boolean relax(int cell) {
        float[] before = distances[cell];
        float[] best = before;
        for (int direction = 0; direction < DX.length; direction++) {
            if ((pending[cell] & (1 << direction)) != 0) {
                int neighbour = cell + DY[direction] * side + DX[direction];
                int start = direction < BACKWARD ? cell : neighbour;
                shorter(best, distances[neighbour], lengths[start / side][direction % BACKWARD][start % side], spare);
                best = spare;
            }
        }
        pending[cell] = 0;
        if (Arrays.equals(best, before)) {
            return false;
        }
        distances[cell] = best;
        spare = before;
        alertNeighbours(cell);
        return true;
    }

    private void alertNeighbours(int cell) {
        for (int direction = 0; direction < DX.length; direction++) {
            int column = cell % side - DX[direction];
            int row = cell / side - DY[direction];
            if (column >= 0 && column < side && row >= 0 && row < side) {
                pending[row * side + column] |= 1 << direction;
            }
        }
    }

    private void slideDown() {
        int y = nextToLoad++;
        float[][] newHeights = rotate(heights);
        float[][][] newLengths = rotate(lengths);
        padded(y, 0, here);
        unpad(here, newHeights);
        for (int direction = 0; direction < BACKWARD; direction++) {
            padded(y + DY[direction], DX[direction], there);
            squaredLength(here, Math.abs(DX[direction]) + Math.abs(DY[direction]), contrast, there);
            Rows.sqrt(there, there);
            unpad(there, newLengths[direction]);
        }
    }

    private void padded(int y, int dx, float[] out) {
        Border.REPEAT_EDGE.shift(surface.row(Border.REPEAT_EDGE.index(y, surface.height())), dx - radius, out);
    }

    private static void unpad(float[] padded, float[][] byColumn) {
        for (int column = 0; column < byColumn.length; column++) {
            System.arraycopy(padded, column, byColumn[column], 0, byColumn[column].length);
        }
    }

    /** Moves the first item to the end, and returns it. */
    private static <T> T rotate(T[] items) {
        T first = items[0];
        System.arraycopy(items, 1, items, 0, items.length - 1);
        items[items.length - 1] = first;
        return first;
    }

    private static void squaredLength(float[] from, float flat, float contrast, float[] to) {
        for (int x = 0; x < to.length; x++) {
            float rise = contrast * (to[x] - from[x]);
            to[x] = flat + rise * rise;
        }
    }

    private static void shorter(float[] known, float[] toNeighbour, float[] step, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = Math.min(known[x], toNeighbour[x] + step[x]);
        }
    }
}
