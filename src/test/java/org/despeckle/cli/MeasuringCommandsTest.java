package org.despeckle.cli;

import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_USHORT_GRAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.despeckle.filter.Filters;
import org.despeckle.image.Plane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that print measurements. */
class MeasuringCommandsTest extends Workspace {
    private static final String HALVES = " --region rect:0,0,24,40 --region rect:24,0,24,40";

    /** Halves of mean 50 and 150, each a chequerboard with this standard deviation. */
    private static Plane halves(int ripple) {
        return Plane.of(48, 40, (x, y) -> (x < 24 ? 50 : 150) + ((x + y) % 2 == 0 ? ripple : -ripple));
    }

    @BeforeEach
    void writeHalves() throws IOException {
        write("truth.png", halves(0), TYPE_BYTE_GRAY);
        write("noisy.png", halves(20), TYPE_BYTE_GRAY);
        write("smooth.png", halves(5), TYPE_BYTE_GRAY);
    }

    @Test
    void metricsAgainstACleanTruthMatchClosedForms() throws IOException {
        Run run = run("metrics ~truth.png ~smooth.png --original ~noisy.png --format json" + HALVES);
        JsonNode values = run.json();
        assertThat(values.get("mse").asDouble()).isEqualTo(25);
        assertThat(values.get("psnr").asDouble()).isCloseTo(20 * Math.log10(51), within(1e-12));
        assertThat(values.get("cnr").asDouble()).isCloseTo(100 / Math.sqrt(50), within(1e-9));
        assertThat(values.get("usdsai").asDouble()).isCloseTo(16, within(1e-9));
        assertThat(run.err()).contains("truth.png as a clean reference").doesNotContain("Warning");
    }

    @Test
    void withoutAnOriginalTheReferenceIsTheUnfilteredImage() throws IOException {
        Run run = run("metrics ~noisy.png ~smooth.png --white 150 --format json" + HALVES);
        assertThat(run.json().get("psnr").asDouble()).isCloseTo(20, within(1e-12));
        assertThat(run.json().get("usdsai").asDouble()).isCloseTo(16, within(1e-9));
        assertThat(run.err()).contains("noisy.png as the unfiltered image");
    }

    @Test
    void metricsAppearOnceThereAreEnoughRegions() throws IOException {
        String line = "metrics ~noisy.png ~smooth.png --format json";
        assertThat(run(line).json().fieldNames())
                .toIterable()
                .contains("ssim", "beta")
                .doesNotContain("enl", "cnr");
        assertThat(run(line + " --region rect:0,0,8,8").json().fieldNames())
                .toIterable()
                .contains("enl")
                .doesNotContain("cnr");
    }

    @Test
    void jsonHasInfinityAsTextAndNanAsNull() throws IOException {
        JsonNode values = run("metrics ~truth.png ~truth.png --roi rect:2,2,10,10 --format json")
                .json();
        assertThat(values.get("psnr").textValue()).isEqualTo("Infinity");
        assertThat(values.get("beta").isNull()).isTrue();
    }

    @Test
    void filesOnDifferentScalesDrawAWarning() throws IOException {
        write("deep.png", IN.rescale(255, 65535), TYPE_USHORT_GRAY);
        assertThat(run("metrics ~in.png ~deep.png").succeeds().err()).contains("Warning", "white 255", "white 65535");
        assertThat(run("compare ~in.png -f lsmv --reference ~deep.png")
                        .succeeds()
                        .err())
                .contains("Warning");
    }

    @Test
    void textureIsOfTheRoiInGreyLevelsAtAnyDepth() throws IOException {
        write("deep.png", halves(20).rescale(255, 65535), TYPE_USHORT_GRAY);
        Run run = run("texture ~noisy.png --roi rect:24,0,30,40 --format json");
        assertThat(run.json())
                .hasSize(61)
                .isEqualTo(run("texture ~deep.png --roi rect:24,0,24,40 --format json")
                        .json());
        assertThat(run.json().get("fos_mean").asDouble()).isEqualTo(150);
        assertThat(run.err()).contains("beyond the 48×40 image");
    }

    @Test
    void compareEqualsApplyAtFloatDepthThenMetrics() throws IOException {
        String where = " --roi ellipse:4,4,36,30";
        Run run =
                run("compare ~in.png -f wiener -f lsmv:window=5 --reference ~truth.png --format json" + where + HALVES);
        ObjectNode row = (ObjectNode) run.json().get(1);
        assertThat(row.remove("filter").textValue()).isEqualTo("lsmv:window=5");
        run("apply ~in.png -f lsmv:window=5 --depth float -o ~out.tif" + where).succeeds();
        assertThat((Object) row)
                .isEqualTo(run("metrics ~truth.png ~out.tif --original ~in.png --format json" + where + HALVES)
                        .json());
        assertThat(run.err()).contains("as a clean reference");
    }

    @Test
    void compareTriesAllFilters() throws IOException {
        Run run = run("compare ~in.png -f all --format json");
        assertThat(run.json().findValuesAsText("filter"))
                .isEqualTo(
                        Filters.all().stream().map(filter -> filter.info().id()).toList());
        assertThat(run.err()).contains("as the unfiltered image");
    }

    @Test
    void tablesAreForPeople() {
        assertThat(run("metrics ~truth.png ~smooth.png").out()).containsPattern("psnr +34.15 +higher");
        assertThat(run("texture ~truth.png").out())
                .containsPattern("fos_mean +100 ")
                .hasLineCount(62);
        assertThat(run("compare ~noisy.png -f lsmv --reference ~truth.png").out())
                .containsPattern("\\(unfiltered\\) +400 ")
                .contains("speckle_index", "\nlsmv ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"metrics ~truth.png ~in.png", "texture ~in.png", "compare ~in.png -f lsmv:window=3,noise=0.25"})
    void csvHoldsTheSameValuesAsJson(String line) throws IOException {
        JsonNode json = run(line + " --format json").json();
        JsonNode object = json.isArray() ? json.get(0) : json;
        List<CSVRecord> rows = CSVFormat.RFC4180
                .parse(new StringReader(run(line + " --format csv").out()))
                .getRecords();
        assertThat(rows).hasSize(2);
        assertThat(object.fieldNames()).toIterable().containsExactlyElementsOf(rows.get(0));
        for (int i = 0; i < object.size(); i++) {
            JsonNode value = object.get(rows.get(0).get(i));
            if (value.isTextual()) {
                assertThat(rows.get(1).get(i)).isEqualTo(value.textValue());
            } else {
                assertThat(Double.valueOf(rows.get(1).get(i)))
                        .isEqualTo((Double) (value.isNull() ? Double.NaN : value.asDouble()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        List<String> lines = List.of(
                "info ~in.png --spacing 0.06",
                "filters WIENER",
                "texture ~in.png",
                "metrics ~truth.png ~in.png --format CSV",
                "compare ~in.png -f lsmv:noise=0.25 --format json");
        List<Run> expected = lines.stream().map(line -> run(line).succeeds()).toList();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(lines.stream().map(this::run)).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
