package org.despeckle.gui.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.despeckle.image.Box;
import org.despeckle.image.Line;
import org.despeckle.image.Point;
import org.jspecify.annotations.Nullable;

/**
 * Turns gestures on the image into drawings. Positions are in image pixels; {@code reach} is how near, in those
 * pixels, the pointer must come to take hold of something.
 */
public final class Editor {
    /** Where the drawings live. */
    public interface Sheet {
        Box bounds();

        Drawings drawings();

        /** May refuse, and tell the user why. */
        void store(Drawings changed);
    }

    private final Sheet sheet;
    private final ObjectProperty<Shape> shape = new SimpleObjectProperty<>(Shape.RECTANGLE);
    private final ObjectProperty<@Nullable Tool> tool = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Drawn> selected = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Drawn> draft = new SimpleObjectProperty<>();
    private final List<Point> path = new ArrayList<>();
    /** What the selected item becomes when the pointer that holds it is at a point. */
    private @Nullable Function<Point, Drawn> grip;

    public Editor(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The shape that regions are drawn with. */
    public ObjectProperty<Shape> shape() {
        return shape;
    }

    public ObservableValue<@Nullable Tool> tool() {
        return tool;
    }

    public ObjectProperty<@Nullable Drawn> selected() {
        return selected;
    }

    /** What is being drawn, or what the selected item is being changed to. */
    public ObservableValue<@Nullable Drawn> draft() {
        return draft;
    }

    public void arm(Tool next) {
        cancel();
        tool.set(next);
    }

    public void arm(Role role) {
        arm(new Tool(shape.get(), role, role.subject(), this::add));
    }

    public void armCalliper() {
        arm(new Tool(Shape.LINE, Role.NONE, "the distance to measure", this::add));
    }

    /** Drops the tool, the selection and any gesture under way. */
    public void cancel() {
        path.clear();
        grip = null;
        draft.set(null);
        tool.set(null);
        selected.set(null);
    }

    public void add(Drawn item) {
        Drawings next = sheet.drawings().with(item);
        store(next, next.items().get(next.items().size() - 1));
    }

    public void replace(Drawn old, Drawn item) {
        store(sheet.drawings().replace(old, item), item);
    }

    public void deleteSelected() {
        Optional.ofNullable(selected.get())
                .ifPresent(item -> sheet.store(sheet.drawings().without(item)));
    }

    /** Moves the selected item, or with {@code reshape} its far corner. False if nothing is selected. */
    public boolean nudge(int dx, int dy, boolean reshape) {
        Drawn item = selected.get();
        if (item != null) {
            int far = item.handles().size() / 2;
            replace(
                    item,
                    reshape ? item.withHandle(far, Shapes.moved(item.handles().get(far), dx, dy)) : item.moved(dx, dy));
        }
        return item != null;
    }

    /** False if the press takes hold of nothing, so that dragging should move the view. */
    public boolean press(Point position, double reach) {
        Point point = onImage(position);
        Tool armed = tool.get();
        if (armed == null) {
            return takeHold(position, reach);
        }
        boolean closes = !path.isEmpty() && (near(point, path.get(0), reach) || near(point, last(), reach));
        if (armed.shape() == Shape.POLYGON && closes) {
            finish();
        } else {
            path.add(point);
        }
        return true;
    }

    /** The pointer moves with its button down. */
    public void drag(Point position, double reach) {
        Point point = onImage(position);
        Tool armed = tool.get();
        if (grip != null) {
            draft.set(grip.apply(point));
        } else if (armed != null && armed.shape() != Shape.POLYGON && !path.isEmpty()) {
            if (armed.shape() != Shape.FREEHAND || !near(point, last(), reach)) {
                path.add(point);
            }
            draft.set(armed.shape().through(path, armed.role()).orElse(null));
        }
    }

    /** The pointer moves with no button down, which shows a polygon's next edge. */
    public void hover(Point position) {
        Tool armed = tool.get();
        if (armed != null && !path.isEmpty()) {
            List<Point> ahead = new ArrayList<>(path);
            ahead.add(onImage(position));
            Shape sofar = ahead.size() < 3 ? Shape.LINE : armed.shape();
            draft.set(sofar.through(ahead, armed.role()).orElse(null));
        }
    }

    /** A click that held nothing and moved nothing selects the region under it. */
    public void click(Point position) {
        selected.set(topmost(item -> item.encloses(position) && !isArea(item)).orElse(null));
    }

    public void release() {
        Tool armed = tool.get();
        Drawn held = selected.get();
        Drawn changed = draft.get();
        if (armed == null) {
            draft.set(null);
            if (held != null && changed != null) {
                replace(held, changed);
            }
        } else if (armed.shape() != Shape.POLYGON) {
            finish();
        }
        grip = null;
    }

    /** For the keyboard: ends a polygon, or puts the tool's shape around a point, to be moved and sized by key. */
    public void confirm(Point centre, double size) {
        Tool armed = tool.get();
        if (armed != null && armed.shape() == Shape.POINT) {
            path.add(onImage(centre));
        } else if (armed != null && path.isEmpty()) {
            for (int[] corner : new int[][] {{-1, -1}, {1, -1}, {1, 1}}) {
                path.add(onImage(new Point(centre.x() + corner[0] * size, centre.y() + corner[1] * size)));
            }
        }
        finish();
    }

    private void finish() {
        Tool armed = tool.get();
        if (armed != null) {
            Optional<Drawn> drawn = armed.shape().through(path, armed.role());
            path.clear();
            draft.set(null);
            drawn.ifPresent(item -> {
                tool.set(null);
                armed.use().accept(item);
            });
        }
    }

    private boolean takeHold(Point point, double reach) {
        Drawn current = selected.get();
        if (current != null) {
            List<Point> handles = current.handles();
            Optional<Integer> handle = IntStream.range(0, handles.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> new Line(point, handles.get(i)).pixels()))
                    .filter(i -> near(point, handles.get(i), reach));
            if (handle.isPresent()) {
                grip = to -> current.withHandle(handle.get(), to);
                return true;
            }
        }
        Optional<Drawn> held = topmost(item -> item.touches(point, reach))
                .or(() -> Optional.ofNullable(current).filter(item -> item.encloses(point)));
        held.ifPresent(item -> {
            selected.set(item);
            grip = to -> item.moved((int) Math.round(to.x() - point.x()), (int) Math.round(to.y() - point.y()));
        });
        return held.isPresent();
    }

    private void store(Drawings next, Drawn item) {
        sheet.store(next);
        if (sheet.drawings().items().contains(item)) {
            selected.set(item);
        }
    }

    private Optional<Drawn> topmost(Predicate<Drawn> test) {
        return sheet.drawings().items().stream().filter(test).reduce((below, above) -> above);
    }

    private static boolean isArea(Drawn item) {
        return item instanceof Mark mark && mark.role() == Role.AREA;
    }

    private Point last() {
        return path.get(path.size() - 1);
    }

    private static boolean near(Point a, Point b, double reach) {
        return new Line(a, b).pixels() <= reach;
    }

    private Point onImage(Point point) {
        Box image = sheet.bounds();
        return Shapes.tidy(
                Math.max(0, Math.min(image.width(), point.x())), Math.max(0, Math.min(image.height(), point.y())));
    }
}
