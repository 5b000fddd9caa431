package org.despeckle.filter;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A valid value for each parameter of a filter. Immutable, and equal to any with the same values. */
public final class Settings {
    static final Settings DEFAULTS = new Settings(Map.of(), Set.of());

    /** The values that differ from their defaults, as formatted text by parameter id. */
    private final Map<String, String> changed;

    /** The ids that were given a value, even their default, which a default for 3D must then not replace. */
    private final Set<String> given;

    private Settings(Map<String, String> changed, Set<String> given) {
        this.changed = changed;
        this.given = given;
    }

    public <T> T get(Parameter<T> parameter) {
        return parameter.parse(text(parameter)).orElseThrow();
    }

    /** The value as the command line takes it. */
    public String text(Parameter<?> parameter) {
        return changed.getOrDefault(parameter.id(), parameter.defaultText());
    }

    /** @hidden */
    public boolean isDefault(Parameter<?> parameter) {
        return !changed.containsKey(parameter.id());
    }

    <T> Settings with(Parameter<T> parameter, T value) {
        Map<String, String> next = new HashMap<>(changed);
        next.put(parameter.id(), parameter.format(value));
        next.remove(parameter.id(), parameter.defaultText());
        Set<String> nextGiven = new HashSet<>(given);
        nextGiven.add(parameter.id());
        return new Settings(Map.copyOf(next), Set.copyOf(nextGiven));
    }

    /**
     * Whether a value was stated, even the default.
     *
     * @hidden
     */
    public boolean isGiven(Parameter<?> parameter) {
        return given.contains(parameter.id());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings settings && changed.equals(settings.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }
}
