package org.despeckle.cli;

import java.nio.file.Path;
import java.util.List;
import org.despeckle.image.Depth;
import org.despeckle.image.Scan;
import org.despeckle.io.ScanFiles;
import org.despeckle.io.file.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where and how an image is written. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write, in the format that its extension names.")
    Path file;

    @Option(names = "--depth", paramLabel = "D", description = "8, 16 or float (unrounded). Default: the input's.")
    @Nullable
    Depth depth;

    @Option(names = "--force", description = "Replace an existing file. An input is never replaced.")
    boolean force;

    /** Fails at once if the file cannot be written. */
    OutputFile target(List<Path> inputs) {
        return OutputFile.of(file, force, inputs);
    }

    Scan atDepth(Scan scan) {
        return depth == null ? scan : ScanFiles.atDepth(scan, depth);
    }
}
