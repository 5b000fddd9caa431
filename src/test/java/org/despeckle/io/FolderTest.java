package org.despeckle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path folder;

    @Test
    void listsScansByContentInNaturalOrder() throws IOException {
        List<Path> scans =
                List.of("a", "scan.txt", "scan02", "scan2", "Scan3 b", "scan10", "scan" + "9".repeat(30)).stream()
                        .map(folder::resolve)
                        .toList();
        for (Path scan : scans) {
            Files.copy(Stills.path("grey.png"), scan);
        }
        Files.writeString(folder.resolve("notes.png"), "no picture");
        Files.createFile(folder.resolve("empty.png"));
        Path inner = Files.createDirectory(folder.resolve("inner"));
        assertThat(ScanFiles.inFolder(inner.resolve(".."))).isEqualTo(scans);
        assertThatThrownBy(() -> ScanFiles.inFolder(scans.get(0))).hasMessageContaining("Choose a folder");
    }
}
