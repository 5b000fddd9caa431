package org.despeckle.gui.viewer;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.despeckle.gui.model.Viewport;
import org.despeckle.gui.model.Viewport.View;
import org.despeckle.image.Point;
import org.jspecify.annotations.Nullable;

/** One titled picture, drawn through a viewport. */
final class ImagePane extends BorderPane {
    /** From this zoom on, pixels are drawn as squares. */
    private static final double SQUARE_PIXELS = 4;

    private final Label title = new Label();
    private final Canvas canvas = new Canvas();
    private final Viewport viewport;
    private final Overlay overlay;
    private @Nullable Image image;

    ImagePane(String id, Viewport viewport, Overlay overlay) {
        this.viewport = viewport;
        this.overlay = overlay;
        canvas.setId(id);
        canvas.setManaged(false);
        canvas.accessibleTextProperty().bind(title.textProperty());
        title.setId(id + "-title");
        title.getStyleClass().add("pane-title");
        title.setMaxWidth(Double.MAX_VALUE);
        Pane holder = new Pane(canvas);
        holder.layoutBoundsProperty().subscribe(bounds -> {
            canvas.setWidth(bounds.getWidth());
            canvas.setHeight(bounds.getHeight());
            viewport.resize(bounds.getWidth(), bounds.getHeight());
            redraw();
        });
        setTop(title);
        setCenter(holder);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        canvas.setOnScroll(event -> viewport.zoomBy(Math.pow(1.005, event.getDeltaY()), event.getX(), event.getY()));
        canvas.setOnZoom(event -> viewport.zoomBy(event.getZoomFactor(), event.getX(), event.getY()));
    }

    Canvas canvas() {
        return canvas;
    }

    void show(String text, @Nullable Image picture) {
        title.setText(text);
        image = picture;
        redraw();
    }

    void redraw() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.setFill(Color.BLACK);
        graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (image != null) {
            View view = viewport.view().getValue();
            draw(graphics, image, view);
            overlay.paint(graphics, view);
        }
    }

    /** Draws only the pixels in sight, since a zoomed image can be larger than the renderer allows. */
    private void draw(GraphicsContext graphics, Image picture, View view) {
        Point first = view.toImage(0, 0);
        Point last = view.toImage(canvas.getWidth(), canvas.getHeight());
        double x = Math.max(0, Math.floor(first.x()) - 1);
        double y = Math.max(0, Math.floor(first.y()) - 1);
        double width = Math.min(picture.getWidth(), Math.ceil(last.x()) + 1) - x;
        double height = Math.min(picture.getHeight(), Math.ceil(last.y()) + 1) - y;
        Point corner = view.toPane(x, y);
        graphics.setImageSmoothing(view.zoom() < SQUARE_PIXELS);
        graphics.drawImage(
                picture, x, y, width, height, corner.x(), corner.y(), width * view.zoom(), height * view.zoom());
    }
}
