package org.despeckle.gui.panel;
import org.despeckle.gui.control.PlotChart;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import org.despeckle.gui.control.Controls;
import org.despeckle.study.figure.Plot;
import org.jspecify.annotations.Nullable;

/** A panel around a line plot. */
public final class PlotPanel extends BarPanel {
    private final PlotChart chart;
    private final ObservableValue<@Nullable Plot> plot;
    private final Exporter exporter;

    public PlotPanel(String id, String note, ObservableValue<@Nullable Plot> plot, Exporter exporter, Node... buttons) {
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
