package org.despeckle.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.despeckle.io.file.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    private static final Table TABLE = new Table(
            List.of("name", "value"),
            List.of(
                    List.of("=1+1", 0.1 + 0.2),
                    List.of("a\0b", Double.NaN),
                    List.of("_x0041_", Double.NEGATIVE_INFINITY)));

    @TempDir
    Path folder;

    private Path write(Table table, String name) {
        Path file = folder.resolve(name);
        TableFiles.write(table, OutputFile.of(file, false, List.of()));
        return file;
    }

    private static String part(ZipFile zip, String name) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }

    @Test
    void xlsxKeepsTextAsTextAndNumbersExact() throws IOException {
        try (ZipFile zip = new ZipFile(write(TABLE, "a.XLSX").toFile())) {
            assertThat(part(zip, "xl/worksheets/sheet1.xml"))
                    .contains("<v>0.30000000000000004</v>", "state=\"frozen\"")
                    .doesNotContain("<f>");
            assertThat(part(zip, "xl/sharedStrings.xml"))
                    .contains(">=1+1<", ">NaN<", ">-Infinity<", ">_x005F_x0041_<")
                    .doesNotContain("\0");
            assertThat(part(zip, "docProps/core.xml")).doesNotContain("created");
        }
    }

    @Test
    void aLongTableKeepsEveryRowOnce() throws IOException {
        Table table = new Table(
                List.of("name", "value"),
                IntStream.range(0, 1499)
                        .mapToObj(i -> List.<Object>of("n" + i, i + 0.5))
                        .toList());
        assertThat(write(table, "a.csv")).content(UTF_8).isEqualTo(TableFormat.csv(table));
        try (ZipFile zip = new ZipFile(write(table, "a.xlsx").toFile())) {
            String sheet = part(zip, "xl/worksheets/sheet1.xml");
            assertThat(sheet).contains("state=\"frozen\"").endsWith("</worksheet>");
            assertThat(Pattern.compile("<v>(\\d+)\\.5</v>")
                            .matcher(sheet)
                            .results()
                            .map(cell -> Integer.valueOf(cell.group(1))))
                    .containsExactlyElementsOf(IntStream.range(0, 1499).boxed().toList());
        }
    }

    @Test
    void theSameTableGivesTheSameBytes() {
        assertThat(write(TABLE, "a.xlsx")).hasSameBinaryContentAs(write(TABLE, "b.xlsx"));
        assertThat(write(TABLE, "a.csv")).content(UTF_8).startsWith("name,value\n'=1+1,0.30000000000000004\n");
    }

    @Test
    void refusesWhatItCannotWrite() {
        assertThatThrownBy(() -> write(TABLE, "a.xls")).hasMessageContainingAll("a.xls", ".xlsx");
        assertThatThrownBy(() -> write(new Table(List.of("x".repeat(40_000)), List.of()), "a.xlsx"))
                .hasMessageContaining("too large");
        assertThat(folder).isEmptyDirectory();
    }
}
