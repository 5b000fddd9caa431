package org.despeckle.cli;

import java.nio.file.Path;
import org.despeckle.study.Opening;
import org.jspecify.annotations.Nullable;

/** Opens the window, which the command line knows nothing else of. */
@FunctionalInterface
public interface Launcher {
    /** Shows a file, or a sample if null, and returns when the window is closed. */
    void launch(@Nullable Path file, Opening opening);
}
