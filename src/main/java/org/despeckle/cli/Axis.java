package org.despeckle.cli;

import java.util.Locale;

/** What a file's third axis is. */
enum Axis {
    DEPTH,
    TIME;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
