package org.despeckle.numeric;

import org.despeckle.image.Plane;
import org.despeckle.image.Progress;

/** How an image continues beyond its edge, however far. */
public enum Border {
    /** c b a | a b c */
    REPEAT_EDGE,
    /** c b | a b c */
    SKIP_EDGE;

    /** The index within 0 to {@code length} − 1 that stands for any index. */
    public int index(int i, int length) {
        if (i >= 0 && i < length) {
            return i;
        }
        int period = this == REPEAT_EDGE ? 2 * length : Math.max(1, 2 * length - 2);
        int phase = Math.floorMod(i, period);
        return phase < length ? phase : period - phase - (this == REPEAT_EDGE ? 1 : 0);
    }

    /** The image with a margin on every side. */
    public Plane pad(Plane image, int margin) {
        return Neighbourhood.byRows(image.height() + 2 * margin, Progress.NONE, y -> {
            float[] row = new float[image.width() + 2 * margin];
            shift(image.row(index(y - margin, image.height())), -margin, row);
            return row;
        });
    }

    /**
     * Sets {@code out[x] = row[x + offset]} for the whole of {@code out}. The JIT vectorises a loop only if all its
     * arrays share one index, so kernels shift rows first.
     */
    public void shift(float[] row, int offset, float[] out) {
        int from = Math.min(out.length, Math.max(0, -offset));
        int to = Math.max(from, Math.min(out.length, row.length - offset));
        for (int x = 0; x < from; x++) {
            out[x] = row[index(x + offset, row.length)];
        }
        if (to > from) {
            System.arraycopy(row, from + offset, out, from, to - from);
        }
        for (int x = to; x < out.length; x++) {
            out[x] = row[index(x + offset, row.length)];
        }
    }
}
