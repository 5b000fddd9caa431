package org.despeckle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.despeckle.image.BadArgumentException;
import org.despeckle.image.Progress;
import org.despeckle.image.Scan;
import org.despeckle.io.ScanFiles;
import org.despeckle.io.file.OutputFile;
import org.despeckle.io.table.Table;
import org.despeckle.io.table.TableFormat;
import org.despeckle.phantom.Phantom;
import org.despeckle.phantom.Phantoms;
import org.despeckle.phantom.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = {
            "Simulate a B-mode scan whose clean truth is known.",
            "Prints the scene's tissue classes, each with a region to pass to --region."
        },
        footer = {
            "  despeckle simulate carotid -o scan.png --truth truth.png",
            "  despeckle simulate cysts -o cysts.tif --seed 7"
        })
final class SimulateCommand extends Job {
    @Parameters(
            paramLabel = "SCENE",
            completionCandidates = Scenes.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    String scene;

    @Mixin
    OutputOptions output;

    @Option(names = "--truth", paramLabel = "FILE", description = "Also write the scene without speckle.")
    @Nullable
    Path truth;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the speckle. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    /** The scenes' ids, for the help. */
    static final class Scenes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Phantoms.all().stream().map(Phantom::id).iterator();
        }
    }

    @Override
    void work(Terminal terminal) {
        Phantom phantom = Phantoms.named(scene);
        OutputFile target = output.target(List.of());
        if (truth != null) {
            if (truth.toAbsolutePath()
                    .normalize()
                    .equals(output.file.toAbsolutePath().normalize())) {
                throw new BadArgumentException("-o and --truth both name " + truth + ". Give two files.");
            }
            OutputFile.of(truth, output.force, List.of());
        }
        Simulation simulation = phantom.simulate(seed);
        Scan clean = output.atDepth(simulation.truth());
        if (truth != null) {
            ScanFiles.checkWritable(clean.info(), truth);
        }
        String recipe = "simulate " + phantom.id() + " --seed " + seed;
        ScanFiles.write(output.atDepth(simulation.speckled()), target, recipe, Progress.NONE);
        if (truth != null) {
            writeTruth(clean, truth, recipe + " --truth");
        }
        List<List<Object>> rows = new ArrayList<>();
        simulation.classes().forEach((name, region) -> rows.add(List.of(name, region.text())));
        terminal.note(phantom.description() + ".");
        terminal.print(TableFormat.aligned(new Table(List.of("class", "region"), rows)));
    }

    /** Takes the scan back if its truth cannot follow, so that nobody pairs it with an older one. */
    private void writeTruth(Scan clean, Path file, String recipe) {
        try {
            ScanFiles.write(clean, OutputFile.of(file, output.force, List.of(output.file)), recipe, Progress.NONE);
        } catch (RuntimeException | OutOfMemoryError e) {
            try {
                Files.delete(output.file.toRealPath());
            } catch (IOException stuck) {
                e.addSuppressed(stuck);
            }
            throw e;
        }
    }
}
