package org.despeckle.gui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Frame;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.despeckle.io.ScanFiles;
import org.despeckle.phantom.Phantom;
import org.despeckle.phantom.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The open scan.
 *
 * @param still the frame on show, held in memory
 */
public record Document(
        Source source, Scan scan, Scan still, @Nullable Reference reference) {

    /** Where a scan came from: a file, or else the simulated scene with this id. */
    public record Source(
            String name, @Nullable Path file, @Nullable String sample) {}

    /**
     * A speckle-free version to measure against.
     *
     * @param file null for a sample's own truth
     */
    public record Reference(@Nullable Path file, Scan still) {
        public String name() {
            return file == null ? "the sample's speckle-free truth" : "the clean reference " + file.getFileName();
        }
    }

    public static Document open(Path file) {
        return of(file, ScanFiles.open(file));
    }

    public static Document of(Path file, Scan scan) {
        Source source = new Source(
                String.valueOf(file.getFileName()), file.toAbsolutePath().normalize(), null);
        return new Document(source, scan, firstFrame(scan), null);
    }

    public static Document sample(Phantom phantom) {
        Simulation simulation = phantom.simulate(1);
        Scan scan = simulation.speckled();
        return new Document(
                new Source(phantom.name(), null, phantom.id()),
                scan,
                firstFrame(scan),
                new Reference(null, firstFrame(simulation.truth())));
    }

    /** Reads a clean reference, or drops it if null. */
    public Document withReference(@Nullable Path clean) {
        if (clean == null) {
            return new Document(source, scan, still, null);
        }
        try (Scan truth = ScanFiles.open(clean)) {
            if (!truth.info().bounds().equals(info().bounds())) {
                throw new DespeckleException("%s is %s pixels but the scan is %s. A reference must be the same size."
                        .formatted(
                                clean,
                                truth.info().bounds().size(),
                                info().bounds().size()));
            }
            return new Document(source, scan, still, new Reference(clean.toAbsolutePath(), firstFrame(truth)));
        }
    }

    private static Scan firstFrame(Scan scan) {
        return Scan.of(scan.info(), scan.frame(0));
    }

    public String name() {
        return source.name();
    }

    public ScanInfo info() {
        return scan.info();
    }

    public Frame frame() {
        return still.frame(0);
    }

    public @Nullable Scan truth() {
        return reference == null ? null : reference.still();
    }

    /** The name without its extension, to start the names of exports. */
    public String stem() {
        String sample = source.sample();
        return sample != null ? sample : name().replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,4}$", "");
    }

    /** The files that an export must never replace. */
    public List<Path> inputs() {
        return Stream.concat(
                        Stream.ofNullable(source.file()),
                        Stream.ofNullable(reference == null ? null : reference.file()))
                .toList();
    }
}
