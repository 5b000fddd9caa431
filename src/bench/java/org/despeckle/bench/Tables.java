package org.despeckle.bench;

import static org.despeckle.bench.Job.Doer.BOOFCV;
import static org.despeckle.bench.Job.Doer.IMAGEJ;
import static org.despeckle.bench.Job.Doer.OPENCV;
import static org.despeckle.bench.Job.Doer.OURS;
import static org.despeckle.bench.Job.Doer.OURS_ON_ONE_THREAD;
import static org.despeckle.bench.Job.Doer.OURS_TENFOLD;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.despeckle.bench.Job.Doer;
import org.despeckle.bench.Timings.Cost;
import org.despeckle.filter.Filters;

/** Prints the tables of {@code docs/performance.md}. An argument keeps only the jobs that match it as a pattern. */
public final class Tables {
    /** Ours should take at most {@code limit} times as long as the peer; NaN where there is no target. */
    private record Match(String ours, Doer peer, String theirs, String label, double limit) {}

    private static final String MEDIAN = "median:iterations=1";
    private static final List<Match> MATCHES = List.of(
            new Match("wiener:iterations=1", OPENCV, "wiener", "the formula in OpenCV calls", 1),
            new Match("lsmv:iterations=1", OPENCV, "lsmv", "the formula in OpenCV calls", 1),
            new Match(MEDIAN, OPENCV, "median", "OpenCV", 1),
            new Match(MEDIAN, OPENCV, "median8", "OpenCV on 8 bits", Double.NaN),
            new Match(MEDIAN, IMAGEJ, "median", "ImageJ", 0.2),
            new Match(MEDIAN, BOOFCV, "median", "BoofCV", Double.NaN),
            new Match("gaussian", OPENCV, "gaussian", "OpenCV", 1.25),
            new Match("gaussian", IMAGEJ, "gaussian", "ImageJ", Double.NaN),
            new Match("gaussian", BOOFCV, "gaussian", "BoofCV", Double.NaN),
            new Match("bilateral", OPENCV, "bilateral", "OpenCV", 1.25),
            new Match("box:25", OURS, "box:5", "ours at window 5", 1.25));

    /** Quicker jobs have no target for two threads. */
    private static final double SHARED_MILLIS = 10;

    private final Timings timings = new Timings();
    private final Predicate<String> wanted;

    private Tables(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    public static void main(String[] args) {
        Tables tables =
                new Tables(Pattern.compile(args.length > 0 ? args[0] : "").asPredicate());
        tables.printBudgets();
        tables.printMatches();
        // The peers leave threads behind that would keep Java running.
        System.exit(0);
    }

    private void printBudgets() {
        double t = timings.millis(OPENCV, "nlocal");
        System.out.printf(
                Locale.ROOT,
                "T = %.1f ms, on %d threads, Java %s, %s %s.%n",
                t,
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
        header(
                "Job",
                "ms",
                "In T",
                "Target",
                "Gain from a second thread (≥ 1.6)",
                "Time for 10× the pixels (≤ 12)",
                "Memory for 10× the pixels (≤ 12)");
        Stream.concat(
                        Filters.all().stream().map(filter -> filter.info().id()),
                        Stream.of("catalogue", "metrics", "texture"))
                .filter(wanted)
                .forEachOrdered(name -> printBudget(name, t));
    }

    private void printBudget(String name, double t) {
        Cost cost = timings.cost(OURS, name);
        String gain = "";
        String time = "";
        String memory = "";
        if (!name.equals("catalogue")) {
            if (cost.millis() > SHARED_MILLIS) {
                double ratio = timings.millis(OURS_ON_ONE_THREAD, name) / cost.millis();
                gain = flagged(ratio, ratio >= 1.6);
            }
            Cost tenfold = timings.cost(OURS_TENFOLD, name);
            time = growth(tenfold.millis() / cost.millis());
            memory = growth(tenfold.bytes() / cost.bytes());
        }
        double share = cost.millis() / t;
        row("`" + name + "`", number(cost.millis()), number(share), verdict(share, budget(name)), gain, time, memory);
    }

    /** In multiples of T. */
    private static double budget(String name) {
        return switch (name) {
            case "lsmv", "hmedian", "kuwahara", "srad", "waveltc", "ad" -> 0.4;
            case "nlocal", "metrics", "texture" -> 0.5;
            case "obnlm", "lpnd", "sbf" -> 1;
            case "catalogue" -> 20;
            default -> 4;
        };
    }

    private void printMatches() {
        header("Job", "ms", "Against", "ms", "Ratio", "Target");
        for (Match match : MATCHES) {
            if (wanted.test(match.ours())) {
                double ours = timings.millis(OURS, match.ours());
                double theirs = timings.millis(match.peer(), match.theirs());
                row(
                        "`" + match.ours() + "`",
                        number(ours),
                        match.label(),
                        number(theirs),
                        number(ours / theirs),
                        verdict(ours / theirs, match.limit()));
            }
        }
    }

    private static String verdict(double ratio, double limit) {
        return Double.isNaN(limit) ? "" : "≤ " + limit + (ratio <= limit ? ", met" : ", **missed**");
    }

    private static String growth(double ratio) {
        return flagged(ratio, ratio <= 12);
    }

    private static String flagged(double ratio, boolean met) {
        return number(ratio) + (met ? "" : ", **missed**");
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
    }

    private static void header(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|" + "---|".repeat(titles.length));
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
