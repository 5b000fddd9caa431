package org.despeckle.study.area;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.despeckle.image.Box;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/** Pixels that touch by their sides or corners. */
final class Blob {
    /** Columns from {@code from} up to, but without, {@code to}. */
    private record Run(int y, int from, int to) {}

    private final List<Run> runs;
    private final Box bounds;
    private final int size;

    private Blob(List<Run> runs) {
        this.runs = runs;
        int left = Integer.MAX_VALUE;
        int right = 0;
        int bottom = 0;
        int total = 0;
        for (Run run : runs) {
            left = Math.min(left, run.from);
            right = Math.max(right, run.to);
            bottom = Math.max(bottom, run.y + 1);
            total += run.to - run.from;
        }
        int top = runs.get(0).y;
        bounds = new Box(left, top, right - left, bottom - top);
        size = total;
    }

    /** The connected parts of a mask, from the top down. */
    static List<Blob> split(Mask mask) {
        boolean[][] left = new boolean[mask.height()][];
        Arrays.setAll(left, y -> mask.row(y).clone());
        List<Blob> blobs = new ArrayList<>();
        Box box = mask.bounds();
        for (int y = box.y(); y < box.bottom(); y++) {
            for (int x = box.x(); x < box.right(); x++) {
                if (left[y][x]) {
                    blobs.add(flood(left, take(left, x, y)));
                }
            }
        }
        return blobs;
    }

    private static Blob flood(boolean[][] left, Run first) {
        List<Run> runs = new ArrayList<>();
        Deque<Run> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Run run = open.pop();
            runs.add(run);
            for (int y = Math.max(0, run.y - 1); y <= Math.min(left.length - 1, run.y + 1); y++) {
                for (int x = Math.max(0, run.from - 1); x <= Math.min(left[y].length - 1, run.to); x++) {
                    if (left[y][x]) {
                        open.push(take(left, x, y));
                    }
                }
            }
        }
        return new Blob(runs);
    }

    private static Run take(boolean[][] left, int x, int y) {
        boolean[] row = left[y];
        int from = x;
        int to = x;
        while (from > 0 && row[from - 1]) {
            from--;
        }
        while (to < row.length && row[to]) {
            to++;
        }
        Arrays.fill(row, from, to, false);
        return new Run(y, from, to);
    }

    static Mask paint(List<Blob> blobs, int width, int height) {
        boolean[][] rows = new boolean[height][width];
        blobs.forEach(blob -> blob.runs.forEach(run -> Arrays.fill(rows[run.y], run.from, run.to, true)));
        return new Mask(rows);
    }

    Box bounds() {
        return bounds;
    }

    int size() {
        return size;
    }

    float maximum(Plane values) {
        float maximum = Float.NEGATIVE_INFINITY;
        for (Run run : runs) {
            for (int x = run.from; x < run.to; x++) {
                maximum = Math.max(maximum, values.get(x, run.y));
            }
        }
        return maximum;
    }

    /** Counts something in part of a row. */
    interface Counter {
        int count(int y, int from, int to);
    }

    int total(Counter counter) {
        int total = 0;
        for (Run run : runs) {
            total += counter.count(run.y, run.from, run.to);
        }
        return total;
    }

    /** How many of the pixels meet a rule. */
    int count(Mask.Rule rule) {
        int count = 0;
        for (Run run : runs) {
            for (int x = run.from; x < run.to; x++) {
                count += rule.includes(x, run.y) ? 1 : 0;
            }
        }
        return count;
    }
}
