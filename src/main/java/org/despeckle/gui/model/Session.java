package org.despeckle.gui.model;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Filters;

/** All the view models behind one window. */
public record Session(Notices notices, Jobs jobs, Preferences preferences, Workbench bench, Scoreboard scores) {

    /** Starts on a scan with a filter already running. */
    public static Session start(Document first, Path settingsFolder, Executor ui, Executor background) {
        Notices notices = new Notices();
        Jobs jobs = new Jobs(ui, background, notices);
        Workbench bench =
                new Workbench(first, FilterSpec.of(Filters.recommended().get(0)), jobs);
        return new Session(notices, jobs, new Preferences(settingsFolder, notices), bench, new Scoreboard(bench, jobs));
    }
}
