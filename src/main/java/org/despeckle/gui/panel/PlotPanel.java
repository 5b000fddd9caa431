package org.despeckle.gui.panel;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.control.PlotChart;
import org.despeckle.study.figure.Plot;
import org.jspecify.annotations.Nullable;

/** A panel around a line plot. */
final class PlotPanel extends BarPanel {
    private final PlotChart chart;
    private final ObservableValue<@Nullable Plot> plot;
    private final Exporter exporter;

    PlotPanel(String id, String note, ObservableValue<@Nullable Plot> plot, Exporter exporter, Node... buttons) {
        super(id);
        this.plot = plot;
        this.exporter = exporter;
        chart = new PlotChart(id, note);
        addNotes(Controls.note(note));
        addButtons(buttons);
        setCenter(chart);
        plot.subscribe(chart::show);
    }

    @Override
    void copy() {
        if (plot.getValue() != null) {
            Controls.copy(Controls.snapshot(chart));
        }
    }

    @Override
    void export() {
        Plot now = plot.getValue();
        if (now != null) {
            exporter.plot(chart.getId(), chart, now.toTable());
        }
    }
}
