package org.despeckle.gui.viewer;

import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.model.Chain;
import org.despeckle.gui.model.Viewport;
import org.despeckle.gui.model.Workbench;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A pane with a button that pins its result. */
final class ResultPane extends ImagePane {
    private final ToggleButton pin = new ToggleButton("Pin", new FontIcon(Feather.BOOKMARK));
    private final Workbench bench;
    private Chain chain = Chain.NONE;

    ResultPane(String id, Workbench bench, Viewport viewport, Consumer<Pen> painter) {
        super(id, viewport, painter);
        this.bench = bench;
        pin.setId(id + "-pin");
        pin.setOnAction(event -> {
            // The state sets it, in case the pin is refused.
            pin.setSelected(!pin.isSelected());
            bench.edit(setup -> setup.withPinToggled(chain));
        });
        addToTitle(Controls.flat(pin, "Keep this result in view while you try other filters"));
    }

    Chain chain() {
        return chain;
    }

    void show(String text, Chain shown) {
        chain = shown;
        show(text);
    }

    @Override
    void redraw() {
        pin.setVisible(!chain.equals(Chain.NONE));
        pin.setSelected(bench.setup().pins().contains(chain));
        super.redraw();
    }
}
