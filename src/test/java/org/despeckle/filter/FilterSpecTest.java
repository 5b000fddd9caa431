package org.despeckle.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.despeckle.image.BadArgumentException;
import org.despeckle.image.Box;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterSpecTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            srad                                  | srad
            DsFsrad:                              | srad
            SRAD: Step = .50 , iterations=5e1     | srad:iterations=50,step=0.5
            srad:iterations=30,domain=LINEAR      | srad:domain=linear
            lsmv:noise=Auto                       | lsmv
            sbf:window=5,iterations=15            | sbf:window=5,iterations=15
            srad:iterations=200                   | srad:iterations=200
            obnlm:gamma=0,selection=0,h=80        | obnlm:h=80,selection=0,gamma=0
            """)
    void readsAnySpellingAndWritesTheShortest(String typed, String shortest) {
        FilterSpec spec = FilterSpec.parse(typed);
        assertThat(spec).hasToString(shortest).isEqualTo(FilterSpec.parse(spec.fullText()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lsmv:window=5,iterations=2,noise=auto
            wiener:window=5,iterations=2,variance=auto
            sbf:window=3,iterations=30,noise=0.1,period=50,seed=1
            srad:iterations=30,step=0.25,domain=log
            lpnd:layers=4,step=0.2,mae=0.2,iterations=100
            obnlm:h=12,patch=7,search=13,spacing=2,selection=0.6,gamma=0.5
            geodesic:window=7,sigma=3,contrast=10,prefilter=0.5
            """)
    void keepsItsPublishedDefaults(String full) {
        assertThat(FilterSpec.parse(full.substring(0, full.indexOf(':'))).fullText())
                .isEqualTo(full);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weiner                 | Did you mean 'wiener'?
            lsmv:windwo=3          | Did you mean 'window'?
            lsmv:window=4          | must be an odd number from 3 to 99, not '4'
            lsmv:iterations=1.5    | must be a whole number
            lsmv:noise=NaN         | must be auto or a number
            srad:step=2            | must be a number from 0.001 to 1
            srad:domain=db         | must be log or linear
            srad:step=0,5          | Decimals take a point
            srad:step              | is not name=value
            srad:step=1,STEP=0.5   | given twice
            """)
    void saysWhatIsWrong(String typed, String message) {
        assertThatThrownBy(() -> FilterSpec.parse(typed))
                .isInstanceOf(BadArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsTheNearestPixelInPlaceOfNanAndLeavesItOutOfStatistics() {
        Plane source = Planes.speckled(64, 40, 1);
        Plane holed = Plane.of(64, 40, (x, y) -> x < 35 ? source.get(x, y) : Double.NaN);
        Plane continued = Plane.of(64, 40, (x, y) -> source.get(Math.min(x, 34), y));
        Box finite = new Box(0, 0, 35, 40);
        FilterSpec spec = FilterSpec.parse("wiener");
        Plane expected = spec.apply(continued, Context.of(Mask.of(64, 40, finite::contains)));
        Planes.assertClose(spec.apply(holed, Context.whole(holed)).crop(finite), expected.crop(finite), 0);
    }

    @Test
    void changesNothingInAnEmptyArea() {
        Plane image = Planes.speckled(20, 18, 1);
        Context nowhere = Context.of(Mask.of(20, 18, (x, y) -> false));
        Planes.assertClose(FilterSpec.parse("lsmv").apply(image, nowhere), image, 0);
    }
}
