package org.despeckle.io.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.despeckle.image.Progress;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;

/** A format that can be written. Internal. */
public interface ScanWriter {
    /** In lower case, with the dot. */
    List<String> extensions();

    /** Throws a {@code BadArgumentException} naming the file if this format cannot hold such a scan. */
    void check(ScanInfo info, Path file);

    /** Sentences on how a file of this scan will differ from it in ways that a user might not expect. */
    default List<String> caveats(ScanInfo info) {
        return List.of();
    }

    /** Fills an empty file with a scan that has passed {@link #check}. An empty recipe is left out. */
    void write(Scan scan, Path file, String recipe, Progress progress) throws IOException;

    /** Writes the target whole or not at all. A format that takes two files overrides this. */
    default void save(Scan scan, OutputFile target, String recipe, Progress progress) {
        target.write(temporary -> {
            write(scan, temporary, recipe, progress);
            progress.report(1);
        });
    }
}
