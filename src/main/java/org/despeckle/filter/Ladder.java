package org.despeckle.filter;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.despeckle.image.Words;

/**
 * A filter's settings from subtle to strong. The defaults stand at position 0.5, and the rungs on either side of them
 * are spread evenly to 0 and to 1. Immutable.
 */
final class Ladder {
    static final Ladder NONE = new Ladder(Map.of());

    private static final double MIDDLE = 0.5;
    private static final double TINY = 1e-9;
    private static final double FAR = 100;

    /** Each parameter's value at every rung, as text. */
    private final Map<Parameter<?>, List<String>> values;

    private Ladder(Map<Parameter<?>, List<String>> values) {
        this.values = values;
    }

    /** This with one more parameter, whose values are separated by spaces. */
    Ladder with(Parameter<?> parameter, String rungs) {
        List<String> added = List.of(rungs.strip().split(" +"));
        Map<Parameter<?>, List<String>> next = new LinkedHashMap<>(values);
        next.put(parameter, added);
        Ladder ladder = new Ladder(next);
        if (added.size() != ladder.size()
                || added.stream().anyMatch(text -> parameter.parse(text).isEmpty())
                || ladder.defaultRung() < 0) {
            throw new IllegalArgumentException(
                    "The strengths of %s must be allowed values, one for each rung, with the defaults on one rung: %s"
                            .formatted(parameter.id(), rungs));
        }
        return ladder;
    }

    List<Parameter<?>> parameters() {
        return List.copyOf(values.keySet());
    }

    /** The settings moved to the rung nearest a position. */
    Settings move(Settings settings, double position) {
        if (values.isEmpty()) {
            return settings;
        }
        int middle = defaultRung();
        int reach = position < MIDDLE ? middle : size() - 1 - middle;
        return onRung(settings, middle + (int) Math.round((position - MIDDLE) / MIDDLE * reach));
    }

    /** The position of the rung that the settings are on, or else of the nearest. */
    double position(Settings settings) {
        int middle = defaultRung();
        int rung = IntStream.range(0, size())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(each -> distance(settings, onRung(settings, each)))
                        .thenComparingInt(each -> Math.abs(each - middle)))
                .orElse(middle);
        int reach = rung < middle ? middle : size() - 1 - middle;
        return rung == middle ? MIDDLE : MIDDLE + MIDDLE * (rung - middle) / reach;
    }

    private int size() {
        return values.values().stream().findFirst().map(List::size).orElse(0);
    }

    private int defaultRung() {
        return IntStream.range(0, size())
                .filter(rung -> onRung(Settings.DEFAULTS, rung).equals(Settings.DEFAULTS))
                .findFirst()
                .orElse(-1);
    }

    private Settings onRung(Settings settings, int rung) {
        Settings moved = settings;
        for (Map.Entry<Parameter<?>, List<String>> entry : values.entrySet()) {
            moved = set(moved, entry.getKey(), entry.getValue().get(rung));
        }
        return moved;
    }

    private static <T> Settings set(Settings settings, Parameter<T> parameter, String text) {
        return settings.with(parameter, parameter.parse(text).orElseThrow());
    }

    private double distance(Settings one, Settings other) {
        return values.keySet().stream()
                .mapToDouble(parameter -> distance(one.text(parameter), other.text(parameter)))
                .sum();
    }

    /** The log of their ratio, so that parameters of any size count alike. A word such as auto is far from all else. */
    private static double distance(String one, String other) {
        if (one.equals(other)) {
            return 0;
        }
        double a = Words.number(one).orElse(Double.NaN);
        double b = Words.number(other).orElse(Double.NaN);
        double distance = Math.abs(Math.log(Math.max(a, TINY) / Math.max(b, TINY)));
        return Double.isNaN(distance) ? FAR : distance;
    }
}
