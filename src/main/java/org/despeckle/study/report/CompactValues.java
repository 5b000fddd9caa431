package org.despeckle.study.report;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An immutable, ordered copy of numbers by id, at 8 bytes each: a study's many rows share their table of ids. */
final class CompactValues extends AbstractMap<String, Double> {
    /** One entry for each combination of columns, of which there are few. */
    private static final Map<List<String>, Map<String, Integer>> LAYOUTS = new ConcurrentHashMap<>();

    private final Map<String, Integer> places;
    private final double[] numbers;

    CompactValues(Map<String, Double> values) {
        places = LAYOUTS.computeIfAbsent(List.copyOf(values.keySet()), CompactValues::layout);
        numbers = values.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public boolean containsKey(Object id) {
        return places.containsKey(id);
    }

    @Override
    public @Nullable Double get(Object id) {
        Integer place = places.get(id);
        return place == null ? null : numbers[place];
    }

    @Override
    public Set<Entry<String, Double>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return numbers.length;
            }

            @Override
            public Iterator<Entry<String, Double>> iterator() {
                return places.entrySet().stream()
                        .map(place -> Map.entry(place.getKey(), numbers[place.getValue()]))
                        .iterator();
            }
        };
    }

    private static Map<String, Integer> layout(List<String> ids) {
        Map<String, Integer> places = new LinkedHashMap<>();
        ids.forEach(id -> places.put(id, places.size()));
        return Collections.unmodifiableMap(places);
    }
}
