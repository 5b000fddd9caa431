package org.despeckle.io.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.despeckle.image.DespeckleException;

/**
 * Java decodes file names by the locale that it starts in, and under LC_ALL=C loses every letter beyond ASCII before any
 * of our code runs. All that can be done is to say so. Internal.
 */
public final class FileNames {
    static final String GARBLED = "its name or folder has letters that Java cannot read in this locale. Run Despeckle"
            + " with LC_ALL=C.UTF-8, or rename it.";

    private static final char LOST_LETTER = 0xfffd;

    private FileNames() {}

    /** The path that a user typed. */
    public static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            String reason = isGarbled(typed) ? GARBLED : "this system allows no such file name. Check it.";
            throw new DespeckleException("Cannot use " + typed + ": " + reason, e);
        }
    }

    private static boolean isGarbled(String name) {
        return name.indexOf(LOST_LETTER) >= 0;
    }

    /** A relative path also depends on the name of the working folder. */
    static boolean isGarbled(Path file) {
        return isGarbled(file + (file.isAbsolute() ? "" : System.getProperty("user.dir")));
    }
}
