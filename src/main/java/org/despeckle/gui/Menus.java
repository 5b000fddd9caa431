package org.despeckle.gui;

import static org.despeckle.gui.control.Controls.item;

import java.nio.file.Path;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Alert;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import org.despeckle.gui.model.Preferences;
import org.despeckle.gui.model.Session;
import org.despeckle.gui.model.Viewport;
import org.despeckle.phantom.Phantom;
import org.despeckle.phantom.Phantoms;

/** The menu bar. */
final class Menus extends MenuBar {
    static final double ZOOM_STEP = 1.25;

    Menus(Stage stage, Session session, FileActions files, Viewport viewport) {
        setUseSystemMenuBar(true);
        getMenus()
                .addAll(
                        new Menu(
                                "_File",
                                null,
                                item("Open scan…", "Shortcut+O", files::open),
                                recent(session.preferences(), files),
                                samples(files),
                                new SeparatorMenuItem(),
                                item("Export the result…", "Shortcut+E", files::exportResult),
                                new SeparatorMenuItem(),
                                item("Quit", "Shortcut+Q", stage::close)),
                        new Menu(
                                "_View",
                                null,
                                item("Zoom in", "Shortcut+Equals", () -> viewport.zoomBy(ZOOM_STEP)),
                                item("Zoom out", "Shortcut+Minus", () -> viewport.zoomBy(1 / ZOOM_STEP)),
                                item("Fit to window", "Shortcut+0", viewport::fit),
                                item("Actual size", "Shortcut+1", () -> viewport.zoomTo(1))),
                        new Menu("_Help", null, item("About Despeckle", () -> about(stage))));
    }

    private static Menu recent(Preferences preferences, FileActions files) {
        Menu menu = new Menu("Open recent");
        InvalidationListener refill = changed -> {
            menu.getItems().clear();
            for (Path file : preferences.recentFiles()) {
                menu.getItems().add(item(file.toString(), () -> files.open(file)));
            }
            menu.getItems().addAll(new SeparatorMenuItem(), item("Clear list", preferences::clearRecent));
            menu.setDisable(preferences.recentFiles().isEmpty());
        };
        preferences.recentFiles().addListener(refill);
        refill.invalidated(preferences.recentFiles());
        return menu;
    }

    private static Menu samples(FileActions files) {
        Menu menu = new Menu("Open sample");
        for (Phantom phantom : Phantoms.all()) {
            menu.getItems().add(item(phantom.name(), () -> files.open(phantom)));
        }
        return menu;
    }

    private static void about(Stage owner) {
        Alert about = new Alert(Alert.AlertType.INFORMATION, """
                Removes speckle from ultrasound images.

                For research and teaching. It is not a certified medical device.

                It never uses the network. Free under the MIT licence.""");
        about.initOwner(owner);
        about.setTitle("About Despeckle");
        about.setHeaderText("Despeckle");
        about.show();
    }
}
