package org.despeckle.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.despeckle.image.Scan;
import org.jspecify.annotations.Nullable;

/** Opens the window, which the command line knows nothing else of. */
@FunctionalInterface
public interface Launcher {
    /** Shows a file, or a sample if null, and returns when the window is closed. */
    void launch(@Nullable Path file, Function<Path, Scan> reader);
}
