package org.despeckle.gui.viewer;

import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.model.Chain;
import org.despeckle.gui.model.Viewport;
import org.despeckle.gui.model.Workbench;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A canvas that looks through a viewport, under a title and a button that pins its result. */
final class ImagePane extends BorderPane {
    private final Label title = new Label();
    private final ToggleButton pin = new ToggleButton("Pin", new FontIcon(Feather.BOOKMARK));
    private final Canvas canvas = new Canvas();
    private final Workbench bench;
    private final Viewport viewport;
    private final Consumer<Pen> painter;
    private Chain chain = Chain.NONE;
    private boolean stale;

    ImagePane(String id, Workbench bench, Viewport viewport, Consumer<Pen> painter) {
        this.bench = bench;
        this.viewport = viewport;
        this.painter = painter;
        canvas.setId(id);
        canvas.setManaged(false);
        canvas.accessibleTextProperty().bind(title.textProperty());
        canvas.setOnZoom(event -> viewport.zoomBy(event.getZoomFactor(), event.getX(), event.getY()));
        title.setId(id + "-title");
        title.setTooltip(Controls.tooltip(""));
        title.getTooltip().textProperty().bind(title.textProperty());
        pin.setId(id + "-pin");
        pin.setOnAction(event -> {
            Chain shown = chain;
            pin.setSelected(!pin.isSelected());
            bench.edit(setup -> setup.withPinToggled(shown));
        });
        Controls.flat(pin, "Keep this result in view while you try other filters");
        HBox bar = new HBox(title, Controls.spacer(), pin);
        bar.setAlignment(Pos.CENTER_LEFT);
        bar.getStyleClass().add("pane-title");
        setTop(bar);
        setCenter(new Pane(canvas));
        setMinSize(0, 0);
    }

    Canvas canvas() {
        return canvas;
    }

    void show(String text, Chain shown) {
        title.setText(text);
        chain = shown;
        redraw();
    }

    /** Draws at the next layout, once however often it is asked. */
    void redraw() {
        pin.setVisible(!chain.equals(Chain.NONE));
        pin.setSelected(bench.setup().pins().contains(chain));
        stale = true;
        setNeedsLayout(true);
    }

    /** Zooms about the pointer by one turn of the wheel. */
    void zoom(ScrollEvent wheel) {
        viewport.zoomBy(Math.pow(1.005, wheel.getDeltaY()), wheel.getX(), wheel.getY());
        wheel.consume();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double width = getCenter().getLayoutBounds().getWidth();
        double height = getCenter().getLayoutBounds().getHeight();
        if (width != canvas.getWidth() || height != canvas.getHeight()) {
            canvas.setWidth(width);
            canvas.setHeight(height);
            viewport.resize(width, height);
            stale = true;
        }
        if (stale) {
            stale = false;
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.clearRect(0, 0, width, height);
            graphics.setFill(Color.BLACK);
            graphics.fillRect(0, 0, width, height);
            painter.accept(new Pen(graphics, viewport.view().getValue()));
        }
    }
}
