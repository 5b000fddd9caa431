package org.despeckle.validation;

import static org.despeckle.validation.Markdown.number;
import static org.despeckle.validation.Markdown.spread;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.despeckle.image.Plane;
import org.despeckle.measure.Metric;
import org.despeckle.phantom.Phantoms;
import org.despeckle.validation.Trials.Outcome;

/** Table 7.1 of Loizou and Pattichis' book. */
final class BookSection implements Section {
    /** Our filter with the book's iterations, and the book's mean and standard deviation of the result. */
    private record Entry(String filter, int mean, int deviation) {}

    private static final List<Entry> TABLE = List.of(
            new Entry(Trials.NONE, 138, 53),
            new Entry("lsmv:iterations=2", 145, 41),
            new Entry("lsminsc:iterations=1", 157, 46),
            new Entry("wiener:iterations=2", 145, 37),
            new Entry("median:iterations=2", 145, 40),
            new Entry("ls:iterations=3", 143, 33),
            new Entry("homog:window=5,iterations=3", 145, 40),
            new Entry("gf4d:iterations=4", 176, 46),
            new Entry("homo", 55, 24),
            new Entry("hmedian:iterations=4", 146, 41),
            new Entry("kuwahara:iterations=2", 142, 50),
            new Entry("nlocal", 146, 47),
            new Entry("ad:iterations=20", 139, 39),
            new Entry("srad:iterations=50", 145, 55),
            new Entry("nldif:iterations=5", 143, 51),
            new Entry("ncdif:iterations=20", 145, 39),
            new Entry("waveltc", 146, 38));

    @Override
    public String markdown(Seeds seeds) {
        Trials trials = Trials.of(Phantoms.named("bands"), seeds.reported());
        StringBuilder table = new StringBuilder(Markdown.header(
                "Our filter", "Mean, book", "ours", "SD, book", "ours", "`psnr`, ours", "`ssim`, ours"));
        int close = 0;
        for (Entry entry : TABLE) {
            Outcome ours = trials.run(entry.filter());
            DescriptiveStatistics means = new DescriptiveStatistics();
            DescriptiveStatistics deviations = new DescriptiveStatistics();
            for (Plane result : ours.results()) {
                DescriptiveStatistics pixels = pixels(result);
                means.addValue(pixels.getMean());
                deviations.addValue(pixels.getStandardDeviation());
            }
            if (Math.abs(means.getMean() - entry.mean()) <= 10
                    && Math.abs(deviations.getMean() - entry.deviation()) <= 5) {
                close++;
            }
            table.append(Markdown.row(
                    Markdown.filter(entry.filter()),
                    number(entry.mean(), 0),
                    spread(means, 1),
                    number(entry.deviation(), 0),
                    spread(deviations, 1),
                    spread(ours.of(Metric.PSNR), 2),
                    spread(ours.of(Metric.SSIM), 3)));
        }
        return """
                ## Loizou and Pattichis: the artificial carotid

                The book's image is the scene `bands`, but its table 7.1 cannot serve as a test. It gives an MSE of 24,510 \
                beside an RMSE of 31, its "σ²" is a standard deviation, and filters that keep the mean raise it from 138 \
                to 145. So only its mean and SD of the whole image are shown. Our band heights were picked to give about \
                its unfiltered mean, so that row proves nothing. Filters that iterate run as often as in the book. `psnr` \
                and `ssim` are against the truth.

                %s
                %s of the %s rows come within 10 grey levels of the book's mean and 5 of its SD; the rest do not reproduce.
                """.formatted(table, close, TABLE.size());
    }

    private static DescriptiveStatistics pixels(Plane plane) {
        return new DescriptiveStatistics(IntStream.range(0, plane.width() * plane.height())
                .mapToDouble(i -> plane.get(i % plane.width(), i / plane.width()))
                .toArray());
    }
}
