package org.despeckle.gui.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Label;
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
                140,
                row -> row.chain().text());
        table.export("filter", row -> row.chain().text());
        for (Metric metric : USUAL) {
            table.addNumber(
                    metric.id(),
                    metric.label(),
                    metric.description(),
                    row -> row.values().getOrDefault(metric, Double.NaN));
        }

        Label basis = Controls.note("");
        basis.setId("metrics-basis");
        basis.textProperty().bind(bench.state().map(state -> basis(state.setup())));
        Label hint = Controls.note(
                "For CNR and USDSAI, click Target above and drag over a structure, then Background over even tissue.");
        hint.setId("metrics-hint");
        hint.getStyleClass().add(Styles.ACCENT);
        Controls.showWhen(
                hint, bench.state().map(state -> state.setup().contrastRegions().size() < 2));
        addNotes(basis, hint);
        addButton(Controls.button("Clear", Feather.TRASH_2, "Remove the rows of earlier filters", scores::clear));

        scores.rows().addListener((InvalidationListener) rows -> highlight(bench));
        bench.state().subscribe(state -> highlight(bench));
    }

    private static String basis(Setup setup) {
        return "Measured against the unfiltered image"
                + (setup.region(Role.FILTER).isPresent() ? ", inside the region" : "")
                + ": MSE, PSNR and SSIM show only how little was changed.";
    }

    private void highlight(Workbench bench) {
        table.getSelectionModel().clearSelection();
        table.getItems().stream()
                .filter(row -> row.chain().equals(bench.setup().chain()))
                .findFirst()
                .ifPresent(table::reveal);
    }
}
