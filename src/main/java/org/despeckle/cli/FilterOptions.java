package org.despeckle.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Filters;
import org.despeckle.image.BadArgumentException;
import picocli.CommandLine.Option;

/** The options that choose filters. */
final class FilterOptions {
    private static final String ALL = "all";

    /** Which pixels of a frame count as scan. Both mean all of them until scan areas are detected. */
    enum Area {
        AUTO,
        WHOLE
    }

    @Option(
            names = {"-f", "--filter"},
            required = true,
            paramLabel = "SPEC",
            description = "A filter: id or id:name=value,name=value. Repeat for more; see 'despeckle filters'.")
    List<String> specs;

    @Option(names = "--area", paramLabel = "auto|whole", description = "What to filter. For now both mean every pixel.")
    Area area = Area.AUTO;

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
