package org.despeckle.filter.multiscale;

import java.util.ArrayList;
import java.util.List;
import org.despeckle.filter.Context;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Range;
import org.despeckle.filter.Settings;
import org.despeckle.filter.Tissue;
import org.despeckle.filter.diffusion.NonlinearDiffusion;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;
import org.despeckle.numeric.Pyramid;

/**
 * Laplacian pyramid nonlinear diffusion, for display images. Each band diffuses with its own edge threshold, which is
 * highest in the finest band, where speckle dominates. The low-pass layer is left alone.
 */
public final class Lpnd implements Filter {
    private static final Parameter.Whole LAYERS = new Parameter.Whole(
            "layers",
            "Layers",
            "Levels of the pyramid, counting the coarsest, which is left alone. More reaches coarser speckle.",
            4,
            new Range(2, 10),
            false);
    private static final Parameter.Real STEP = new Parameter.Real(
            "step",
            "Time step",
            "How far each iteration goes. Above 0.25 diffusion would be unstable.",
            0.2,
            new Range(0.001, 0.25));
    private static final Parameter.Real MAE = new Parameter.Real(
            "mae",
            "Stop below (grey levels)",
            "A layer is finished once an iteration changes it by less than this on average. Lower smooths more.",
            0.2,
            new Range(0, 10));
    private static final Parameter.Whole ITERATIONS = new Parameter.Whole(
            "iterations",
            "Most iterations",
            "A layer is finished after this many iterations even if it is still changing.",
            100,
            new Range(1, 2000),
            false);
    private static final FilterInfo INFO = FilterInfo.of(
                    "lpnd", "Pyramid diffusion", Family.MULTISCALE, "Removes fine and coarse speckle, keeps outlines")
            .withParameters(LAYERS, STEP, MAE, ITERATIONS)
            .withSource(
                    "Zhang, thesis, Nanyang Technological University, chapter 4",
                    "Edge thresholds and the stopping rule use tissue only, not the black surround.",
                    "The default stops at a mean change of 0.2 grey levels; the thesis runs on to 0.005.");

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        NonlinearDiffusion diffusion =
                new NonlinearDiffusion(settings.get(STEP), settings.get(MAE), settings.get(ITERATIONS));
        Pyramid pyramid = Pyramid.of(grey, settings.get(LAYERS));
        Tissue tissue = context.tissue(grey);
        List<Plane> filtered = new ArrayList<>();
        for (Plane band : pyramid.bands()) {
            int level = filtered.size() + 1;
            double k = NonlinearDiffusion.threshold(band, tissue) * Math.sqrt(2 * Math.log((level + 1.0) / level));
            Progress progress =
                    context.progress().part(level - 1, pyramid.bands().size());
            filtered.add(diffusion.apply(band, k, tissue, progress));
            tissue = tissue.reduced();
        }
        return pyramid.rebuild(filtered);
    }
}
