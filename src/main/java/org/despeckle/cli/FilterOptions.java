package org.despeckle.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Filters;
import org.despeckle.image.BadArgumentException;
import org.despeckle.image.ScanInfo;
import org.despeckle.study.Area;
import org.despeckle.study.Scope;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose filters, and where they work. */
final class FilterOptions {
    private static final String ALL = "all";

    @Option(
            names = {"-f", "--filter"},
            required = true,
            paramLabel = "SPEC",
            description = "A filter: id or id:name=value,name=value. Repeat for more; see 'despeckle filters'.")
    List<String> specs;

    @Option(
            names = "--noise-roi",
            paramLabel = "ROI",
            description = "Even tissue in which srad, and filters with noise=auto, measure the speckle.")
    @Nullable
    String noise;

    @Mixin
    AreaOption area;

    Scope scope(ScanInfo image, Terminal terminal) {
        return area.scope(Area.AUTO, image, terminal)
                .withNoise(noise == null ? null : RoiOption.read(noise, image, terminal));
    }

    /** The files that regions are read from, which must not be overwritten. */
    Stream<Path> files() {
        return Stream.concat(area.files(), RoiOption.fileOf(noise));
    }

    /** The filters to run one after another. */
    List<FilterSpec> chain() {
        if (specs.stream().anyMatch(ALL::equalsIgnoreCase)) {
            throw new BadArgumentException("'-f all' is for 'despeckle compare'. Name the filters to apply.");
        }
        return specs.stream().map(FilterSpec::parse).toList();
    }

    /** The filters to try separately, each under the text that the user gave for it. */
    Map<String, FilterSpec> candidates() {
        Map<String, FilterSpec> candidates = new LinkedHashMap<>();
        for (String text : specs) {
            if (text.equalsIgnoreCase(ALL)) {
                Filters.all().forEach(filter -> candidates.put(filter.info().id(), FilterSpec.of(filter)));
            } else {
                candidates.put(text.strip(), FilterSpec.parse(text));
            }
        }
        return candidates;
    }
}
