package org.despeckle.gui;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Puts the window on the screen at a size that fits. */
final class Placement {
    private static final double WIDTH = 1500;
    private static final double HEIGHT = 940;

    private Placement() {}

    static void show(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Runnable size = () -> {
            stage.setWidth(Math.min(WIDTH, screen.getWidth()));
            stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        };
        size.run();
        stage.setMinWidth(900);
        stage.setMinHeight(560);
        stage.setMaximized(screen.getWidth() < WIDTH);
        stage.show();
        // Some X11 window managers answer the first size with a tiny one.
        PauseTransition settled = new PauseTransition(Duration.millis(300));
        settled.setOnFinished(event -> {
            if (!stage.isMaximized()) {
                size.run();
            }
        });
        settled.play();
    }
}
