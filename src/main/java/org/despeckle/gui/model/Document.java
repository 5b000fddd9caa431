package org.despeckle.gui.model;

import java.nio.file.Path;
import java.util.List;
import org.despeckle.image.Frame;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.despeckle.io.ScanFiles;
import org.despeckle.phantom.Phantom;
import org.jspecify.annotations.Nullable;

/**
 * The open scan.
 *
 * @param file null for a sample
 * @param still the frame on show, held in memory
 */
public record Document(String name, @Nullable Path file, Scan scan, Scan still) {

    public static Document open(Path file) {
        return of(file, ScanFiles.open(file));
    }

    public static Document of(Path file, Scan scan) {
        return of(String.valueOf(file.getFileName()), file.toAbsolutePath(), scan);
    }

    public static Document sample(Phantom phantom) {
        return of(phantom.name(), null, phantom.simulate(1).speckled());
    }

    private static Document of(String name, @Nullable Path file, Scan scan) {
        return new Document(name, file, scan, Scan.of(scan.info(), scan.frame(0)));
    }

    public ScanInfo info() {
        return scan.info();
    }

    public Frame frame() {
        return still.frame(0);
    }

    /** The name without its extension, to start the names of exports. */
    public String stem() {
        return name.replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,4}$", "");
    }

    /** The files that an export must never replace. */
    public List<Path> inputs() {
        return file == null ? List.of() : List.of(file);
    }
}
