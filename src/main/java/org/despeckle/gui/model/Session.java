package org.despeckle.gui.model;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.despeckle.filter.FilterSpec;

/** All the view models behind one window. */
public record Session(Notices notices, Jobs jobs, Preferences preferences, Workbench bench, Scoreboard scores) {
    private static final String FIRST_FILTER = "lpnd";

    /** Starts on a scan with a filter already running. */
    public static Session start(Document first, Path settingsFolder, Executor ui, Executor background) {
        Notices notices = new Notices();
        Jobs jobs = new Jobs(ui, background, notices);
        Workbench bench = new Workbench(first, FilterSpec.parse(FIRST_FILTER), jobs);
        return new Session(notices, jobs, new Preferences(settingsFolder, notices), bench, new Scoreboard(bench, jobs));
    }
}
