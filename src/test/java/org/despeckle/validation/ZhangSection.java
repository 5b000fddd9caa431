package org.despeckle.validation;

import static org.despeckle.validation.Markdown.number;
import static org.despeckle.validation.Markdown.spread;
import static org.despeckle.validation.Trials.ladder;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.despeckle.measure.Metric;
import org.despeckle.phantom.Phantom;
import org.despeckle.phantom.Phantoms;
import org.despeckle.validation.Trials.Outcome;

/** Tables 4.1, 4.2, 5.1 and 5.2 of Zhang's thesis. */
final class ZhangSection implements Section {
    private static final Object[] CHANGES = {0.8, 0.4, 0.28, 0.2, 0.14, 0.1, 0.07, 0.05, 0.025};

    /** The thesis's figures, with the CNR of its first region, and the stopping points that we try. */
    private record Entry(double mse, double ssim, double beta, double cnr, List<String> candidates) {}

    /** Best first. */
    private static final List<Entry> TABLE = List.of(
            new Entry(72.90, 0.8212, 0.1249, 4.99, ladder("lpndsf:iterations=500,mae=", CHANGES)),
            new Entry(76.88, 0.8107, 0.1009, 4.73, ladder("lpnd:iterations=500,mae=", CHANGES)),
            new Entry(82.49, 0.7992, 0.1003, 3.65, ladder("nldif:iterations=", 10, 14, 20, 28, 40, 56, 80, 112)),
            new Entry(86.38, 0.7934, 0.0805, 3.44, ladder("nd:iterations=500,mae=", CHANGES)),
            new Entry(93.05, 0.7535, 0.0317, 3.07, List.of("lpw")),
            new Entry(144.06, 0.7290, 0.0955, 3.34, ladder("srad:iterations=", 40, 56, 80, 112, 160, 224, 320)),
            new Entry(260.46, 0.3922, 0.0285, 1.37, List.of(Trials.NONE)));

    /** Each filter at its best stopping point, in the thesis's order. */
    static List<Outcome> outcomes(Seeds seeds) {
        Phantom scene = Phantoms.named("targets");
        Trials search = Trials.of(scene, seeds.search());
        Trials reported = Trials.of(scene, seeds.reported());
        return TABLE.stream()
                .map(entry -> reported.run(search.best(entry.candidates(), Metric.PSNR)))
                .toList();
    }

    @Override
    public String markdown(Seeds seeds) {
        List<Outcome> outcomes = outcomes(seeds);
        StringBuilder table = new StringBuilder(Markdown.header(
                "Our filter",
                "`psnr`, thesis",
                "ours",
                "`ssim`, thesis",
                "ours",
                "`beta`, thesis",
                "ours",
                "`cnr`, thesis",
                "ours"));
        for (int i = 0; i < TABLE.size(); i++) {
            Entry entry = TABLE.get(i);
            Outcome ours = outcomes.get(i);
            table.append(Markdown.row(
                    Markdown.filter(ours.filter()),
                    number(10 * Math.log10(255 * 255 / entry.mse()), 2),
                    spread(ours.of(Metric.PSNR), 2),
                    number(entry.ssim(), 3),
                    spread(ours.of(Metric.SSIM), 3),
                    number(entry.beta(), 3),
                    spread(ours.of(Metric.BETA), 3),
                    number(entry.cnr(), 2),
                    spread(ours.of(Metric.CNR), 2)));
        }
        return """
                ## Zhang: the targets

                Zhang's thesis gives its scene's echo levels but not its layout, so only the order can be reproduced on \
                `targets`, not the numbers. Its figures are from tables 4.1 and 4.2, and 5.1 and 5.2 for `lpndsf`; its MSE \
                is turned into PSNR for a white of 255. `cnr` is for its first region, and for our cavity. Each of our \
                filters stops where the search found the best `psnr`. The thesis measures against the echo map and runs \
                `srad` on the envelope; we measure against the scene's truth and run it on the displayed image.

                %s
                - %s
                - %s
                - %s
                - %s
                """.formatted(
                        table,
                        orders(outcomes, Metric.PSNR, entry -> -entry.mse()),
                        orders(outcomes, Metric.SSIM, Entry::ssim),
                        orders(outcomes, Metric.BETA, Entry::beta),
                        orders(outcomes, Metric.CNR, Entry::cnr));
    }

    private static String orders(List<Outcome> outcomes, Metric metric, ToDoubleFunction<Entry> published) {
        return Ranking.compare(
                outcomes, metric, TABLE.stream().map(published::applyAsDouble).toList());
    }
}
