package org.despeckle.gui.viewer;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.despeckle.gui.model.Document;
import org.despeckle.gui.model.Mark;
import org.despeckle.gui.model.Result;
import org.despeckle.gui.model.Role;
import org.despeckle.gui.model.Viewport;
import org.despeckle.gui.model.Viewport.View;
import org.despeckle.gui.model.Workbench;
import org.despeckle.image.Box;
import org.despeckle.image.Point;
import org.despeckle.image.Region;
import org.jspecify.annotations.Nullable;

/** The original and the result side by side. Dragging pans both, or draws a region if a role is armed. */
public final class Viewer extends HBox {
    private final Workbench bench;
    private final Viewport viewport = new Viewport();
    private final ImagePane original = new ImagePane("original", viewport, this::paintMarks);
    private final ImagePane filtered = new ImagePane("result", viewport, this::paintMarks);
    private final ObjectProperty<@Nullable Role> drawing = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Point> pointer = new SimpleObjectProperty<>();
    private Point last = new Point(0, 0);
    private Point anchor = new Point(0, 0);
    private @Nullable Mark draft;

    public Viewer(Workbench bench) {
        super(2);
        this.bench = bench;
        for (ImagePane pane : List.of(original, filtered)) {
            getChildren().add(pane);
            setHgrow(pane, Priority.ALWAYS);
            listen(pane.canvas());
        }
        bench.state().map(Workbench.State::document).subscribe(this::showOriginal);
        bench.result().subscribe(this::showResult);
        bench.state().subscribe(state -> redraw());
        viewport.view().subscribe(view -> redraw());
    }

    public Viewport viewport() {
        return viewport;
    }

    /** The role of the region that the next drag draws; null to pan. */
    public ObjectProperty<@Nullable Role> drawing() {
        return drawing;
    }

    /** Where the mouse is on the image; null when it is off the panes. */
    public ObservableValue<@Nullable Point> pointer() {
        return pointer;
    }

    private void showOriginal(Document document) {
        viewport.show(document.info().bounds());
        original.show("Original", Pictures.of(document.frame(), document.info().white()));
    }

    private void showResult(@Nullable Result result) {
        if (result == null) {
            filtered.show("No result yet", null);
        } else {
            filtered.show(
                    result.chain().name(),
                    Pictures.of(result.frame(), bench.document().info().white()));
        }
    }

    private void listen(Canvas canvas) {
        canvas.cursorProperty().bind(drawing.map(role -> Cursor.CROSSHAIR).orElse(Cursor.DEFAULT));
        canvas.setOnMouseMoved(event -> pointer.set(toImage(event)));
        canvas.setOnMouseExited(event -> pointer.set(null));
        canvas.setOnMousePressed(event -> {
            last = new Point(event.getX(), event.getY());
            anchor = toImage(event);
        });
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseReleased(event -> finishDrawing());
    }

    private void drag(MouseEvent event) {
        Role role = drawing.get();
        if (role == null || event.getButton() != MouseButton.PRIMARY) {
            viewport.panBy(event.getX() - last.x(), event.getY() - last.y());
            last = new Point(event.getX(), event.getY());
            return;
        }
        Point corner = toImage(event);
        int left = (int) Math.round(Math.min(anchor.x(), corner.x()));
        int top = (int) Math.round(Math.min(anchor.y(), corner.y()));
        int right = (int) Math.round(Math.max(anchor.x(), corner.x()));
        int bottom = (int) Math.round(Math.max(anchor.y(), corner.y()));
        Box box = new Box(left, top, right - left, bottom - top)
                .intersect(bench.document().info().bounds());
        draft = box.isEmpty() ? null : new Mark(role, new Region.Rectangle(box));
        pointer.set(corner);
        redraw();
    }

    private void finishDrawing() {
        Mark drawn = draft;
        draft = null;
        if (drawn != null && drawing.get() != null) {
            drawing.set(null);
            bench.edit(setup -> setup.with(drawn));
        }
        redraw();
    }

    private Point toImage(MouseEvent event) {
        return viewport.view().getValue().toImage(event.getX(), event.getY());
    }

    private void redraw() {
        original.redraw();
        filtered.redraw();
    }

    private void paintMarks(GraphicsContext graphics, View view) {
        List<Mark> marks = (draft == null ? bench.setup() : bench.setup().with(draft)).marks();
        marks.forEach(mark -> MarkPainter.paint(mark, graphics, view));
    }
}
