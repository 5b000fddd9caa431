package org.despeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotOptionsTest extends Workspace {
    private static final String SWEEP = "compare ~in.png -f median:window=3..7";

    @Test
    void aSweepEqualsItsSettingsGivenOneByOne() {
        assertThat(run(SWEEP).succeeds().out())
                .isEqualTo(run("compare ~in.png -f median:window=3 -f median:window=5 -f median:window=7")
                        .out());
        run("apply ~in.png -f median:window=3|5 -o ~out.png").fails(2, "sweep", "compare");
    }

    @Test
    void theDotsStandWhereTheTableSays() throws Exception {
        JsonNode rows = run(SWEEP + " --plot ~p.svg --metric mse --format json").json();
        NodeList dots = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("p.svg").toFile())
                .getElementsByTagName("circle");
        double[] y = IntStream.range(0, dots.getLength())
                .mapToDouble(i -> Double.parseDouble(((Element) dots.item(i)).getAttribute("cy")))
                .toArray();
        double[] mse =
                rows.findValues("mse").stream().mapToDouble(JsonNode::asDouble).toArray();
        assertThat(y).hasSize(3);
        assertThat((y[2] - y[0]) * (mse[2] - mse[0])).isNegative();
        assertThat((y[1] - y[0]) / (y[2] - y[0])).isCloseTo((mse[1] - mse[0]) / (mse[2] - mse[0]), within(0.002));
    }

    @Test
    void replacesOnlyWhenForcedAndNeverAnInput() throws IOException {
        run(SWEEP + " --plot ~p.png").succeeds();
        assertThat(read("p.png").width()).isEqualTo(1440);
        run(SWEEP + " --plot ~p.png").fails(1, "--force");
        run(SWEEP + " --plot ~p.png --force --metric gae").succeeds();
        run(SWEEP + " --plot ~in.png --force").fails(1, "input");
    }

    @Test
    void refusesWhatCannotBePlotted() {
        run("compare ~in.png -f lee --plot ~p.png").fails(2, "needs a sweep");
        run(SWEEP + " --plot ~p.pdf").fails(2, ".svg");
        run(SWEEP + " --metric psnr").fails(2, "--plot");
        run(SWEEP + " --plot ~p.png --metric pnsr").fails(2, "'psnr'");
        run(SWEEP + " --plot ~p.png --metric cnr").fails(2, "--region");
        run(SWEEP + " --plot ~p.png --montage ~p.png").fails(2, "same file");
        run(SWEEP + " --plot ~p.png -f lsmv:iterations=1..3").fails(2, "same parameter");
    }
}
