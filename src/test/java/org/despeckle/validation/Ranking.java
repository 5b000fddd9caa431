package org.despeckle.validation;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.despeckle.measure.Metric;
import org.despeckle.validation.Trials.Outcome;

/** Orders filters by a metric for which higher is better. */
final class Ranking {
    private Ranking() {}

    /** The ids, best first. */
    static List<String> of(List<Outcome> outcomes, Metric metric) {
        return by(
                outcomes,
                outcomes.stream().map(outcome -> outcome.of(metric).getMean()).toList());
    }

    /** Says whether our order is that of the published scores, which run parallel to the outcomes. */
    static String compare(List<Outcome> outcomes, Metric metric, List<Double> published) {
        String paper = text(by(outcomes, published));
        String ours = text(of(outcomes, metric));
        return paper.equals(ours)
                ? "By `%s` the order reproduces: %s.".formatted(metric.id(), ours)
                : "By `%s` the order differs. Published: %s. Ours: %s.".formatted(metric.id(), paper, ours);
    }

    private static List<String> by(List<Outcome> outcomes, List<Double> scores) {
        return IntStream.range(0, outcomes.size())
                .boxed()
                .sorted(Comparator.comparing(scores::get).reversed())
                .map(i -> outcomes.get(i).id())
                .toList();
    }

    private static String text(List<String> ids) {
        return ids.stream().map(Markdown::filter).collect(joining(", "));
    }
}
