package org.despeckle.phantom;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/** Gathers pixel values for statistics. */
final class Samples {
    private Samples() {}

    static DescriptiveStatistics of(Plane plane, Mask.Rule where) {
        int width = plane.width();
        return new DescriptiveStatistics(IntStream.range(0, width * plane.height())
                .filter(i -> where.includes(i % width, i / width))
                .mapToDouble(i -> plane.get(i % width, i / width))
                .toArray());
    }

    static DescriptiveStatistics of(Plane like, Plane.Formula formula, Mask.Rule where) {
        return of(Plane.of(like.width(), like.height(), formula), where);
    }

    static DescriptiveStatistics everywhere(Plane like, Plane.Formula formula) {
        return of(like, formula, (x, y) -> true);
    }
}
