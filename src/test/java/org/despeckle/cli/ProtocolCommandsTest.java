package org.despeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.despeckle.testing.Planes.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ProtocolCommandsTest extends Workspace {
    private static final String NORMALISE = " --blood rect:4,29,21,3 --adventitia rect:14,13,5,5";
    private static final String RECIPE = " --recipe src/test/resources/saved/recipe-1.json";

    private JsonNode texture(String rest) throws IOException {
        return run("texture --format json " + rest).json();
    }

    @Test
    void theMarkedTissuesTakeTheirLevels() throws IOException {
        run("apply ~in.png -o ~even.png --levels 3,182" + NORMALISE).succeeds();
        assertThat(texture("~even.png --roi rect:4,29,21,3").get("fos_median").asDouble())
                .isEqualTo(3);
        assertThat(texture("~even.png --roi rect:14,13,5,5").get("fos_median").asDouble())
                .isEqualTo(182);
    }

    @Test
    void textureRunsTheWholeProtocol() throws IOException {
        run("apply ~in.png -o ~even.png" + NORMALISE).succeeds();
        run("apply ~even.png -f lsmv -o ~smooth.png").succeeds();
        JsonNode byStep = texture("~smooth.png --roi ellipse:26,4,18,18");
        JsonNode atOnce = texture("~in.png -f lsmv --roi ellipse:26,4,18,18" + NORMALISE);
        assertThat(byStep.has("gsm")).isFalse();
        assertThat(atOnce.get("gsm")).isEqualTo(byStep.get("fos_median"));
        assertThat(atOnce.get("laws_ee")).isEqualTo(byStep.get("laws_ee"));
    }

    @Test
    void aRecipeFileEqualsItsOptionsAndIsACandidate() throws IOException {
        run("apply ~in.png -o ~a.png" + RECIPE).succeeds();
        run("apply ~in.png -o ~b.png -f lsmv:window=7 -f gaussian:sigma=0.8 --area whole --roi ellipse:4,4,40,30"
                        + " --noise-roi rect:30,2,12,12 --blood rect:4,29,20,4 --adventitia rect:14,13,6,6 --levels 2,185")
                .succeeds();
        assertClose(read("a.png"), read("b.png"), 0);
        JsonNode rows = run("compare ~in.png -f gaussian:sigma=0.1 --format json" + RECIPE)
                .json();
        assertThat(rows.findValuesAsText("filter")).containsExactly("gaussian:sigma=0.1", "Plaque study");
        assertThat(rows.get(0).get("mse").asDouble())
                .as("against the normalised image")
                .isLessThan(1e-6);
    }

    @Test
    void slipsAreExplained() {
        run("apply ~in.png -o ~a.png --blood rect:4,29,21,3").fails(2, "--adventitia");
        run("apply ~in.png -o ~a.png --levels 0,255" + NORMALISE).fails(2, "180");
        run("apply ~in.png -o ~a.png --blood rect:14,13,5,5 --adventitia rect:4,29,21,3")
                .fails(2, "brighter");
        run("apply ~in.png -o ~a.png --recipe ~in.png").fails(1, "in.png", "recipe");
        assertThat(folder.resolve("a.png")).doesNotExist();
    }
}
