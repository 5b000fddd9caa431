package org.despeckle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Plane;
import org.despeckle.image.Scan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest {
    @TempDir
    Path folder;

    @Test
    void saysWhatIsWrong() throws IOException {
        assertRefused(folder.resolve("missing.png"), "no such file");
        assertRefused(folder, "a folder");
        assertRefused(Files.createFile(folder.resolve("empty.png")), "empty");
        assertRefused(Files.writeString(folder.resolve("notes.png"), "BMI of the patients"), "not an image");
    }

    @ParameterizedTest
    @CsvSource({
        "cmyk.jpg, CMYK",
        "cmyk.tif, colour model",
        "animation.gif, animation",
        "animation.png, animation",
        "sizes.tif, differ in size",
        "composite.tif, colour channels"
    })
    void refusesByNameWhatItWouldMisread(String name, String cause) {
        assertRefused(Stills.path("refused-" + name), cause);
    }

    @Test
    void checksTheHeaderAgainstTheLimitsAndTheLength() throws IOException {
        assertRefused(pngClaiming(16385, 18), "16384");
        assertRefused(pngClaiming(16384, 8000), "truncated");
        assertRefused(Files.writeString(folder.resolve("big.pgm"), "P5 16000 8000 255 abc"), "truncated");
    }

    /** A cut that loses only padding or unused fields may open, but must then give every pixel. */
    @ParameterizedTest
    @MethodSource("org.despeckle.io.Stills#readable")
    void aTruncatedFileIsNeverAPartialPicture(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Stills.path(name));
        List<Plane> whole = Stills.planes(Stills.path(name));
        Path cut = folder.resolve(name);
        for (int lost = 1; lost < bytes.length; lost += 1 + Math.min(lost / 3, bytes.length / 20)) {
            Files.write(cut, Arrays.copyOf(bytes, bytes.length - lost));
            Scan scan;
            try {
                scan = ScanFiles.open(cut);
            } catch (DespeckleException e) {
                assertThat(e).hasMessageContaining(name).hasMessageFindingMatch("truncated|not an image");
                continue;
            }
            try (scan) {
                Stills.assertSame(Stills.planes(scan), whole);
            }
        }
    }

    @Test
    void aJpegCutShortAndClosedAgainIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(Stills.path("ramp.jpg"));
        byte[] cut = Arrays.copyOf(bytes, bytes.length - 30);
        System.arraycopy(bytes, bytes.length - 2, cut, cut.length - 2, 2);
        assertRefused(Files.write(folder.resolve("cut.jpg"), cut), "truncated");
    }

    @ParameterizedTest
    @MethodSource("org.despeckle.io.Stills#readable")
    void aMutatedFileIsAnImageOrAClearError(String name) throws IOException {
        Random random = new Random(name.hashCode());
        for (int round = 0; round < 12; round++) {
            byte[] bytes = Files.readAllBytes(Stills.path(name));
            for (int i = 0; i <= round % 3; i++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try (Scan scan = ScanFiles.open(Files.write(folder.resolve(name), bytes))) {
                assertThat(Stills.planes(scan))
                        .allMatch(plane -> plane.bounds().equals(scan.info().bounds()));
            } catch (DespeckleException e) {
                assertThat(e).hasMessageContaining(name).hasMessageNotContaining("Exception");
            }
        }
    }

    private Path pngClaiming(int width, int height) throws IOException {
        byte[] bytes = Files.readAllBytes(Stills.path("grey.png"));
        ByteBuffer header = ByteBuffer.wrap(bytes).putInt(16, width).putInt(20, height);
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 12, 17);
        header.putInt(29, (int) checksum.getValue());
        return Files.write(folder.resolve("claims.png"), bytes);
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> ScanFiles.open(file))
                .isExactlyInstanceOf(DespeckleException.class)
                .hasMessageContaining(file.toString())
                .hasMessageContaining(cause);
    }
}
