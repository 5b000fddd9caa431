package org.despeckle.manual;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Filters;
import org.despeckle.image.Plane;
import org.opentest4j.TestAbortedException;

/** Makes docs/filters.md and its pictures from the registry. Run it from the project's root. */
public final class FilterPage {
    static final Path PAGE = Path.of("docs/filters.md");
    static final Path PICTURES = Path.of("docs/images/filters");

    private static final Path TEMPLATE = Path.of("src/test/resources/org/despeckle/manual/filters-template.md");
    private static final String COLUMNS = "| Filter | Name | Carotid PSNR | SSIM | β | Cysts PSNR | SSIM | β"
            + " | Intima kept | Speckle left |\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|\n";

    private final Map<Path, Plane> pictures = new LinkedHashMap<>();
    private final Map<Filter, String> rows = new LinkedHashMap<>();
    private final String unfiltered;

    FilterPage() throws IOException {
        Trial carotid = Trial.of("carotid");
        Trial cysts = Trial.of("cysts");
        Map<String, String> real = RealCarotid.recorded();
        unfiltered = row(
                "none",
                "Unfiltered",
                carotid.scores(carotid.speckled()),
                cysts.scores(cysts.speckled()),
                "100% | 100%");
        for (Filter filter : Filters.all()) {
            FilterInfo info = filter.info();
            Plane result = Trial.run(filter, carotid.speckled());
            pictures.put(PICTURES.resolve(info.id() + ".png"), Pictures.beforeAndAfter(carotid.speckled(), result));
            String onCysts = cysts.scores(Trial.run(filter, cysts.speckled()));
            String onReal = real.getOrDefault(info.id(), "not measured | not measured");
            rows.put(filter, row(FilterEntry.link(info), info.name(), carotid.scores(result), onCysts, onReal));
        }
    }

    public static void main(String[] args) throws IOException {
        try {
            Files.writeString(RealCarotid.FIGURES, String.join("\n", RealCarotid.measure()) + "\n");
        } catch (TestAbortedException noScan) {
            System.out.println("The real scan's figures stay as they are. " + noScan.getMessage());
        }
        FilterPage page = new FilterPage();
        Files.writeString(PAGE, page.text());
        Files.createDirectories(PICTURES);
        for (Path old : picturesOnDisk()) {
            Files.delete(old);
        }
        for (Map.Entry<Path, Plane> picture : page.pictures.entrySet()) {
            Pictures.write(picture.getValue(), picture.getKey());
        }
    }

    static List<Path> picturesOnDisk() throws IOException {
        try (Stream<Path> files = Files.list(PICTURES)) {
            return files.filter(file -> file.toString().endsWith(".png")).toList();
        }
    }

    Map<Path, Plane> pictures() {
        return pictures;
    }

    String text() throws IOException {
        List<Filter> best = Filters.recommended();
        Stream<Filter> others = Filters.all().stream().filter(filter -> !best.contains(filter));
        return Files.readString(TEMPLATE)
                        .replace("{recommended}\n", COLUMNS + rows(best.stream()) + unfiltered)
                        .replace("{others}\n", COLUMNS + rows(others))
                        .replace(
                                "{families}\n",
                                Stream.of(Family.values())
                                        .map(FilterPage::section)
                                        .collect(joining()))
                        .strip()
                + "\n";
    }

    private String rows(Stream<Filter> filters) {
        return filters.map(rows::get).collect(joining());
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String section(Family family) {
        return Filters.all().stream()
                .map(Filter::info)
                .filter(info -> info.family() == family)
                .map(FilterEntry::of)
                .collect(joining("", "## " + family.label() + "\n\n", ""));
    }
}
