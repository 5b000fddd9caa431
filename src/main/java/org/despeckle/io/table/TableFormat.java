package org.despeckle.io.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.despeckle.image.Words;

/** Writes tables as text, the same in every locale. Every line ends with a line feed. */
public final class TableFormat {
    /** Spreadsheets run a cell that starts so, even after blanks. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[-=+@]");

    private static final MathContext FOUR_DIGITS = new MathContext(4);

    private TableFormat() {}

    /** Comma-separated, at full precision. Text that a spreadsheet would run gains a leading apostrophe. */
    public static String csv(Table table) {
        return csvLines(table).collect(joining());
    }

    /** As {@link #csv}, but tab-separated, which is what spreadsheets paste into columns. */
    public static String tabs(Table table) {
        return separated(table, CSVFormat.RFC4180.builder().setDelimiter('\t').get())
                .collect(joining());
    }

    /** An array with an object for each row, whose keys are the columns. */
    public static String json(Table table) {
        List<Map<String, Object>> objects = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            Map<String, Object> object = new LinkedHashMap<>();
            for (int i = 0; i < row.size(); i++) {
                object.put(table.columns().get(i), row.get(i));
            }
            objects.add(object);
        }
        return Json.of(objects);
    }

    /** Columns padded for a terminal: text to the left, {@link #brief} numbers to the right. */
    public static String aligned(Table table) {
        List<List<?>> lines = lines(table).toList();
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < table.columns().size(); i++) {
            int column = i;
            boolean numeric = lines.stream().anyMatch(line -> line.get(column) instanceof Number);
            int width = lines.stream()
                    .mapToInt(line -> shown(line.get(column)).length())
                    .reduce(1, Math::max);
            pattern.append(numeric ? "%" : "%-").append(width).append("s  ");
        }
        return lines.stream()
                .map(line -> line.stream().map(TableFormat::shown).toArray())
                .map(cells -> pattern.toString().formatted(cells).stripTrailing() + "\n")
                .collect(joining());
    }

    /** Four significant digits for people to read: 0.9100, 27.35, 12346, 1.234e-05. Whole numbers stay whole. */
    public static String brief(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        double size = Math.abs(number);
        if (size >= 1e7 || (size > 0 && size < 1e-4)) {
            return String.format(Locale.ROOT, "%.3e", number);
        }
        if (size >= 1000 || number == Math.rint(number)) {
            return Long.toString(Math.round(number));
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(FOUR_DIGITS);
        int decimals = rounded.scale() + FOUR_DIGITS.getPrecision() - rounded.precision();
        return rounded.setScale(decimals, RoundingMode.UNNECESSARY).toPlainString();
    }

    static Stream<String> csvLines(Table table) {
        return separated(table, CSVFormat.RFC4180);
    }

    static Stream<List<?>> lines(Table table) {
        return Stream.concat(Stream.of(table.columns()), table.rows().stream());
    }

    private static String shown(Object cell) {
        return cell instanceof Number number ? brief(number.doubleValue()) : cell.toString();
    }

    private static Stream<String> separated(Table table, CSVFormat format) {
        return lines(table)
                .map(line -> format.format(line.stream().map(TableFormat::exact).toArray()) + "\n");
    }

    private static String exact(Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            return Words.of(number);
        }
        return cell instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : cell.toString();
    }
}
