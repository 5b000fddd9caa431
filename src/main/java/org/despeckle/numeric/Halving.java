package org.despeckle.numeric;

import java.util.stream.IntStream;
import org.despeckle.image.Plane;
import org.despeckle.image.Volume;

/**
 * One step of a {@link Pyramid} of volumes. It always halves the columns.
 *
 * @param rowStep 2 to halve the rows too, or 1 to leave them
 * @param sliceStep the same for the slices
 */
public record Halving(int rowStep, int sliceStep) {

    public Volume reduce(Volume fine) {
        float[] kernel = Pyramid.reducing(sliceStep);
        return Slices.make(
                (fine.depth() + sliceStep - 1) / sliceStep,
                z -> Pyramid.reduce(Convolution.throughSlices(fine, z * sliceStep, kernel, Border.SKIP_EDGE), rowStep));
    }

    /** fine + sign·EXPAND(coarse) */
    public Volume addExpanded(Volume fine, Volume coarse, float sign) {
        Plane zeros = new Plane(coarse.width(), coarse.height());
        Volume sparse = new Volume(IntStream.range(0, fine.depth())
                .mapToObj(z -> z % sliceStep == 0 ? coarse.slice(z / sliceStep) : zeros)
                .toList());
        float[] kernel = Pyramid.expanding(sliceStep);
        return Slices.make(
                fine.depth(),
                z -> Pyramid.addExpanded(
                        fine.slice(z), Convolution.throughSlices(sparse, z, kernel, Border.SKIP_EDGE), sign, rowStep));
    }
}
