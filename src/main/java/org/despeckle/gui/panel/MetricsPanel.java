package org.despeckle.gui.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.control.DataTable;
import org.despeckle.gui.model.Role;
import org.despeckle.gui.model.Scoreboard;
import org.despeckle.gui.model.Scoreboard.Row;
import org.despeckle.gui.model.Setup;
import org.despeckle.gui.model.Workbench;
import org.despeckle.io.table.Table;
import org.despeckle.measure.Metric;
import org.kordamp.ikonli.feather.Feather;

/** A row of metrics for each filter tried. */
public final class MetricsPanel extends TablePanel<Row> {
    private static final List<Metric> USUAL =
            List.of(Metric.SPECKLE_INDEX, Metric.BETA, Metric.SSIM, Metric.PSNR, Metric.MSE, Metric.CNR, Metric.USDSAI);

    public MetricsPanel(Workbench bench, Scoreboard scores, Consumer<Table> export) {
        super(new DataTable<>("metrics", "Metrics", scores.rows()), export);
        table.addText(
                "Filter", "The filter that was tried", 170, row -> row.chain().name());
        table.addText(
                "Settings",
                "The filter's id, and the settings that differ from the usual ones",
                120,
                row -> row.chain().text());
        table.export("filter", row -> row.chain().text());
        ToggleButton all = Controls.describe(new ToggleButton("All metrics"), "Show every metric, not just the usual");
        all.getStyleClass().add(Styles.FLAT);
        for (Metric metric : Stream.concat(USUAL.stream(), Stream.of(Metric.values()))
                .distinct()
                .toList()) {
            table.addNumber(
                            metric.id(),
                            metric.label(),
                            metric.description(),
                            row -> row.values().getOrDefault(metric, Double.NaN))
                    .visibleProperty()
                    .bind(all.selectedProperty().map(wanted -> wanted || USUAL.contains(metric)));
        }

        Label basis = Controls.note("");
        basis.setId("metrics-basis");
        basis.textProperty().bind(bench.state().map(state -> basis(state.setup())));
        Label hint = Controls.note("For CNR and USDSAI, draw a Target and a Background with the buttons above.");
        hint.setId("metrics-hint");
        hint.getStyleClass().add(Styles.ACCENT);
        Controls.showWhen(
                hint, bench.state().map(state -> state.setup().contrastRegions().size() < 2));
        addNotes(basis, hint);
        addButton(Controls.button("Clear", Feather.TRASH_2, "Remove the rows of earlier filters", scores::clear));
        addButton(all);

        scores.rows().addListener((InvalidationListener) rows -> highlight(bench));
        bench.state().subscribe(state -> highlight(bench));
    }

    private static String basis(Setup setup) {
        return "Measured against the unfiltered image"
                + (setup.region(Role.FILTER).isPresent() ? ", inside the region" : "")
                + ", so PSNR and SSIM show only how little changed.";
    }

    private void highlight(Workbench bench) {
        table.getSelectionModel().clearSelection();
        table.getItems().stream()
                .filter(row -> row.chain().equals(bench.setup().chain()))
                .findFirst()
                .ifPresent(table::reveal);
    }
}
