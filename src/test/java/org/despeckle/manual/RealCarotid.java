package org.despeckle.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.despeckle.filter.Filter;
import org.despeckle.filter.Filters;
import org.despeckle.image.Box;
import org.despeckle.image.Plane;
import org.despeckle.testing.Grid;
import org.despeckle.testing.RealScans;

/** What the filters leave of the intima and the speckle in a real scan. The scan is not shipped, so the figures are. */
final class RealCarotid {
    static final Path FIGURES = Path.of("src/test/resources/org/despeckle/manual/real-carotid.csv");

    private static final int LEFT = 420;
    private static final int STRIPS = 10;
    private static final int STRIP_WIDTH = 23;
    private static final Box LUMEN = new Box(LEFT, 260, STRIPS * STRIP_WIDTH, 30);

    private final Plane scan;

    RealCarotid(Plane scan) {
        this.scan = scan;
    }

    /** The lines of {@link #FIGURES}, measured afresh. */
    static List<String> measure() {
        RealCarotid real = new RealCarotid(Pictures.read(RealScans.path("carotid/cubs_tech_175_cropped.tiff")));
        List<String> lines = new ArrayList<>(List.of("filter,intima_kept_percent,speckle_left_percent"));
        for (Filter filter : Filters.all()) {
            Plane filtered = Trial.run(filter, real.scan);
            lines.add(String.format(
                    Locale.ROOT,
                    "%s,%d,%d",
                    filter.info().id(),
                    Math.round(100 * real.intimaKept(filtered)),
                    Math.round(100 * lumenSd(filtered) / lumenSd(real.scan))));
        }
        return lines;
    }

    /** The recorded figures as table cells, by filter id. */
    static Map<String, String> recorded() throws IOException {
        return Files.readAllLines(FIGURES).stream()
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1] + "% | " + cells[2] + "%"));
    }

    /** The rows are chosen on the unfiltered scan, so that a filter gains nothing by moving the line. */
    double intimaKept(Plane filtered) {
        double before = 0;
        double after = 0;
        for (int strip = 0; strip < STRIPS; strip++) {
            int left = LEFT + strip * STRIP_WIDTH;
            Comparator<Integer> brightness = Comparator.comparingDouble(y -> mean(scan, left, y));
            int peak = IntStream.rangeClosed(302, 306).boxed().max(brightness).orElseThrow();
            int dip = IntStream.rangeClosed(peak + 1, peak + 6)
                    .boxed()
                    .min(brightness)
                    .orElseThrow();
            before += mean(scan, left, peak) - mean(scan, left, dip);
            after += mean(filtered, left, peak) - mean(filtered, left, dip);
        }
        return after / before;
    }

    private static double mean(Plane image, int left, int y) {
        return Grid.mean(values(image, new Box(left, y, STRIP_WIDTH, 1)));
    }

    private static double lumenSd(Plane image) {
        return Math.sqrt(Grid.variance(values(image, LUMEN)));
    }

    private static double[] values(Plane image, Box box) {
        return IntStream.range(0, box.width() * box.height())
                .mapToDouble(i -> image.get(box.x() + i % box.width(), box.y() + i / box.width()))
                .toArray();
    }
}
