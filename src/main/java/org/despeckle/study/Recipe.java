package org.despeckle.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.image.Frame;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.jspecify.annotations.Nullable;

/**
 * What to do to a scan, and where. Every front end runs this. Made with {@link #of} and the {@code with} methods.
 *
 * @param filters run one after another
 * @param normalisation done first, to all the tissue whatever the ROI; null for none
 */
public record Recipe(
        List<FilterSpec> filters, Scope scope, @Nullable Normalisation normalisation) {
    /** Filters work on grey levels, so that their parameters mean the same at every bit depth. */
    static final double GREY_WHITE = 255;

    public Recipe {
        filters = List.copyOf(filters);
    }

    public static Recipe of(List<FilterSpec> filters) {
        return new Recipe(filters, Scope.DEFAULT, null);
    }

    public Recipe withScope(Scope changed) {
        return new Recipe(filters, changed, normalisation);
    }

    public Recipe withNormalisation(@Nullable Normalisation changed) {
        return new Recipe(filters, scope, changed);
    }

    public Recipe withFilters(List<FilterSpec> changed) {
        return new Recipe(changed, scope, normalisation);
    }

    /** The filtered scan, unrounded and in the input's units. Each frame is filtered when it is asked for. */
    public Scan apply(Scan scan, Progress progress) {
        ScanInfo info = scan.info();
        Mask area = scope.scanArea(scan);
        Mask roi = scope.roiPixels(scan);
        Mask noise = scope.noisePixels(scan);
        Normalisation.Medians medians = normalisation == null ? null : normalisation.medians(scan);
        return scan.withFrames(info, index -> {
            Frame frame = scan.frame(index);
            Mask tissue = scope.tissue(area, frame, info);
            if (normalisation != null && medians != null) {
                frame = frame.withLuminance(normalisation.apply(frame.luminance(), info.white(), medians, tissue));
            }
            if (filters.isEmpty() || tissue.and(roi).isEmpty()) {
                return frame;
            }
            Canvas canvas = new Canvas(tissue);
            Context context = Context.of(canvas.cut(roi)).withProgress(progress.part(index, info.frames()));
            Context informed = noise == null ? context : context.withHomogeneous(canvas.cut(noise));
            return frame.withLuminance(filter(frame.luminance(), info.white(), canvas, informed));
        });
    }

    private Plane filter(Plane frame, double white, Canvas canvas, Context context) {
        Plane original = canvas.cut(frame);
        Plane result = original;
        for (int i = 0; i < filters.size(); i++) {
            Context step = context.withProgress(context.progress().part(i, filters.size()));
            Plane filtered = filters.get(i).apply(canvas.filled(result).rescale(white, GREY_WHITE), step);
            result = context.area().choose(filtered.rescale(GREY_WHITE, white), original);
        }
        return canvas.paste(result, frame);
    }

    /** The options of the {@code apply} command that repeat this recipe, with every parameter spelled out. */
    public String text() {
        return Stream.of(
                        Stream.ofNullable(normalisation).map(Normalisation::text),
                        filters.stream().map(filter -> "-f " + filter.fullText()),
                        scope.options().stream())
                .flatMap(options -> options)
                .collect(joining(" "));
    }
}
