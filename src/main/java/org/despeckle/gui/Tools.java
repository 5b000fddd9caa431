package org.despeckle.gui;

import static org.despeckle.gui.control.Controls.button;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.model.Role;
import org.despeckle.gui.model.Viewport;
import org.despeckle.gui.model.Workbench;
import org.despeckle.gui.viewer.Viewer;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tool bar. */
final class Tools extends ToolBar {

    Tools(Workbench bench, FileActions files, Viewer viewer) {
        Viewport viewport = viewer.viewport();
        Label zoom = new Label();
        zoom.setId("zoom");
        zoom.textProperty().bind(viewport.view().map(view -> Math.round(100 * view.zoom()) + "%"));
        Button clear = button(
                "Clear regions",
                Feather.X,
                "Remove the regions",
                () -> bench.edit(setup -> setup.withMarks(List.of())));
        clear.disableProperty()
                .bind(bench.state().map(state -> state.setup().marks().isEmpty()));
        getItems()
                .addAll(
                        button("Open…", Feather.FOLDER, "Open a scan, or drop one on the window", files::open),
                        button("Export result…", Feather.SAVE, "Save the filtered image", files::exportResult),
                        new Separator(Orientation.VERTICAL),
                        drawTool(viewer, Role.FILTER, Feather.CROP),
                        drawTool(viewer, Role.TARGET, Feather.TARGET),
                        drawTool(viewer, Role.BACKGROUND, Feather.SQUARE),
                        drawTool(viewer, Role.NOISE, Feather.ACTIVITY),
                        clear,
                        Controls.spacer(),
                        zoom,
                        button("Fit", Feather.MAXIMIZE, "Show the whole image", viewport::fit),
                        button("1:1", Feather.SEARCH, "Show the image at its actual size", () -> viewport.zoomTo(1)));
    }

    private static ToggleButton drawTool(Viewer viewer, Role role, Ikon icon) {
        ToggleButton tool = new ToggleButton(role.label(), new FontIcon(icon));
        tool.setId("draw-" + role.name().toLowerCase(Locale.ROOT));
        tool.getStyleClass().add(Styles.FLAT);
        tool.setOnAction(event -> viewer.drawing().set(tool.isSelected() ? role : null));
        viewer.drawing().subscribe(armed -> tool.setSelected(armed == role));
        return Controls.describe(tool, role.help() + ". Click here, then drag on the image.");
    }
}
