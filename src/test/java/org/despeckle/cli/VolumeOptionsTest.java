package org.despeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class VolumeOptionsTest extends Workspace {
    @Test
    void threeSpacingsMakeAVolumeAndTheAxisCanBeChanged() throws IOException {
        writeClip("clip.tif");
        assertThat(run("info ~clip.tif --json").json().get("axis").asText()).isEqualTo("time");
        assertThat(run("info ~clip.tif --axis depth --json").json().get("axis").asText())
                .isEqualTo("depth");
        run("convert ~clip.tif -o ~v.nii.gz --spacing 0.3,0.4,1.5").succeeds();
        assertThat(run("info ~v.nii.gz --json").json().get("spacing_mm")).hasToString("[0.3,0.4,1.5]");
        assertThat(run("info ~v.nii.gz --axis time --json").json().get("spacing_mm"))
                .hasToString("[0.3,0.4]");
        assertThat(run("info ~v.nii.gz").succeeds().out()).contains("0.3000 × 0.4000 × 1.500 mm", "Axis     depth");
        run("info ~v.nii.gz --axis time --spacing 1,1,1").fails(2, "--axis", "--spacing");
        run("info ~v.nii.gz --axis up").fails(2, "depth or time");
    }

    @Test
    void dataFilesAreReplacedOnlyByForceAndAnInputsNever() throws IOException {
        run("convert ~in.png -o ~a.mhd").succeeds();
        Files.move(folder.resolve("a.mhd"), folder.resolve("b.mhd"));
        run("convert ~in.png -o ~a.mhd").fails(1, "a.raw", "--force");
        run("convert ~b.mhd -o ~a.mhd --depth 16 --force").fails(1, "a.raw", "an input");
        assertThat(folder.resolve("a.mhd")).doesNotExist();
        assertThat(folder.resolve("a.raw")).hasSize(48 * 40);
        run("convert ~in.png -o ~a.mhd --depth 16 --force").succeeds();
        assertThat(folder.resolve("a.raw")).hasSize(2 * 48 * 40);
    }
}
