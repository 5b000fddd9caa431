package org.despeckle.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Frame;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;
import org.despeckle.image.Region;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.despeckle.measure.Comparison;
import org.despeckle.measure.Metric;
import org.despeckle.measure.texture.Texture;
import org.despeckle.measure.texture.TextureFeature;
import org.jspecify.annotations.Nullable;

/** What results are measured against, and where. It keeps the luminance of each scan's first frame. Immutable. */
public final class Yardstick {
    private final Plane unfiltered;
    private final double white;
    private final boolean clean;
    private final Plane reference;
    private final double referenceWhite;
    private final Mask area;
    private final List<Mask> regions;

    /**
     * Checks at once that everything fits the original, so that no filtering is wasted.
     *
     * @param cleanReference a speckle-free truth, or null to measure against the original
     * @param area the pixels to measure
     * @param regions the target, the background and any others
     */
    public Yardstick(Scan original, @Nullable Scan cleanReference, Mask area, List<Region> regions) {
        unfiltered = original.frame(0).luminance();
        white = original.info().white();
        clean = cleanReference != null;
        reference =
                cleanReference == null ? unfiltered : cleanReference.frame(0).luminance();
        referenceWhite = cleanReference == null ? white : cleanReference.info().white();
        if (!reference.bounds().equals(unfiltered.bounds())) {
            throw new DespeckleException("The reference is %s pixels but the image is %s. They must be the same size."
                    .formatted(reference.bounds().size(), unfiltered.bounds().size()));
        }
        this.area = area;
        this.regions = regions.stream()
                .map(region -> region.mask(unfiltered.width(), unfiltered.height()))
                .toList();
    }

    /**
     * For the results of a recipe: over the pixels that it filters, and on its brightness scale. If it normalises, the
     * original and the clean reference are taken through the same line.
     */
    public static Yardstick of(Scan original, @Nullable Scan cleanReference, Recipe recipe, List<Region> regions) {
        Mask area = recipe.scope().pixels(original);
        Normalisation normalisation = recipe.normalisation();
        if (normalisation == null) {
            return new Yardstick(original, cleanReference, area, regions);
        }
        Scan reference = cleanReference;
        if (reference != null) {
            ScanInfo info = reference.info();
            Mask all = Mask.all(info.width(), info.height());
            Plane truth = reference.frame(0).luminance();
            reference = Scan.of(
                    info, Frame.grey(normalisation.apply(truth, info.white(), normalisation.medians(original), all)));
        }
        return new Yardstick(recipe.withFilters(List.of()).apply(original, Progress.NONE), reference, area, regions);
    }

    /** Without one, the fidelity metrics tell only how little a filter changed. */
    public boolean hasCleanReference() {
        return clean;
    }

    /** The metrics for which there are enough regions. */
    public List<Metric> metrics() {
        return List.of(Metric.values()).stream()
                .filter(metric -> metric.regionsNeeded() <= regions.size())
                .toList();
    }

    /** The metrics of a result in the original's units, in the order asked for; NaN where undefined. */
    public Map<Metric, Double> measure(Plane filtered, List<Metric> metrics) {
        Comparison comparison = new Comparison(reference, filtered, unfiltered, referenceWhite, area, regions);
        Map<Metric, Double> values = new LinkedHashMap<>();
        metrics.forEach(metric -> values.put(metric, metric.of(comparison)));
        return Collections.unmodifiableMap(values);
    }

    /** The texture features of the original or of a result, in the original's units. */
    public Map<TextureFeature, Double> texture(Plane plane) {
        return Texture.measure(plane.rescale(white, Recipe.GREY_WHITE), area);
    }
}
