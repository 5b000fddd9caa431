package org.despeckle.io.table;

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
            target.writeText(TableFormat.csv(table));
        } else if (name.endsWith(".xlsx")) {
            Spreadsheet.write(table, target);
        } else {
            throw new BadArgumentException(FileErrors.cannotWrite(
                    target.path(), "its extension names no table format. End the name with .csv or .xlsx."));
        }
    }
}
