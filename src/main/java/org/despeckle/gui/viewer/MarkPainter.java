package org.despeckle.gui.viewer;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.despeckle.gui.model.Mark;
import org.despeckle.gui.model.Role;
import org.despeckle.gui.model.Viewport.View;
import org.despeckle.image.Box;
import org.despeckle.image.Point;

/** Draws a marked region with its name. */
final class MarkPainter {
    private MarkPainter() {}

    static void paint(Mark mark, GraphicsContext graphics, View view) {
        Box box = mark.region().bounds();
        Point corner = view.toPane(box.x(), box.y());
        Color colour = colour(mark.role());
        graphics.setStroke(colour);
        graphics.setLineWidth(1.5);
        graphics.strokeRect(corner.x(), corner.y(), box.width() * view.zoom(), box.height() * view.zoom());
        graphics.setFont(Font.font(12));
        graphics.setStroke(Color.BLACK);
        graphics.setLineWidth(3);
        graphics.strokeText(mark.role().label(), corner.x(), corner.y() - 5);
        graphics.setFill(colour);
        graphics.fillText(mark.role().label(), corner.x(), corner.y() - 5);
    }

    private static Color colour(Role role) {
        return switch (role) {
            case FILTER -> Color.web("#ffd54a");
            case TARGET -> Color.web("#ff8a5c");
            case BACKGROUND -> Color.web("#56c8ff");
            case NOISE -> Color.web("#b69cff");
        };
    }
}
