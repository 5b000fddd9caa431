package org.despeckle.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.despeckle.image.Progress;
import org.despeckle.image.Scan;
import org.despeckle.io.ScanFiles;
import org.despeckle.io.file.OutputFile;
import org.despeckle.study.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "apply",
        description = {
            "Filter a scan and write the result.",
            "Several filters run one after another. Pixels outside the ROI stay exactly as they were."
        },
        footer = {
            "  despeckle apply scan.png -f srad -o smooth.png",
            "  despeckle apply scan.png -f lsmv:window=7 --roi rect:100,80,200,120 -o wall.png",
            "  despeckle apply scan.png -f wiener -f srad:iterations=20 --depth float -o exact.tif"
        })
final class ApplyCommand extends Job {
    @Parameters(paramLabel = "IN", description = "The scan to filter.")
    Path file;

    @Mixin
    FilterOptions filters;

    @Mixin
    OutputOptions output;

    @Mixin
    InputOptions input;

    @Override
    void work(Terminal terminal) {
        Recipe chain = filters.chain();
        try (Scan scan = input.open(file)) {
            Recipe recipe = filters.placed(chain, scan.info(), terminal);
            OutputFile target = output.target(
                    Stream.concat(Stream.of(file), filters.files()).toList());
            AreaOption.note("Filtering", recipe.scope(), scan, terminal);
            // Frames are filtered as the writer asks for them, so an unfit format fails before any work.
            Scan result = output.atDepth(recipe.apply(scan, terminal.progress("Filtering")));
            ScanFiles.write(result, target, recipe.text() + input.text(), Progress.NONE);
            ScanFiles.caveats(scan.info(), target.path()).forEach(terminal::note);
        }
    }
}
