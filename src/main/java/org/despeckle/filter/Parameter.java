package org.despeckle.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.despeckle.image.Words;

/** One setting of a filter. Its kind tells a front end which control to show. */
public sealed interface Parameter<T> {

    /** The name on the command line. */
    String id();

    /** The name in the window, with its unit if it has one. */
    String label();

    /** What it means, and what raising it does. */
    String help();

    T defaultValue();

    /** What is allowed, to follow "must be": "an odd number from 3 to 99". */
    String allowed();

    /** Empty if the text is not an allowed value. */
    Optional<T> parse(String text);

    /** Text that {@link #parse} reads back. */
    String format(T value);

    default String defaultText() {
        return format(defaultValue());
    }

    /** The usual side of a square window. */
    static Whole window(int side) {
        return window(side, 99);
    }

    /** The side of a square window, for a filter that would take too long beyond {@code most}. */
    static Whole window(int side, int most) {
        String help = "Side of the square of neighbours. Larger smooths more.";
        return new Whole("window", "Window (px)", help, side, new Range(3, most), true);
    }

    /** The usual number of passes. */
    static Whole iterations(int count, int most) {
        String help = "How many times the filter is applied. More smooths more.";
        return new Whole("iterations", "Iterations", help, count, new Range(1, most), false);
    }

    /** A whole number, odd if it is the side of a window. */
    record Whole(String id, String label, String help, Integer defaultValue, Range range, boolean odd)
            implements Parameter<Integer> {
        @Override
        public String allowed() {
            return (odd ? "an odd number " : "a whole number ") + range;
        }

        @Override
        public Optional<Integer> parse(String text) {
            return number(text, range)
                    .filter(value -> value % 1 == 0 && !(odd && value % 2 == 0))
                    .map(Double::intValue);
        }

        @Override
        public String format(Integer value) {
            return value.toString();
        }
    }

    /** A real number. */
    record Real(String id, String label, String help, Double defaultValue, Range range) implements Parameter<Double> {
        @Override
        public String allowed() {
            return "a number " + range;
        }

        @Override
        public Optional<Double> parse(String text) {
            return number(text, range);
        }

        @Override
        public String format(Double value) {
            return Words.of(value);
        }
    }

    /** A real number that the filter estimates unless it is given. A control offers {@code typical} first. */
    record Auto(String id, String label, String help, double typical, Range range)
            implements Parameter<OptionalDouble> {
        @Override
        public OptionalDouble defaultValue() {
            return OptionalDouble.empty();
        }

        @Override
        public String allowed() {
            return "auto or a number " + range;
        }

        @Override
        public Optional<OptionalDouble> parse(String text) {
            return text.strip().equalsIgnoreCase("auto")
                    ? Optional.of(OptionalDouble.empty())
                    : number(text, range).map(OptionalDouble::of);
        }

        @Override
        public String format(OptionalDouble value) {
            return value.isPresent() ? Words.of(value.getAsDouble()) : "auto";
        }
    }

    /** One or more real numbers, written 0.1/1/0.1. */
    record Reals(String id, String label, String help, List<Double> defaultValue, Range range)
            implements Parameter<List<Double>> {
        @Override
        public String allowed() {
            return "numbers " + range + " with / between them";
        }

        @Override
        public Optional<List<Double>> parse(String text) {
            String[] parts = text.split("/", -1);
            List<Double> values = Arrays.stream(parts)
                    .flatMap(part -> number(part, range).stream())
                    .toList();
            return values.size() == parts.length ? Optional.of(values) : Optional.empty();
        }

        @Override
        public String format(List<Double> values) {
            return String.join("/", values.stream().map(Words::of).toList());
        }
    }

    /** One of an enum's constants, written in lower case. */
    record Choice<E extends Enum<E>>(String id, String label, String help, E defaultValue) implements Parameter<E> {
        public List<String> options() {
            return constants().stream().map(this::format).toList();
        }

        private List<E> constants() {
            return Arrays.asList(defaultValue.getDeclaringClass().getEnumConstants());
        }

        @Override
        public String allowed() {
            return String.join(" or ", options());
        }

        @Override
        public Optional<E> parse(String text) {
            return constants().stream()
                    .filter(constant -> constant.name().equalsIgnoreCase(text.strip()))
                    .findFirst();
        }

        @Override
        public String format(E value) {
            return value.name().toLowerCase(Locale.ROOT);
        }
    }

    private static Optional<Double> number(String text, Range range) {
        double number = Words.number(text).orElse(Double.NaN);
        return range.contains(number) ? Optional.of(number) : Optional.empty();
    }
}
