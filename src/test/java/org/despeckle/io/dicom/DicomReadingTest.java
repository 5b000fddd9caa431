package org.despeckle.io.dicom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.despeckle.image.Box;
import org.despeckle.image.Frame;
import org.despeckle.image.Point;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.despeckle.image.Spacing;
import org.despeckle.io.ScanFiles;
import org.despeckle.testing.RealScans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DicomReadingTest {
    @ParameterizedTest
    @MethodSource("org.despeckle.io.dicom.Fixtures#cases")
    void showsTheFormula(Fixtures.Case expected) {
        try (Scan scan = ScanFiles.open(Fixtures.path(expected.name()))) {
            Fixtures.assertShows(scan, expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"regions", "regions-implicit", "regions-big-endian", "regions-undefined-lengths"})
    void eachRegionHasItsOwnMillimetres(String name) {
        ScanInfo info = Fixtures.readAll(Fixtures.path(name));
        assertThat(info.scanRegions()).containsExactly(new Box(0, 0, 6, 10), new Box(6, 0, 15, 9), new Box(8, 2, 2, 2));
        assertThat(info.otherRegions()).containsExactly(new Box(0, 10, 21, 3));
        assertThat(info.spacing()).isEqualTo(new Spacing(0.1, 0.2));
        assertThat(info.spacingAt(new Point(5.9, 1))).isEqualTo(new Spacing(0.05, 0.05));
        assertThat(info.spacingAt(new Point(10, 9))).isEqualTo(info.spacing());
        assertThat(info.spacingAt(new Point(8, 2))).isNull();
        assertThat(info.spacingAt(new Point(3, 11))).isNull();
        assertThat(info.withSpacing(new Spacing(1, 2)).spacingAt(new Point(3, 11)))
                .isEqualTo(new Spacing(1, 2));
    }

    @Test
    void readsPixelSpacingTimingAndLoss() {
        assertThat(Fixtures.readAll(Fixtures.path("pixel-spacing")).spacing()).isEqualTo(new Spacing(0.1, 0.2));
        ScanInfo clip = Fixtures.readAll(Fixtures.path("clip"));
        assertThat(clip.spacing()).isNull();
        assertThat(clip.frameRate()).isEqualTo(25);
        assertThat(clip.lossy()).isFalse();
        assertThat(Fixtures.readAll(Fixtures.path("baseline-unflagged")).lossy())
                .isTrue();
    }

    @Test
    void realFilesGiveTheExpectedValues() throws IOException {
        List<String> lines = Files.readAllLines(RealScans.path("dicom/expected.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            try (Scan scan = ScanFiles.open(RealScans.path("dicom/" + cells[0]))) {
                ScanInfo info = scan.info();
                Spacing mm = info.spacing();
                assertThat(line)
                        .startsWith("%s\t%s\t%s\t%s\t".formatted(cells[0], info.width(), info.height(), info.frames()));
                assertThat(mm == null).as(line).isEqualTo(cells[4].isEmpty());
                if (mm != null) {
                    assertThat(new double[] {mm.x(), mm.y()})
                            .containsExactly(numbers(cells[4] + " " + cells[5]), within(1e-5));
                }
                // The table divides palette entries by 257. We take their high byte, and these files' low bytes are 0.
                double scale = cells[0].startsWith("palette") ? 256.0 / 257 : 1;
                assertThat(means(scan.frame(0), scale)).as(line).containsExactly(numbers(cells[6]), within(0.011));
                assertThat(means(scan.frame(info.frames() - 1), scale))
                        .as(line)
                        .containsExactly(numbers(cells[7]), within(0.011));
            }
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double[] means(Frame frame, double scale) {
        return IntStream.range(0, 3)
                .mapToObj(channel -> frame.channels().get(frame.isColour() ? channel : 0))
                .mapToDouble(p -> IntStream.range(0, p.width() * p.height())
                        .mapToDouble(i -> scale * p.get(i % p.width(), i / p.width()))
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
