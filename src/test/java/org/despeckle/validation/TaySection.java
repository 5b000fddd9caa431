package org.despeckle.validation;

import static org.despeckle.validation.Markdown.number;
import static org.despeckle.validation.Markdown.spread;
import static org.despeckle.validation.Trials.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.image.Region;
import org.despeckle.measure.Metric;
import org.despeckle.phantom.Phantom;
import org.despeckle.phantom.Phantoms;
import org.despeckle.phantom.Simulation;
import org.despeckle.validation.Trials.Outcome;

/** Table II of Tay et al. (2010), on our own cysts. */
final class TaySection implements Section {
    /** The paper's figures, and the settings that we try. */
    private record Entry(String name, double usdsai, double ssim, List<String> candidates) {}

    private static final List<Entry> TABLE = List.of(
            new Entry("SBF", 4.0291, 0.8432, mesh(ladder("sbf:window=", 3, 5, 7), "iterations", 100, 200, 400)),
            new Entry(
                    "Wiener",
                    3.5586,
                    0.0160,
                    mesh(
                            ladder("deconv:", "axial=2,lateral=3", "axial=4,lateral=5", "axial=6,lateral=8"),
                            "balance",
                            0.1,
                            1,
                            10)),
            new Entry("Lee", 3.4641, 0.3036, mesh(ladder("lee:window=", 11, 15, 21), "iterations", 4, 8, 16, 32)),
            new Entry("SRAD", 3.3494, 0.8080, ladder("srad:step=1,iterations=", 25, 35, 50, 70, 100)),
            new Entry("Wavelet", 1.3723, 0.2410, mesh(ladder("waveltc:levels=", 3, 4, 5, 6), "tmax", 3, 6, 10)),
            new Entry("AWMF", 1.2559, 0.2537, ladder("awmf:scale=1,window=", 7, 11, 15)),
            new Entry("Unfiltered", 1, 0.2279, List.of(Trials.NONE)));

    @Override
    public String markdown(Seeds seeds) {
        Phantom scene = Phantoms.named("cysts");
        List<Region> classes = wholeClasses(scene.simulate(1));
        Trials search = Trials.of(scene, seeds.search()).withRegions(classes);
        Trials reported = Trials.of(scene, seeds.reported()).withRegions(classes);
        StringBuilder table = new StringBuilder(
                Markdown.header("Method", "`usdsai`, paper", "ours", "`ssim`, paper", "ours", "Our filter"));
        List<Outcome> outcomes = new ArrayList<>();
        for (Entry entry : TABLE) {
            Outcome ours = reported.run(search.best(entry.candidates(), Metric.USDSAI));
            outcomes.add(ours);
            table.append(Markdown.row(
                    entry.name(),
                    number(entry.usdsai(), 2),
                    spread(ours.of(Metric.USDSAI), 2),
                    number(entry.ssim(), 3),
                    spread(ours.of(Metric.SSIM), 3),
                    Markdown.filter(ours.filter())));
        }
        return """
                ## Tay: the cysts

                Table II of Tay, Garson, Acton and Hossack (2010) used a Field II image that is not available. Ours is \
                **a different image**, the scene `cysts`, so the numbers are not expected to agree. As in the paper, a \
                mesh search for the best `usdsai` sets each filter; ours is coarse, so a finer one may score higher and change \
                the order. Our `ssim` is against the truth, the paper's against its template. \
                The three classes cover the image, \
                edges included: each pixel belongs to the class whose level is nearest to its truth.

                %s
                %s
                """.formatted(
                        table,
                        Ranking.compare(
                                outcomes,
                                Metric.USDSAI,
                                TABLE.stream().map(Entry::usdsai).toList()));
    }

    /** The scene's own regions avoid the edges, so on them more blur would always score higher. */
    static List<Region> wholeClasses(Simulation simulation) {
        Plane truth = simulation.truth().frame(0).luminance();
        double[] levels = simulation.classes().values().stream()
                .map(Region::bounds)
                .mapToDouble(box -> truth.get(box.x() + box.width() / 2, box.y() + box.height() / 2))
                .toArray();
        return IntStream.range(0, levels.length)
                .mapToObj(i -> Mask.of(truth.width(), truth.height(), (x, y) -> nearest(levels, truth.get(x, y)) == i))
                .<Region>map(Region.Pixels::new)
                .toList();
    }

    private static int nearest(double[] levels, double grey) {
        int best = 0;
        for (int i = 1; i < levels.length; i++) {
            if (Math.abs(levels[i] - grey) < Math.abs(levels[best] - grey)) {
                best = i;
            }
        }
        return best;
    }

    private static List<String> mesh(List<String> filters, String parameter, Object... values) {
        return filters.stream()
                .flatMap(filter -> ladder(filter + "," + parameter + "=", values).stream())
                .toList();
    }
}
