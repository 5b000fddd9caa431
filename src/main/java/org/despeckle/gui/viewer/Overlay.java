package org.despeckle.gui.viewer;

import javafx.scene.canvas.GraphicsContext;
import org.despeckle.gui.model.Viewport.View;

/** Something drawn over a picture. */
@FunctionalInterface
interface Overlay {
    void paint(GraphicsContext graphics, View view);
}
