package org.despeckle.gui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.despeckle.gui.model.Workbench.State;
import org.despeckle.image.Plane;
import org.despeckle.measure.Metric;
import org.despeckle.measure.texture.TextureFeature;
import org.despeckle.study.Yardstick;

/**
 * The metrics of each filter tried on the open scan, and the texture of the latest. All rows are measured on the same
 * terms: when a region changes, every row is measured again.
 */
public final class Scoreboard {
    public record Row(Chain chain, Map<Metric, Double> values) {}

    public record TextureRow(TextureFeature feature, double original, double filtered) {
        /** Per cent of the original's magnitude. */
        public double change() {
            return original == 0 ? Double.NaN : 100 * (filtered - original) / Math.abs(original);
        }
    }

    private final Workbench bench;
    private final Jobs.Lane measuring;
    private final List<Chain> tried = new ArrayList<>(List.of(Chain.NONE));
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final ObservableList<TextureRow> texture = FXCollections.observableArrayList();

    public Scoreboard(Workbench bench, Jobs jobs) {
        this.bench = bench;
        measuring = jobs.lane();
        bench.state().addListener((state, before, now) -> forgetOutdated(before, now));
        // Not a change listener: a new target region gives the same result, to be measured anew.
        bench.result().subscribe(this::measureCurrent);
        measureCurrent();
    }

    public ObservableList<Row> rows() {
        return rows;
    }

    public ObservableList<TextureRow> texture() {
        return texture;
    }

    /** Drops every row but the unfiltered image's and the current filter's. */
    public void clear() {
        tried.retainAll(List.of(Chain.NONE, bench.setup().chain()));
        rows.removeIf(row -> !tried.contains(row.chain()));
        measureCurrent();
    }

    private void forgetOutdated(State before, State now) {
        boolean otherScan = !before.document().scan().equals(now.document().scan());
        if (otherScan) {
            tried.retainAll(List.of(Chain.NONE));
        }
        if (otherScan || !before.setup().marks().equals(now.setup().marks())) {
            rows.clear();
        }
        measuring.stop();
        texture.clear();
    }

    private void measureCurrent() {
        Result current = bench.result().getValue();
        if (current == null) {
            return;
        }
        if (!tried.contains(current.chain())) {
            tried.add(current.chain());
        }
        List<Chain> missing = new ArrayList<>(tried);
        rows.forEach(row -> missing.remove(row.chain()));
        State state = bench.state().getValue();
        measuring.run(
                "Measuring",
                job -> {
                    Yardstick yardstick = yardstick(state);
                    for (int i = 0; i < missing.size(); i++) {
                        Result result = bench.compute(state, missing.get(i), job.part(i, missing.size()));
                        Plane filtered = result.frame().luminance();
                        Row row = new Row(result.chain(), yardstick.measure(filtered, List.of(Metric.values())));
                        job.publish(() -> rows.add(row));
                    }
                    job.report(1);
                    return compareTexture(yardstick, state.document(), current);
                },
                texture::setAll);
    }

    private static Yardstick yardstick(State state) {
        Setup setup = state.setup();
        return new Yardstick(
                state.document().still(),
                null,
                setup.scope().pixels(state.document().still()),
                setup.contrastRegions());
    }

    private static List<TextureRow> compareTexture(Yardstick yardstick, Document document, Result result) {
        Map<TextureFeature, Double> filtered = yardstick.texture(result.frame().luminance());
        return yardstick.texture(document.frame().luminance()).entrySet().stream()
                .map(original -> new TextureRow(
                        original.getKey(), original.getValue(), filtered.getOrDefault(original.getKey(), Double.NaN)))
                .toList();
    }
}
