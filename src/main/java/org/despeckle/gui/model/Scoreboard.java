package org.despeckle.gui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.collections.ObservableList;
import org.despeckle.measure.Metric;
import org.despeckle.study.Yardstick;

/** The metrics of each filter tried on the open scan. */
public final class Scoreboard {
    public record Row(Chain chain, Map<Metric, Double> values) {
        public double value(Metric metric) {
            return values.getOrDefault(metric, Double.NaN);
        }
    }

    private final Workbench bench;
    private final List<Chain> tried = new ArrayList<>(List.of(Chain.NONE));
    private final Ledger<Row> ledger;

    public Scoreboard(Workbench bench, Jobs jobs) {
        this.bench = bench;
        ledger = new Ledger<>(
                bench, jobs, state -> List.of(state.conditions(), state.markup().contrastRegions()), Scoreboard::gauge);
        bench.state().map(state -> state.document().scan()).subscribe(scan -> tried.retainAll(List.of(Chain.NONE)));
        // Not a change listener: letting go of a slider gives an equal outcome, which only then counts.
        bench.outcome().subscribe(this::measure);
        measure();
    }

    public ObservableList<Row> rows() {
        return ledger.rows();
    }

    /** The unfiltered image, then each chain in the order it was first shown. */
    List<Chain> tried() {
        return List.copyOf(tried);
    }

    /** Whether a row has a column's best value among two or more filters. Doing nothing does not compete. */
    public boolean isBest(Row row, Metric metric) {
        List<Row> rivals = rows().stream()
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
        // Showing the same state again lets every table catch up.
        bench.replace(bench.document());
    }

    private void measure() {
        Outcome outcome = bench.outcome().getValue();
        if (outcome != null && bench.isCurrent() && !bench.isRestless()) {
            outcome.results().stream()
                    .map(Result::chain)
                    .filter(chain -> !tried.contains(chain))
                    .forEachOrdered(tried::add);
            ledger.fill(tried());
        }
    }

    private static Optional<Ledger.Gauge<Row>> gauge(State state) {
        Yardstick yardstick = state.yardstick();
        return Optional.of((result, progress) ->
                new Row(result.chain(), yardstick.measure(result.frame().luminance(), List.of(Metric.values()))));
    }
}
