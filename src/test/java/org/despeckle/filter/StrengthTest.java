package org.despeckle.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.despeckle.image.BadArgumentException;
import org.despeckle.image.Plane;
import org.despeckle.phantom.Phantoms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StrengthTest {
    private static final Plane CAROTID =
            Phantoms.named("carotid").simulate(1).speckled().frame(0).luminance();
    private static final Plane WALL = Plane.of(160, 112, (x, y) -> CAROTID.get(x + 300, y + 250));
    private static final Parameter.Whole PASSES = Parameter.iterations(2, 10);
    private static final FilterInfo PLAIN =
            FilterInfo.of("plain", "Plain", Family.values()[0], "Does nothing").withParameters(PASSES);

    static Stream<FilterSpec> filters() {
        return Filters.all().stream().map(FilterSpec::of);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void theMiddleIsTheDefaults(FilterSpec spec) {
        assertThat(spec.hasStrength()).isTrue();
        assertThat(spec.strength()).isEqualTo(0.5);
        assertThat(spec.withStrength(1).withStrength(0.5)).isEqualTo(spec);
        assertThat(spec.info().strengthParameters())
                .hasSizeBetween(1, 2)
                .isSubsetOf(spec.info().parameters());
    }

    @ParameterizedTest
    @MethodSource("filters")
    void everyRungIsValidAndFoundAgain(FilterSpec spec) {
        for (FilterSpec rung : rungs(spec)) {
            assertThat(FilterSpec.parse(rung.toString())).isEqualTo(rung);
            assertThat(rung.withStrength(rung.strength())).isEqualTo(rung);
        }
        assertThat(rungs(spec).stream().map(FilterSpec::strength).toList())
                .isSorted()
                .startsWith(0.0)
                .endsWith(1.0);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void theChangeGrowsWithStrength(FilterSpec spec) {
        List<Double> changes = rungs(spec).stream().map(StrengthTest::change).toList();
        assertThat(changes).isSorted().doesNotHaveDuplicates();
        assertThat(changes.get(0)).isPositive().isLessThan(0.8 * change(spec));
        assertThat(changes.get(changes.size() - 1)).isGreaterThan(1.1 * change(spec));
    }

    @Test
    void keepsOtherSettings() {
        assertThat(FilterSpec.parse("srad:iterations=7,step=0.1").withStrength(1))
                .hasToString("srad:iterations=120,step=0.1");
        assertThat(FilterSpec.parse("srad:step=0.1").strength()).isEqualTo(0.5);
    }

    @Test
    void typedSettingsTakeTheNearestPosition() {
        assertThat(nearest("srad:iterations=1")).isEqualTo("srad:iterations=3");
        assertThat(nearest("srad:iterations=31")).isEqualTo("srad");
        assertThat(nearest("srad:iterations=2000")).isEqualTo("srad:iterations=120");
        assertThat(nearest("tv:weight=58")).isEqualTo("tv:weight=60");
    }

    @Test
    void aParameterOfZeroStandsAtItsEnd() {
        assertThat(FilterSpec.parse("tv:weight=0").strength()).isZero();
        assertThat(FilterSpec.parse("lpnd:mae=0").strength()).isEqualTo(1);
    }

    @Test
    void refusesAStrengthOutOfRange() {
        for (double strength : new double[] {-0.1, 1.1, Double.NaN}) {
            assertThatThrownBy(() -> FilterSpec.parse("srad").withStrength(strength))
                    .isInstanceOf(BadArgumentException.class)
                    .hasMessageContaining("from 0 to 1");
        }
    }

    @Test
    void aFilterMayDeclareNone() {
        FilterSpec spec = FilterSpec.of(new Filter() {
            @Override
            public FilterInfo info() {
                return PLAIN;
            }

            @Override
            public Plane apply(Plane grey, Settings settings, Context context) {
                return grey.copy();
            }
        });
        assertThat(spec.hasStrength()).isFalse();
        assertThat(spec.strength()).isEqualTo(0.5);
        assertThat(spec.withStrength(1)).isEqualTo(spec);
    }

    @Test
    void refusesAFaultyDeclaration() {
        assertThatThrownBy(() -> PLAIN.withStrength(PASSES, "1 3")).hasMessageContaining("iterations");
        assertThatThrownBy(() -> PLAIN.withStrength(PASSES, "1 2 11")).hasMessageContaining("iterations");
        assertThatThrownBy(() -> PLAIN.withStrength(PASSES, "1 2 3").withStrength(Parameter.window(5), "3 5"))
                .hasMessageContaining("window");
    }

    private static String nearest(String text) {
        FilterSpec spec = FilterSpec.parse(text);
        return spec.withStrength(spec.strength()).toString();
    }

    private static List<FilterSpec> rungs(FilterSpec spec) {
        return IntStream.rangeClosed(0, 100)
                .mapToObj(percent -> spec.withStrength(percent / 100.0))
                .distinct()
                .toList();
    }

    /** The root mean square of what the filter removes. */
    private static double change(FilterSpec spec) {
        Plane result = spec.apply(WALL, Context.whole(WALL));
        double sum = 0;
        for (int y = 0; y < WALL.height(); y++) {
            for (int x = 0; x < WALL.width(); x++) {
                sum += Math.pow(result.get(x, y) - WALL.get(x, y), 2);
            }
        }
        return Math.sqrt(sum / (WALL.width() * WALL.height()));
    }
}
