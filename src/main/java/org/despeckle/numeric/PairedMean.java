package org.despeckle.numeric;

import org.despeckle.image.Plane;
import org.despeckle.image.Progress;

/**
 * The mean of a search window, weighted by exp(−rate·Σ(patch difference)² − falloff·distance²). Two pixels weigh the
 * same for each other, so each pair is weighed once. The image is mirrored with the edge pixel repeated.
 *
 * @param search the odd side of the window
 * @param patch the odd side of the squares that are compared
 * @param modest whether a pixel weighs only as much as its best neighbour, not 1
 */
public record PairedMean(int search, int patch, double rate, double falloff, boolean modest) {
    public Plane apply(Plane image, Progress progress) {
        Plane result = new Plane(image.width(), image.height());
        int strips = (image.height() + PairedStrip.ROWS - 1) / PairedStrip.ROWS;
        Tally tally = new Tally(progress, (long) strips * (search / 2 + 1));
        Parallel.eachWithScratch(strips, () -> {
            PairedStrip strip = new PairedStrip(this, image, tally);
            return i -> strip.filter(i * PairedStrip.ROWS, result);
        });
        return result;
    }
}
