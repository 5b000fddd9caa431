package org.despeckle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.despeckle.image.Progress;
import org.despeckle.image.Scan;
import org.despeckle.io.table.Table;
import org.despeckle.io.table.TableFormat;
import org.despeckle.measure.Metric;
import org.despeckle.study.Recipe;
import org.despeckle.study.Yardstick;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Try several filters on one image and measure each.",
            "Each -f is a separate candidate, and '-f all' means every filter. Results are measured unrounded."
        },
        footer = {
            "  despeckle compare scan.png -f all",
            "  despeckle compare scan.png -f lsmv:window=5 -f lsmv:window=9 --reference truth.png --format csv"
        })
final class CompareCommand extends Job {
    /** As many as fit across a terminal. */
    private static final int METRICS_A_BLOCK = 7;

    @Parameters(paramLabel = "IN", description = "The image to filter.")
    Path file;

    @Mixin
    FilterOptions filters;

    @Option(names = "--reference", paramLabel = "CLEAN", description = "A clean truth to measure against. Default: IN.")
    @Nullable
    Path reference;

    @Mixin
    MetricOptions metrics;

    @Mixin
    Format.Choice choice;

    @Mixin
    MontageOptions montage;

    @Mixin
    InputOptions input;

    @Override
    void work(Terminal terminal) {
        Map<String, Recipe> candidates = filters.candidates();
        Path clean = file.equals(reference) ? null : reference;
        List<Path> files = clean == null ? List.of(file) : List.of(file, clean);
        List<Scan> stills = input.stills(files, terminal);
        montage.begin(
                stills,
                candidates.keySet(),
                Stream.of(files.stream(), filters.files(), metrics.files()).flatMap(paths -> paths));
        Scan original = stills.get(0);
        Recipe preparation = filters.preparation(candidates, original.info(), terminal);
        Yardstick yardstick = Yardstick.of(
                original,
                clean == null ? null : stills.get(1),
                preparation,
                metrics.regions(original.info(), terminal));
        AreaOption.note("Filtered and measured over", preparation.scope(), original, terminal);
        terminal.note(clean == null ? MetricOptions.unfilteredNote(file) : MetricOptions.cleanNote(clean));

        Map<String, Function<Metric, ?>> rows = new LinkedHashMap<>();
        if (choice.format == Format.TABLE) {
            rows.put("(better)", MetricOptions::better);
            rows.put("(unfiltered)", measure(preparation.apply(original, Progress.NONE), yardstick)::get);
        }
        candidates.forEach((name, recipe) -> {
            Scan result = preparation.withFilters(recipe.filters()).apply(original, terminal.progress(name));
            Scan still = Scan.of(result.info(), result.frame(0));
            rows.put(name, measure(still, yardstick)::get);
            montage.add(name, still);
        });
        montage.write();
        terminal.print(
                switch (choice.format) {
                    case TABLE -> inBlocks(rows, yardstick.metrics());
                    case CSV -> TableFormat.csv(table(rows, yardstick.metrics()));
                    case JSON -> TableFormat.json(table(rows, yardstick.metrics()));
                });
    }

    private static Map<Metric, Double> measure(Scan still, Yardstick yardstick) {
        return yardstick.measure(still.frame(0).luminance(), yardstick.metrics());
    }

    private static String inBlocks(Map<String, Function<Metric, ?>> rows, List<Metric> columns) {
        StringJoiner blocks = new StringJoiner("\n");
        for (int from = 0; from < columns.size(); from += METRICS_A_BLOCK) {
            List<Metric> block = columns.subList(from, Math.min(from + METRICS_A_BLOCK, columns.size()));
            blocks.add(TableFormat.aligned(table(rows, block)));
        }
        return blocks.toString();
    }

    private static Table table(Map<String, Function<Metric, ?>> rows, List<Metric> columns) {
        List<List<Object>> cells = new ArrayList<>();
        rows.forEach((name, cell) -> cells.add(
                Stream.<Object>concat(Stream.of(name), columns.stream().map(cell))
                        .toList()));
        return new Table(
                Stream.concat(Stream.of("filter"), columns.stream().map(Metric::id))
                        .toList(),
                cells);
    }
}
