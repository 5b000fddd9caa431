package org.despeckle.io.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/** An empty file beside another, which is gone after closing or Ctrl-C unless it was moved into place. */
final class TemporaryFile implements AutoCloseable {
    private static final Set<Path> UNFINISHED = new HashSet<>();
    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::deleteUnfinished));
    }

    private final Path path;

    TemporaryFile(Path sibling) throws IOException {
        // Files.createTempFile would make it readable by its owner alone, and a UUID is slow to start.
        path = sibling.resolveSibling(
                ".despeckle-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        synchronized (UNFINISHED) {
            if (exiting) {
                throw new CancellationException();
            }
            UNFINISHED.add(Files.createFile(path));
        }
    }

    Path path() {
        return path;
    }

    void moveTo(Path destination, boolean replace) throws IOException {
        uninterrupted(() -> {
            try (RandomAccessFile written = new RandomAccessFile(path.toFile(), "rw")) {
                written.getFD().sync();
            }
            if (replace) {
                keepPermissionsOf(destination);
                Files.move(path, destination, StandardCopyOption.ATOMIC_MOVE);
            } else {
                // Also a rename, but one that spares a file which has appeared meanwhile.
                Files.move(path, destination);
            }
        });
    }

    /** Ctrl-C waits for this action to end. */
    static void uninterrupted(Moves moves) throws IOException {
        synchronized (UNFINISHED) {
            if (exiting) {
                throw new CancellationException();
            }
            moves.run();
        }
    }

    @FunctionalInterface
    interface Moves {
        void run() throws IOException;
    }

    private void keepPermissionsOf(Path old) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (view != null && Files.exists(old)) {
            var permissions = Files.getPosixFilePermissions(old);
            // Memory sticks give all files the same permissions and refuse to set any.
            if (!permissions.equals(view.readAttributes().permissions())) {
                view.setPermissions(permissions);
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (UNFINISHED) {
            Files.deleteIfExists(path);
            UNFINISHED.remove(path);
        }
    }

    private static void deleteUnfinished() {
        synchronized (UNFINISHED) {
            exiting = true;
            UNFINISHED.forEach(unfinished -> unfinished.toFile().delete());
        }
    }
}
