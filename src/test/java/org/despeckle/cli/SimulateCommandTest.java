package org.despeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.despeckle.testing.Planes.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest extends Workspace {
    @Test
    void theHeadMeasuredFromFilesHasCoupesNoiseAndAWhiteOf255() throws IOException {
        Run simulated =
                run("simulate shepp-logan --sigma 0.8 -o ~s.tif --truth ~t.tif").succeeds();
        assertThat(simulated.err()).contains("--white 255");
        assertThat(run("info ~s.tif --json").json().get("white").asDouble()).isEqualTo(255);
        for (String white : new String[] {"", " --white 255"}) {
            JsonNode metrics =
                    run("metrics ~t.tif ~s.tif --format json" + white).json();
            assertThat(metrics.get("snr").asDouble()).isCloseTo(10 * Math.log10(2.64 / 0.64), within(0.1));
            assertThat(metrics.get("psnr").asDouble())
                    .isCloseTo(20 * Math.log10(255 / metrics.get("rmse").asDouble()), within(1e-9));
        }
    }

    @Test
    void aFileGetsSeededSpeckleOfTheChosenSigma() throws IOException {
        run("simulate ~in.png --model multiplicative --sigma 0.1 --depth float -o ~f.tif")
                .succeeds();
        assertThat(run("metrics ~in.png ~f.tif --format json").json().get("snr").asDouble())
                .isCloseTo(10 * Math.log10(2.01 / 0.01), within(0.5));
        run("simulate ~in.png --model bmode -o ~a.png --truth ~t.png").succeeds();
        run("simulate ~in.png --model bmode -o ~b.png --seed 1 --sigma 20").succeeds();
        run("simulate ~in.png --model bmode -o ~c.png --seed 2").succeeds();
        assertClose(read("t.png"), read("in.png"), 0);
        assertClose(read("a.png"), read("b.png"), 0);
        assertThat(read("c.png").row(9)).isNotEqualTo(read("a.png").row(9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ~in.png -o ~out.png                                       | 2 | --model
            ~in.png --model rayleigh -o ~out.png                      | 2 | loupas
            ~in.png --model loupas --sigma 0 -o ~out.png              | 2 | above 0
            ~in.png --model loupas --sigma 1e30 -o ~out.png           | 2 | at most 1000
            ~in.png --model loupas -o ~in.png --force                 | 1 | an input
            ~in.png --model loupas -o ~out.png --truth ~in.png --force | 1 | an input
            ~none.png --model loupas -o ~out.png                      | 1 | none.png
            cysts --model loupas -o ~out.png                          | 2 | its own speckle
            cysts --sigma 0.2 -o ~out.png                             | 2 | no sigma
            bands --white 100 -o ~out.png                             | 2 | is a scene
            shepp-logan -o ~out.png                                   | 2 | .tif
            """)
    void badRequestsWriteNothing(String line, int status, String words) {
        run("simulate " + line).fails(status, words);
        assertThat(folder.resolve("out.png")).doesNotExist();
    }
}
