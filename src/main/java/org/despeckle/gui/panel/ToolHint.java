package org.despeckle.gui.panel;

import javafx.scene.control.Label;
import org.despeckle.gui.drawing.Editor;
import org.despeckle.gui.drawing.Tool;

/** Says what to do with the armed tool, over the pictures. */
public final class ToolHint extends Label {

    public ToolHint(Editor editor) {
        setId("tool-hint");
        setMouseTransparent(true);
        setWrapText(true);
        textProperty().bind(editor.tool().map(Tool::hint).orElse(""));
        visibleProperty().bind(textProperty().isNotEmpty());
    }
}
