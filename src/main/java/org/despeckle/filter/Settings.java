package org.despeckle.filter;

import java.util.HashMap;
import java.util.Map;

/** A valid value for each parameter of a filter. Immutable. */
public final class Settings {
    static final Settings DEFAULTS = new Settings(Map.of());

    /** The values that differ from their defaults, as formatted text by parameter id. */
    private final Map<String, String> changed;

    private Settings(Map<String, String> changed) {
        this.changed = changed;
    }

    public <T> T get(Parameter<T> parameter) {
        return parameter.parse(text(parameter)).orElseThrow();
    }

    /** The value as the command line takes it. */
    public String text(Parameter<?> parameter) {
        return changed.getOrDefault(parameter.id(), parameter.defaultText());
    }

    public boolean isDefault(Parameter<?> parameter) {
        return !changed.containsKey(parameter.id());
    }

    <T> Settings with(Parameter<T> parameter, T value) {
        Map<String, String> next = new HashMap<>(changed);
        next.put(parameter.id(), parameter.format(value));
        next.remove(parameter.id(), parameter.defaultText());
        return new Settings(Map.copyOf(next));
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
