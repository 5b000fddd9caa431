package org.despeckle.cli;

import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.despeckle.testing.Planes.assertClose;

import java.io.IOException;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.testing.Screens;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AreaOptionTest extends Workspace {
    private static final Mask AREA = Screens.Shape.RECTANGLE.mask();
    private static final Plane SCREEN = Screens.dressed(AREA, 0, 1, 1);
    private static final String BOX = "rect:101,50,290,230";

    @BeforeEach
    void writeScreen() throws IOException {
        write("screen.png", SCREEN, TYPE_BYTE_GRAY);
    }

    private double mse(String command) throws IOException {
        return run(command + " --format json").json().findValue("mse").asDouble();
    }

    @Test
    void applySparesTheSurroundAndSaysSo() throws IOException {
        assertThat(run("apply ~screen.png -f gaussian -o ~auto.png").succeeds().err())
                .contains("39% of the image", "--area whole");
        run("apply ~screen.png -f gaussian -o ~drawn.png --area " + BOX).succeeds();
        assertClose(read("auto.png"), AREA.choose(read("drawn.png"), SCREEN), 0);
    }

    @Test
    void compareMeasuresOverTheAreaAndMetricsOnlyWhenAsked() throws IOException {
        run("apply ~screen.png -f gaussian -o ~out.tif --depth float").succeeds();
        String metrics = "metrics ~screen.png ~out.tif";
        assertThat(mse("compare ~screen.png -f gaussian"))
                .isEqualTo(mse(metrics + " --area auto"))
                .isEqualTo(mse(metrics + " --roi " + BOX))
                .isGreaterThan(2 * mse(metrics));
        assertThat(run("compare ~screen.png -f gaussian").succeeds().err()).contains("measured over the scan area");
    }

    @Test
    void anAreasMaskIsNotOverwritten() throws IOException {
        assertThat(run("apply ~screen.png -f gaussian --area ~screen.png -o ~mask.png --force")
                        .succeeds()
                        .out())
                .isEmpty();
        Plane mask = read("mask.png");
        assertThat(run("apply ~screen.png -f gaussian --area ~mask.png -o ~mask.png --force")
                        .err())
                .contains("input");
        assertClose(read("mask.png"), mask, 0);
    }
}
