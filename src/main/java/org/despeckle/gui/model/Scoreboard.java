package org.despeckle.gui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.despeckle.image.Plane;
import org.despeckle.measure.Metric;
import org.despeckle.study.Yardstick;

/**
 * The metrics of each filter tried on the open scan. All rows are measured on the same terms: when a region or the
 * reference changes, every row is measured again.
 */
public final class Scoreboard {
    public record Row(Chain chain, Map<Metric, Double> values) {
        public double value(Metric metric) {
            return values.getOrDefault(metric, Double.NaN);
        }
    }

    private final Workbench bench;
    private final Jobs.Lane measuring;
    private final List<Chain> tried = new ArrayList<>(List.of(Chain.NONE));
    private final ObservableList<Row> rows = FXCollections.observableArrayList();

    public Scoreboard(Workbench bench, Jobs jobs) {
        this.bench = bench;
        measuring = jobs.lane();
        bench.state().addListener((state, before, now) -> forgetOutdated(before, now));
        // Not a change listener: letting go of a slider gives an equal outcome, which only then counts.
        bench.outcome().subscribe(this::measure);
        measure();
    }

    public ObservableList<Row> rows() {
        return rows;
    }

    /** Whether a row has a column's best value among two or more filters. Doing nothing does not compete. */
    public boolean isBest(Row row, Metric metric) {
        List<Row> rivals = rows.stream()
                .filter(other -> !other.chain().equals(Chain.NONE) && !Double.isNaN(other.value(metric)))
                .toList();
        double merit = metric.better().merit(row.value(metric));
        return rivals.size() > 1
                && rivals.contains(row)
                && rivals.stream().allMatch(other -> metric.better().merit(other.value(metric)) <= merit);
    }

    /** Drops the rows of the filters that are no longer in view. */
    public void clear() {
        Setup setup = bench.setup();
        tried.removeIf(chain -> !chain.equals(Chain.NONE)
                && !chain.equals(setup.chain())
                && !setup.pins().contains(chain));
        rows.removeIf(row -> !tried.contains(row.chain()));
        measure();
    }

    private void forgetOutdated(State before, State now) {
        if (!before.document().scan().equals(now.document().scan())) {
            tried.retainAll(List.of(Chain.NONE));
        }
        if (!terms(before).equals(terms(now))) {
            rows.clear();
        }
        measuring.stop();
    }

    private static List<?> terms(State state) {
        return List.of(state.conditions(), state.markup().contrastRegions());
    }

    private void measure() {
        Outcome outcome = bench.outcome().getValue();
        State state = bench.state().getValue();
        if (outcome == null || !bench.isCurrent() || bench.isRestless()) {
            return;
        }
        outcome.results().stream()
                .map(Result::chain)
                .filter(chain -> !tried.contains(chain))
                .forEachOrdered(tried::add);
        List<Chain> missing = new ArrayList<>(tried);
        rows.forEach(row -> missing.remove(row.chain()));
        measuring.stream("Measuring", job -> {
            Yardstick yardstick = state.yardstick();
            for (int i = 0; i < missing.size(); i++) {
                Result result = bench.compute(state, missing.get(i), job.part(i, missing.size()));
                Plane filtered = result.frame().luminance();
                Row row = new Row(result.chain(), yardstick.measure(filtered, List.of(Metric.values())));
                job.publish(() -> rows.add(row));
                job.report((i + 1.0) / missing.size());
            }
        });
    }
}
