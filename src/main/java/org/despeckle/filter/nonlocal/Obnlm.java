package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import org.despeckle.filter.Context;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Range;
import org.despeckle.filter.Settings;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.despeckle.numeric.Rows;
import org.despeckle.numeric.Tally;

/**
 * Optimised Bayesian non-local means, for noise whose standard deviation grows as brightness^gamma. Each block becomes
 * the mean of the blocks near it, weighted by their Pearson distance, and each pixel the mean of the blocks over it.
 */
public final class Obnlm implements Filter {
    private static final Parameter.Real H = new Parameter.Real(
            "h",
            "Strength",
            "How unlike two patches may be and still be averaged. Higher smooths more.",
            12.0,
            new Range(0.1, 1000));
    private static final Parameter.Whole PATCH = new Parameter.Whole(
            "patch",
            "Patch (px)",
            "Side of the squares that are compared. Larger is stricter, and needs a higher strength.",
            7,
            new Range(3, 31),
            true);
    private static final Parameter.Whole SEARCH = Search.window(13);
    private static final Parameter.Whole SPACING = new Parameter.Whole(
            "spacing",
            "Block spacing (px)",
            "Distance between blocks. Larger is faster; beyond the patch size, pixels between blocks stay as they are.",
            2,
            new Range(1, 15),
            false);
    private static final Parameter.Real SELECTION = new Parameter.Real(
            "selection",
            "Brightness match",
            "Least ratio of the darker patch's mean to the brighter's for the two to be averaged. Higher is stricter.",
            0.6,
            new Range(0, 1));
    private static final Parameter.Real GAMMA = new Parameter.Real(
            "gamma",
            "Noise exponent",
            "How noise grows with brightness: 0 not at all, 0.5 as in display images, 1 in proportion.",
            0.5,
            new Range(0, 2));
    private static final FilterInfo INFO = FilterInfo.of(
                    "obnlm", "Bayesian non-local", Family.NONLOCAL, "Smooths strongly, yet keeps walls and layers")
            .withParameters(H, PATCH, SEARCH, SPACING, SELECTION, GAMMA)
            .withStrength(H, "5 6 7 8 9 10 11 12 13 14 16 18 20 24 30")
            .withSource(
                    "Coupé, Hellier, Kervrann and Barillot, Nonlocal means-based speckle filtering for ultrasound"
                            + " images, IEEE Transactions on Image Processing 18(10), 2009",
                    "The Pearson distance divides by at least 1, so that black is defined.",
                    "A block's own weight is the largest of its candidates' weights.",
                    "The image is mirrored at its border, and the last row and column always carry blocks.");

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        int patch = settings.get(PATCH);
        int search = settings.get(SEARCH);
        BlockImage image = BlockImage.of(grey, patch, search, settings.get(GAMMA), settings.get(SELECTION));
        int[] rows = centres(grey.height(), settings.get(SPACING));
        int[] columns = centres(grey.width(), settings.get(SPACING));
        float rate = (float) Math.pow(settings.get(H), -2);

        // Strips do not depend on the threads and are added in order, so neither does the rounding.
        int perStrip = BlockStrip.rowsFor(image);
        float[][][] changes = new float[(rows.length + perStrip - 1) / perStrip][][];
        Tally tally = new Tally(context.progress(), 2L * changes.length * search);
        Parallel.eachWithScratch(changes.length, () -> {
            BlockStrip strip = new BlockStrip(image, columns, rows, rate, tally);
            return i -> changes[i] = strip.changes(i * perStrip, Math.min((i + 1) * perStrip, rows.length));
        });
        Plane result = new Plane(grey.width(), grey.height());
        float[] inside = new float[grey.width()];
        for (int i = 0; i < changes.length; i++) {
            int top = rows[i * perStrip] - patch / 2;
            for (int y = Math.max(top, 0); y < Math.min(top + changes[i].length, grey.height()); y++) {
                System.arraycopy(changes[i][y - top], patch / 2, inside, 0, inside.length);
                Rows.add(inside, result.row(y));
            }
        }
        float[] down = coverage(rows, patch / 2);
        float[] across = coverage(columns, patch / 2);
        float[] blocks = new float[grey.width()];
        for (int y = 0; y < grey.height(); y++) {
            Rows.scale(across, down[y], blocks);
            Rows.addQuotient(grey.row(y), result.row(y), blocks, result.row(y));
        }
        return result;
    }

    /** Every {@code spacing}-th position from 0, and the last. */
    private static int[] centres(int length, int spacing) {
        int[] centres = new int[(length + spacing - 2) / spacing + 1];
        Arrays.setAll(centres, i -> Math.min(i * spacing, length - 1));
        return centres;
    }

    /** How many blocks cover each position along one axis; 1 where none does, since the change there is 0. */
    private static float[] coverage(int[] centres, int radius) {
        float[] counts = new float[centres[centres.length - 1] + 1];
        for (int centre : centres) {
            for (int i = Math.max(centre - radius, 0); i < Math.min(centre + radius + 1, counts.length); i++) {
                counts[i]++;
            }
        }
        for (int i = 0; i < counts.length; i++) {
            counts[i] = Math.max(counts[i], 1);
        }
        return counts;
    }
}
