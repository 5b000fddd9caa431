package org.despeckle.io.table;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import org.despeckle.image.BadArgumentException;
import org.despeckle.io.file.FileErrors;
import org.despeckle.io.file.OutputFile;

/** Saves tables. The same table always gives the same bytes. */
public final class TableFiles {
    private TableFiles() {}

    /** Writes CSV or XLSX, as the extension says. */
    public static void write(Table table, OutputFile target) {
        String name = target.path().toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            target.write(file -> writeCsv(table, file));
        } else if (name.endsWith(".xlsx")) {
            Spreadsheet.write(table, target);
        } else {
            throw new BadArgumentException(FileErrors.cannotWrite(
                    target.path(), "its extension names no table format. End the name with .csv or .xlsx."));
        }
    }

    /** Line by line, since a study's table can be far larger as text than as numbers. */
    private static void writeCsv(Table table, Path file) throws IOException {
        try (Writer out = new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8)) {
            Iterator<String> lines = TableFormat.csvLines(table).iterator();
            while (lines.hasNext()) {
                out.write(lines.next());
            }
        }
    }
}
