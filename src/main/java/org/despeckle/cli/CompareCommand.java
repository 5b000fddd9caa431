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
import org.despeckle.image.Region;
import org.despeckle.image.Scan;
import org.despeckle.io.table.Table;
import org.despeckle.io.table.TableFormat;
import org.despeckle.measure.Metric;
import org.despeckle.study.Prepared;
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
            "Try several filters on one scan and measure each.",
            "Each -f is a separate candidate, and '-f all' means every filter. Results are measured unrounded."
        },
        footer = {
            "  despeckle compare scan.png -f all",
            "  despeckle compare scan.png -f lsmv:window=5 -f lsmv:window=9 --reference truth.png --format csv",
            "  despeckle compare scan.png -f \"lsmv:iterations=1..10,window=3|5|7\" --plot sweep.png",
            "  despeckle compare volume.nii -f all --3d --reference truth.nii"
        })
final class CompareCommand extends Job {
    /** As many as fit across a terminal. */
    private static final int METRICS_A_BLOCK = 7;

    @Parameters(paramLabel = "IN", description = "The image, clip or volume to filter.")
    Path file;

    @Mixin
    FilterOptions filters;

    @Mixin
    SeriesOptions series;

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
    PlotOptions plot;

    @Mixin
    InputOptions input;

    @Override
    void work(Terminal terminal) {
        Map<String, Recipe> candidates = filters.candidates(series.threeD);
        Path clean = file.equals(reference) ? null : reference;
        List<Path> files = clean == null ? List.of(file) : List.of(file, clean);
        List<Path> inputs = Stream.of(files.stream(), filters.files(), metrics.files())
                .flatMap(paths -> paths)
                .toList();
        plot.begin(filters.sweeps(), clean != null, metrics.texts.size(), montage, inputs);
        try (Measurands scans = Measurands.open(files, path -> path.equals(clean), input, terminal)) {
            Scan original = scans.get(0);
            Recipe shared = series.on(filters.preparation(candidates, original.info(), terminal));
            candidates.replaceAll((name, recipe) -> shared.withFilters(recipe.filters()));
            candidates.values().forEach(recipe -> recipe.check(original.info()));
            montage.begin(scans.all(), shared.series().middle(original.info()), candidates.keySet(), inputs.stream());
            List<Region> regions = metrics.regions(original.info(), terminal);
            Scan truth = clean == null ? null : scans.get(1);
            // Regions that do not fit are refused before any note or work.
            Yardstick.of(original, truth, shared, regions);
            AreaOption.note("Filtered and measured over", shared.scope(), original, terminal);
            terminal.note(clean == null ? MetricOptions.unfilteredNote(file) : MetricOptions.cleanNote(clean));
            MetricOptions.noteFrames(original.info(), terminal);

            Map<String, Function<Metric, ?>> rows = new LinkedHashMap<>();
            if (choice.format == Format.TABLE) {
                Prepared unfiltered = shared.unfiltered().prepare(original, Progress.NONE);
                rows.put("(better)", MetricOptions::better);
                rows.put(
                        "(unfiltered)",
                        Yardstick.measureAll(
                                unfiltered,
                                unfiltered.result(Progress.NONE),
                                truth,
                                regions,
                                terminal.progress("Measuring"))::get);
            }
            candidates.forEach((name, recipe) -> {
                Progress progress = terminal.progress(name);
                Prepared prepared = recipe.prepare(original, recipe.series().threeD() ? progress : Progress.NONE);
                boolean still = original.info().frames() == 1;
                Scan result =
                        still ? Scan.of(original.info(), prepared.frame(0, progress)) : prepared.result(Progress.NONE);
                Map<Metric, Double> measured = Yardstick.measureAll(prepared, result, truth, regions, progress);
                rows.put(name, measured::get);
                plot.add(name, measured);
                montage.add(name, result);
            });
            montage.write();
            plot.write(terminal);
            print(rows, Yardstick.metricsFor(regions.size()), terminal);
        }
    }

    private void print(Map<String, Function<Metric, ?>> rows, List<Metric> columns, Terminal terminal) {
        terminal.print(
                switch (choice.format) {
                    case TABLE -> inBlocks(rows, columns);
                    case CSV -> TableFormat.csv(table(rows, columns));
                    case JSON -> TableFormat.json(table(rows, columns));
                });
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
