package org.despeckle.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.despeckle.image.Plane;
import org.despeckle.image.Scan;
import org.despeckle.testing.Planes;

/** The files made by src/test/python/make_stills.py, and the formulas that they hold. */
final class Stills {
    private Stills() {}

    static Path path(String name) {
        return Path.of("src/test/resources/stills", name);
    }

    static List<String> readable() throws IOException {
        try (Stream<Path> files = Files.list(path(""))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("refused"))
                    .sorted()
                    .toList();
        }
    }

    static int pattern(int x, int y, int levels, int shift) {
        return (x * x * 37 + y * 1009 + x * y * 101 + shift * 77) % levels;
    }

    static String formula(String name) {
        return name.split("[-.]")[0];
    }

    static Plane expected(String name, int frame, int channel) {
        return switch (formula(name)) {
            case "grey", "colour" -> Plane.of(19, 18, (x, y) -> pattern(x, y, 256, channel));
            case "deep", "deepcolour" -> Plane.of(19, 18, (x, y) -> pattern(x, y, 65536, channel));
            case "twelve" -> Plane.of(19, 18, (x, y) -> pattern(x, y, 4096, 0));
            case "bilevel" -> Plane.of(19, 18, (x, y) -> 255 * pattern(x, y, 2, 0));
            case "real" -> Plane.of(19, 18, (x, y) -> pattern(x, y, 1000, 0) / 8.0 - 20);
            case "signed" -> Plane.of(19, 18, (x, y) -> pattern(x, y, 1000, 0) - 800);
            case "stack" -> Plane.of(19, 18, (x, y) -> pattern(x, y, 256 << 2 * frame, frame));
            case "ramp" -> Plane.of(19, 18, (x, y) -> 20 + 7 * x + 3 * y);
            case "large" -> Plane.of(100, 90, (x, y) -> pattern(x, y, 251, 0));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Every channel of every frame. */
    static List<Plane> planes(Scan scan) {
        return IntStream.range(0, scan.info().frames())
                .boxed()
                .flatMap(index -> scan.frame(index).channels().stream())
                .toList();
    }

    static List<Plane> planes(Path file) {
        try (Scan scan = ScanFiles.open(file)) {
            return planes(scan);
        }
    }

    static void assertSame(List<Plane> actual, List<Plane> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            Planes.assertClose(actual.get(i), expected.get(i), 0);
        }
    }
}
