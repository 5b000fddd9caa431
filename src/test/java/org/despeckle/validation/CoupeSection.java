package org.despeckle.validation;

import static org.despeckle.validation.Markdown.number;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.despeckle.image.Words;
import org.despeckle.measure.Metric;
import org.despeckle.phantom.Phantoms;

/** Table II of Coupé et al. (2009). */
final class CoupeSection implements Section {
    static final double TOLERANCE = 0.3;

    private static final double[] SIGMAS = {0.2, 0.4, 0.8};
    private static final String SRAD = "srad:domain=linear,step=0.5,iterations=";
    private static final String OBNLM = "obnlm:patch=5,search=11,";

    /** A row of the table as printed, and our filter for each σ. */
    private record Entry(String name, List<Double> printed, List<String> filters) {}

    private static final List<Entry> TABLE = List.of(
            new Entry("Unfiltered", List.of(39.32, 25.96, 14.11), List.of(Trials.NONE, Trials.NONE, Trials.NONE)),
            new Entry("Lee", List.of(49.41, 42.71, 32.31), local("lee")),
            new Entry("Kuan", List.of(49.43, 42.71, 32.33), local("kuan")),
            new Entry(
                    "SBF",
                    List.of(49.61, 43.86, 38.04),
                    Trials.ladder("sbf:window=", "3,iterations=5", "3,iterations=8", "5,iterations=15")),
            new Entry("SRAD", List.of(57.17, 44.07, 33.29), Trials.ladder(SRAD, 200, 100, 50)),
            new Entry(
                    "NL-means",
                    List.of(62.15, 47.92, 38.72),
                    Trials.ladder(OBNLM + "gamma=0,selection=0,h=", 20, 30, 80)),
            new Entry(
                    "OBNLM",
                    List.of(64.13, 53.12, 42.13),
                    Trials.ladder(OBNLM, "h=5,selection=0.9", "h=14,selection=0.85", "h=80,selection=0.7")));

    /** One figure of the paper and ours, both in true decibels. */
    record Figure(String name, double sigma, double printed, String filter, DescriptiveStatistics ours) {
        double paper() {
            return printed / Math.log(10);
        }

        double lead() {
            return ours.getMean() - paper();
        }
    }

    static List<Figure> figures(Seeds seeds) {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < SIGMAS.length; i++) {
            Trials trials = Trials.of(Phantoms.named("shepp-logan").withSigma(SIGMAS[i]), seeds.reported());
            for (Entry entry : TABLE) {
                String filter = entry.filters().get(i);
                figures.add(new Figure(
                        entry.name(),
                        SIGMAS[i],
                        entry.printed().get(i),
                        filter,
                        trials.run(filter).of(Metric.SNR)));
            }
        }
        return figures;
    }

    @Override
    public String markdown(Seeds seeds) {
        List<Figure> figures = figures(seeds);
        StringBuilder table = new StringBuilder(
                Markdown.header("σ", "Method", "As printed", "Paper, dB", "Ours, dB", "Difference", "Our filter"));
        for (Figure figure : figures) {
            table.append(Markdown.row(
                    Words.of(figure.sigma()),
                    figure.name(),
                    number(figure.printed(), 2),
                    number(figure.paper(), 2),
                    Markdown.spread(figure.ours(), 2),
                    number(figure.lead(), 2),
                    Markdown.filter(figure.filter())));
        }
        return """
                ## Coupé: the Shepp-Logan head

                Table II of Coupé, Hellier, Kervrann and Barillot (2009) gives `snr` on the scene `shepp-logan`. Its "dB" \
                are 10·ln, not 10·log₁₀: the unfiltered image must score 10·log₁₀(1 + 2/σ²), which is the printed figure \
                divided by ln 10. Our settings are fixed, and were chosen on other draws of the noise.

                %s
                %s of the %s figures are within %s dB of the paper's or above it. %s are more than 1 dB above it, so for \
                those the table shows that ours is no worse, not that it is the same program.
                """.formatted(
                table,
                figures.stream().filter(figure -> figure.lead() >= -TOLERANCE).count(),
                figures.size(),
                TOLERANCE,
                figures.stream().filter(figure -> figure.lead() > 1).count());
    }

    private static List<String> local(String id) {
        return Trials.ladder(id + ":window=", "5,noise=0.2", "7,noise=0.4", "9,noise=0.8");
    }
}
