package org.despeckle.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.despeckle.testing.Planes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered filter promises. */
class FilterContractTest {
    private static final Plane IMAGE = Planes.speckled(67, 101, 3);

    static Stream<FilterSpec> filters() {
        return Filters.all().stream().map(FilterSpec::of);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void leavesAFlatImageUnchanged(FilterSpec spec) {
        double tolerance = spec.info().id().equals("sbf") ? 0.5 : 1e-3;
        for (int level : new int[] {0, 1, 100, 255}) {
            Plane flat = Plane.of(37, 21, (x, y) -> level);
            Planes.assertClose(run(spec, flat), flat, tolerance);
        }
    }

    @ParameterizedTest
    @MethodSource("filters")
    void givesFiniteResultsOnTinyImages(FilterSpec spec) {
        for (int[] size : new int[][] {{1, 1}, {40, 1}, {1, 40}, {2, 2}, {3, 17}, {16, 16}}) {
            assertFinite(spec, Planes.speckled(size[0], size[1], 5));
        }
    }

    @ParameterizedTest
    @MethodSource("filters")
    void givesFiniteResultsBeyondBlackAndWhite(FilterSpec spec) {
        assertFinite(spec, Plane.of(35, 33, (x, y) -> 8 * IMAGE.get(x, y) - 900));
    }

    @ParameterizedTest
    @MethodSource("filters")
    void givesFiniteResultsAtTheEndsOfEachRange(FilterSpec spec) {
        Plane image = Plane.of(21, 18, (x, y) -> x < 4 ? 0 : IMAGE.get(x, y));
        for (Parameter<?> parameter : spec.info().parameters()) {
            for (String value : extremes(parameter)) {
                assertFinite(spec.with(parameter.id(), value), image);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("filters")
    void keepsNonFinitePixelsWithoutSpreadingThem(FilterSpec spec) {
        Plane image = IMAGE.copy();
        image.set(0, 0, Float.NaN);
        image.set(20, 30, Float.NaN);
        image.set(21, 30, Float.POSITIVE_INFINITY);
        image.set(66, 70, Float.NEGATIVE_INFINITY);
        Plane result = run(spec, image);
        Planes.assertClose(result, image, 255);
        assertThat(result.get(20, 30)).isNaN();
        Plane nothing = Plane.of(5, 4, (x, y) -> Double.NaN);
        Planes.assertClose(run(spec, nothing), nothing, 0);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void leavesItsInputAloneAndGivesTheSameBitsOnAnyThreads(FilterSpec spec) {
        Plane input = IMAGE.copy();
        Plane serial = Parallel.withThreads(1, () -> run(spec, input));
        for (int threads : new int[] {2, 5}) {
            Planes.assertClose(Parallel.withThreads(threads, () -> run(spec, input)), serial, 0);
        }
        Planes.assertClose(input, IMAGE, 0);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void reportsRisingProgressAndStopsWhenCancelled(FilterSpec spec) {
        List<Double> heard = Collections.synchronizedList(new ArrayList<>());
        Parallel.withThreads(3, () -> spec.apply(IMAGE, Context.whole(IMAGE).withProgress(heard::add)));
        assertThat(heard).isSorted().startsWith(0.0).endsWith(1.0).anyMatch(done -> done > 0 && done < 1);

        AtomicInteger refusals = new AtomicInteger();
        Context cancelling = Context.whole(IMAGE).withProgress(done -> {
            if (done > 0) {
                refusals.incrementAndGet();
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> Parallel.withThreads(3, () -> spec.apply(IMAGE, cancelling)))
                .isInstanceOf(CancellationException.class);
        assertThat(refusals.get()).as("at most once a thread").isBetween(1, 3);
    }

    @ParameterizedTest
    @MethodSource("filters")
    void isDescribedAndAnswersToAllItsNames(FilterSpec spec) {
        FilterInfo info = spec.info();
        assertThat(info.id()).matches("[a-z][a-z0-9]*");
        assertThat(info.name()).hasSizeBetween(3, 24);
        assertThat(info.purpose()).hasSizeBetween(10, 59);
        assertThat(info.source()).isNotBlank();
        assertThat(filters().filter(other -> other.info().name().equals(info.name())))
                .hasSize(1);
        Stream.concat(Stream.of(info.id(), info.bookName()), info.aliases().stream())
                .filter(name -> !name.isEmpty())
                .forEach(name ->
                        assertThat(Filters.named(name.toUpperCase(Locale.ROOT))).isSameAs(spec.filter()));
        assertThat(info.parameters()).extracting(Parameter::id).doesNotHaveDuplicates();
        for (Parameter<?> parameter : info.parameters()) {
            assertThat(parameter.label()).isNotBlank();
            assertThat(parameter.help()).endsWith(".");
        }
        assertThat(FilterSpec.parse(spec.fullText())).isEqualTo(spec);
    }

    private static List<String> extremes(Parameter<?> parameter) {
        if (parameter instanceof Parameter.Choice<?> choice) {
            return choice.options();
        }
        if (parameter instanceof Parameter.Reals reals) {
            return List.of(
                    String.valueOf(reals.range().min()),
                    String.valueOf(reals.range().max()));
        }
        Range range = parameter instanceof Parameter.Whole whole
                ? whole.range()
                : parameter instanceof Parameter.Real real ? real.range() : ((Parameter.Auto) parameter).range();
        return List.of(String.valueOf(range.min()), String.valueOf(range.max()));
    }

    private static void assertFinite(FilterSpec spec, Plane image) {
        Plane result = run(spec, image);
        assertThat(result.bounds()).isEqualTo(image.bounds());
        Mask finite = Mask.of(image.width(), image.height(), (x, y) -> Float.isFinite(result.get(x, y)));
        assertThat(finite.isAll()).as("%s on %s", spec, image.bounds().size()).isTrue();
    }

    private static Plane run(FilterSpec spec, Plane image) {
        return spec.apply(image, Context.whole(image));
    }
}
