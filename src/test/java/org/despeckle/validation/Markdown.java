package org.despeckle.validation;

import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The page's tables and numbers. */
final class Markdown {
    private Markdown() {}

    static String header(String... titles) {
        return row(titles) + "|---".repeat(titles.length) + "|\n";
    }

    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replace('-', '−');
    }

    static String spread(DescriptiveStatistics values, int decimals) {
        return number(values.getMean(), decimals) + " ± " + number(values.getStandardDeviation(), decimals);
    }

    static String filter(String text) {
        return text.equals(Trials.NONE) ? text : "`" + text + "`";
    }
}
