package org.despeckle.gui.drawing;

import java.util.function.Consumer;

/**
 * What the next gesture on the image draws, and what becomes of it.
 *
 * @param subject what to mark, for the hint
 */
public record Tool(Shape shape, Role role, String subject, Consumer<Drawn> use) {

    public String hint() {
        return shape.gesture() + " " + subject + ". Esc cancels.";
    }
}
