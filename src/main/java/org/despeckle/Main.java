package org.despeckle;

import org.despeckle.cli.Cli;
import org.despeckle.gui.Desktop;

/** The entry point, and the only place where the command line meets the window. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // The image libraries use AWT, which must not look for a display. JavaFX ignores this.
        System.setProperty("java.awt.headless", "true");
        // Not a method reference, which would load the window's classes for every command.
        System.exit(Cli.run(args, (file, opening) -> Desktop.launch(file, opening)));
    }
}
