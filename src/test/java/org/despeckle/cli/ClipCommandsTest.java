package org.despeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClipCommandsTest extends Workspace {
    @BeforeEach
    void writeTheClip() throws IOException {
        writeClip("clip.tif");
    }

    private double mse(String line) throws IOException {
        return run(line + " --format json").json().findValue("mse").asDouble();
    }

    @Test
    void aRangeLeavesTheOtherFramesAndMetricsPoolsThem() throws IOException {
        run("apply ~clip.tif -f lee --frames 2 -o ~out.tif").succeeds();
        double second = mse("metrics ~clip.tif ~out.tif --frame 2");
        assertThat(second).isPositive();
        assertThat(mse("metrics ~clip.tif ~out.tif --frame 1")).isZero();
        assertThat(mse("metrics ~clip.tif ~out.tif")).isCloseTo(second / 2, within(1e-9));
    }

    @Test
    void compareAgreesWithApplyThenMetrics() throws IOException {
        for (String how : new String[] {"-f srad", "-f lee --average 3", "-f gaussian --3d --axis depth"}) {
            run("apply ~clip.tif --depth float --force -o ~out.tif " + how).succeeds();
            assertThat(mse("compare ~clip.tif " + how)).isEqualTo(mse("metrics ~clip.tif ~out.tif"));
        }
    }

    @Test
    void framesGivesARowAFrameOrASummary() throws IOException {
        JsonNode rows =
                run("frames ~clip.tif --reference ~in.png --format json").json();
        assertThat(rows.findValuesAsText("frame")).containsExactly("1", "2");
        assertThat(rows.get(0).get("mse").asDouble()).isZero();
        assertThat(rows.get(1).get("correlation").asDouble()).isCloseTo(1, within(1e-3));
        JsonNode mse = run("frames ~clip.tif --reference ~in.png --summary --format json")
                .json()
                .get(0);
        assertThat(mse.get("mean").asDouble()).isEqualTo(rows.get(1).get("mse").asDouble() / 2);
        assertThat(run("frames ~clip.tif -f lee").succeeds().out().lines()).hasSize(3);
    }

    @Test
    void refusesWhatTheScanCannotGive() {
        run("apply ~clip.tif -f lee --3d --axis depth -o ~out.tif").fails(2, "lee has no 3D form");
        run("apply ~clip.tif -f median --3d --axis time -o ~out.tif").fails(2, "--axis depth");
        run("apply ~in.png -f median --3d -o ~out.tif").fails(2, "single image");
        run("apply ~in.png --average 3 -o ~out.tif").fails(2, "single image");
        run("apply ~clip.tif --average 2 -o ~out.tif").fails(2, "odd");
        run("apply ~clip.tif -f lee --frames 2-3 -o ~out.tif").fails(2, "from 1 to 2");
        run("apply ~clip.tif -f lee --frames 2-1 -o ~out.tif").fails(2, "forwards");
        run("apply ~clip.tif -f lee --frames one -o ~out.tif").fails(2, "10-40");
        assertThat(folder.resolve("out.tif")).doesNotExist();
    }
}
