package org.despeckle.gui.panel;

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
    private final LineChart<Number, Number> chart = new LineChart<>(new NumberAxis(), new NumberAxis());
    private final ObservableValue<@Nullable Plot> plot;
    private final Exporter exporter;

    public PlotPanel(String id, String note, ObservableValue<@Nullable Plot> plot, Exporter exporter, Node... buttons) {
        super(id);
        this.plot = plot;
        this.exporter = exporter;
        chart.setId(id);
        chart.setAccessibleText(note);
        chart.setAnimated(false);
        chart.setCreateSymbols(false);
        chart.setLegendSide(Side.RIGHT);
        chart.setMinSize(0, 0);
        ((NumberAxis) chart.getYAxis()).setForceZeroInRange(false);
        addNotes(Controls.note(note));
        addButtons(buttons);
        setCenter(chart);
        plot.subscribe(this::show);
    }

    private void show(@Nullable Plot now) {
        chart.setVisible(now != null);
        chart.getData().clear();
        if (now != null) {
            chart.getXAxis().setLabel(now.xLabel());
            chart.getYAxis().setLabel(now.yLabel());
            now.series().forEach(series -> chart.getData().add(line(now.x(), series)));
        }
    }

    private static XYChart.Series<Number, Number> line(List<Double> x, Plot.Series series) {
        XYChart.Series<Number, Number> line = new XYChart.Series<>();
        line.setName(series.name());
        line.getData()
                .setAll(IntStream.range(0, x.size())
                        .filter(i -> Double.isFinite(series.y().get(i)))
                        .mapToObj(i -> new XYChart.Data<Number, Number>(
                                x.get(i), series.y().get(i)))
                        .toList());
        return line;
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
