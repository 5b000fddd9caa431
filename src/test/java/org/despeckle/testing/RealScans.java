package org.despeckle.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real scanner files, which the project does not ship. */
public final class RealScans {
    private RealScans() {}

    /** A file or folder under DESPECKLE_TEST_DATA; skips the calling test if there is no such folder. */
    public static Path path(String name) {
        String folder = System.getenv("DESPECKLE_TEST_DATA");
        assumeTrue(
                folder != null && Files.isDirectory(Path.of(folder)),
                "Needs real scanner files: set DESPECKLE_TEST_DATA to their folder");
        return Path.of(folder, name);
    }
}
