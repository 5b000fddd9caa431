package org.despeckle.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.despeckle.image.DespeckleException;
import org.despeckle.io.file.FileErrors;
import org.despeckle.io.file.OutputFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as XLSX. No cell is a formula; NaN and infinity, which the format lacks, are spelt as in CSV. */
final class Spreadsheet {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 500;
    private static final String PROPERTIES = "docProps/core.xml";
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final Pattern NOT_XML = Pattern.compile("[[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]&&[^\\t\\n\\r]]");

    /** Spreadsheets read _x0041_ as "A" unless its first underscore is itself escaped. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Spreadsheet() {}

    static void write(Table table, OutputFile target) {
        if (table.rows().size() >= Worksheet.MAX_ROWS
                || table.columns().size() > Worksheet.MAX_COLS
                || TableFormat.lines(table)
                        .flatMap(List::stream)
                        .anyMatch(cell -> cell instanceof String text && text.length() > LONGEST_TEXT)) {
            throw new DespeckleException(FileErrors.cannotWrite(
                    target.path(), "the table or one of its cells is too large for XLSX. Save it as .csv."));
        }
        target.write(file -> {
            try (OutputStream out = Files.newOutputStream(file);
                    Workbook book = new Workbook(out, "Despeckle", null)) {
                fill(book.newWorksheet("Table"), table);
            }
            Files.write(file, undated(file));
        });
    }

    private static void fill(Worksheet sheet, Table table) throws IOException {
        sheet.freezePane(0, 1);
        List<List<?>> lines = TableFormat.lines(table).toList();
        for (int row = 0; row < lines.size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                Object cell = lines.get(row).get(column);
                if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                    sheet.value(row, column, number);
                } else {
                    sheet.value(row, column, storable(cell.toString()));
                    // The text format keeps it text even after the user edits the cell.
                    var style = sheet.style(row, column).format("@");
                    (row == 0 ? style.bold() : style).set();
                }
            }
            if ((row + 1) % ROWS_HELD == 0) {
                sheet.flush();
            }
        }
    }

    private static String storable(String text) {
        return ESCAPE.matcher(NOT_XML.matcher(text).replaceAll("\uFFFD")).replaceAll("_x005F_");
    }

    /** The workbook without the time of writing, which the library always records. */
    private static byte[] undated(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part : in.stream().toList()) {
                ZipEntry copy = new ZipEntry(part.getName());
                copy.setTimeLocal(NO_DATE);
                out.putNextEntry(copy);
                if (part.getName().equals(PROPERTIES)) {
                    String xml = new String(in.getInputStream(part).readAllBytes(), UTF_8);
                    out.write(xml.replaceFirst("<dcterms:created.*?</dcterms:created>", "")
                            .getBytes(UTF_8));
                } else {
                    in.getInputStream(part).transferTo(out);
                }
            }
        }
        return bytes.toByteArray();
    }
}
