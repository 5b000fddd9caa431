package org.despeckle.gui.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.despeckle.image.Progress;

/**
 * A row of measurements for each filter tried. All rows are made on the same terms: when those change, every row is
 * measured again.
 */
final class Ledger<R> {
    /** Measures one result. */
    interface Gauge<R> extends BiFunction<Result, Progress, R> {}

    private final Workbench bench;
    private final Jobs.Lane lane;
    private final Function<State, Optional<Gauge<R>>> gauge;
    private final Map<Chain, R> byChain = new HashMap<>();
    private final ObservableList<R> rows = FXCollections.observableArrayList();

    /** {@code gauge} is called in the background, and gives none while there is nothing to measure. */
    Ledger(Workbench bench, Jobs jobs, Function<State, ?> terms, Function<State, Optional<Gauge<R>>> gauge) {
        this.bench = bench;
        this.gauge = gauge;
        lane = jobs.lane();
        bench.state().addListener((state, before, now) -> {
            lane.stop();
            if (!terms.apply(before).equals(terms.apply(now))) {
                byChain.clear();
                rows.clear();
            }
        });
    }

    ObservableList<R> rows() {
        return rows;
    }

    Optional<R> row(Chain chain) {
        return Optional.ofNullable(byChain.get(chain));
    }

    /** Measures those of the chains that have no row, and drops the rows of all others. */
    void fill(List<Chain> chains) {
        byChain.keySet().retainAll(chains);
        rows.retainAll(byChain.values());
        List<Chain> missing = new ArrayList<>(chains);
        missing.removeAll(byChain.keySet());
        State state = bench.state().getValue();
        lane.stream(
                "Measuring",
                job -> gauge.apply(state).ifPresent(measure -> {
                    for (int i = 0; i < missing.size(); i++) {
                        Chain chain = missing.get(i);
                        Progress part = job.part(i, missing.size());
                        part.report(0);
                        R row = measure.apply(bench.compute(state, chain, part.part(0, 2)), part.part(1, 2));
                        job.publish(() -> {
                            byChain.put(chain, row);
                            rows.add(row);
                        });
                    }
                }));
    }
}
