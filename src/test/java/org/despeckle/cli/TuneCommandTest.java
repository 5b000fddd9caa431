package org.despeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.despeckle.image.Plane;
import org.junit.jupiter.api.Test;

class TuneCommandTest extends Workspace {
    @Test
    void printsASpecThatApplyTakesAndTheSpeckle() throws IOException {
        Run run = run("tune ~in.png -f lsmv").succeeds();
        assertThat(run.err()).contains("grey levels", "deep", "wide");
        run("apply ~in.png -o ~out.png -f " + run.out().strip()).succeeds();
        JsonNode json = run("tune ~in.png -f lsmv --json").json();
        assertThat(json.get("spec").asText()).isEqualTo(run.out().strip());
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly("spec", "speckle_sd", "grain_axial_px", "grain_lateral_px");
    }

    @Test
    void statedParametersStayEvenAtTheirDefaultsAndTheValueIsThatOfCompare() throws IOException {
        write("flat.png", Plane.of(48, 40, (x, y) -> 120), BufferedImage.TYPE_BYTE_GRAY);
        JsonNode json = run("tune ~in.png -f lsmv:window=5 --reference ~flat.png --metric RMSE --json")
                .json();
        String spec = json.get("spec").asText();
        assertThat(spec).startsWith("lsmv:window=5,");
        JsonNode compared = run("compare ~in.png --reference ~flat.png --format json -f lsmv -f " + spec)
                .json();
        assertThat(json.get("untuned_value")).isEqualTo(compared.get(0).get("rmse"));
        assertThat(json.get("value")).isEqualTo(compared.get(1).get("rmse"));
        assertThat(json.get("value").asDouble())
                .isLessThan(json.get("untuned_value").asDouble());
    }

    @Test
    void refusesWhatCannotBeTuned() throws IOException {
        write("small.png", Plane.of(20, 20, IN::get), BufferedImage.TYPE_BYTE_GRAY);
        run("tune ~in.png").fails(2, "one filter");
        run("tune ~in.png -f all").fails(2, "one filter");
        run("tune ~in.png -f lsmv -f srad").fails(2, "one filter");
        run("tune ~in.png -f lsmv --metric psrn").fails(2, "psnr");
        run("tune ~in.png -f lsmv --metric ssim").fails(2, "clean reference");
        run("tune ~in.png -f lsmv --metric cnr").fails(2, "regions");
        run("tune ~in.png -f lsmv --reference ~in.png").fails(2, "itself");
        run("tune ~in.png -f lsmv --reference ~small.png").fails(1, "small.png");
        run("tune ~small.png -f lsmv").fails(1, "32 pixels");
    }
}
