package org.despeckle.study.batch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Region;
import org.despeckle.io.Regions;
import org.despeckle.io.file.FileNames;
import org.despeckle.study.Marks;
import org.jspecify.annotations.Nullable;

/** The marks of each scan, in a form that a study's record can repeat. */
final class Marking {
    private final Map<Path, Marks> listed = new HashMap<>();

    void add(Path scan, Manifest.Row row, Path manifest, Locator locator) {
        Function<Column, String> roi = column -> {
            String cell = row.get(column);
            return cell.isEmpty() || isShape(cell) ? cell : locator.find(cell).toString();
        };
        try {
            listed.put(scan, new Marks(roi.apply(Column.IMT), row.get(Column.CONTOUR), roi.apply(Column.OUTLINE)));
        } catch (DespeckleException e) {
            throw new DespeckleException("Line %s of %s: %s".formatted(row.line(), manifest, e.getMessage()), e);
        }
    }

    /** Those that the manifest names. */
    Stream<Path> files() {
        return listed.values().stream()
                .flatMap(marks -> Stream.of(marks.imt(), marks.outline()))
                .filter(Marking::isFile)
                .map(FileNames::path);
    }

    /** A wall's box is spelled out, while an outline's file is recorded by its checksum. */
    Subject subject(Source scan, @Nullable Source reference, @Nullable Source mask, String label, Marks shared) {
        Marks marks = listed.getOrDefault(scan.file(), Marks.NONE).or(shared);
        if (!marks.imt().isEmpty()) {
            marks = marks.withImt(
                    new Region.Rectangle(Regions.parse(marks.imt()).bounds()).text());
        }
        if (!isFile(marks.outline())) {
            return new Subject(scan, reference, mask, label, marks, null);
        }
        Path file = Names.absolute(FileNames.path(marks.outline()));
        Source outline = Source.of(String.valueOf(file.getFileName()), file);
        return new Subject(scan, reference, mask, label, marks.withOutline(""), outline);
    }

    /** A drive's name has only one letter. */
    private static boolean isShape(String roi) {
        return roi.matches("(?s)\\s*\\p{Alpha}{2,}\\s*:.*");
    }

    private static boolean isFile(String roi) {
        return !roi.isEmpty() && !isShape(roi);
    }
}
