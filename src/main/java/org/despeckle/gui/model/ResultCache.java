package org.despeckle.gui.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.despeckle.image.Frame;
import org.despeckle.image.Progress;
import org.despeckle.image.Scan;
import org.despeckle.study.Recipe;

/** Filters stills and keeps the latest results, so that going back to a filter is instant. Thread-safe. */
final class ResultCache {
    private record Key(Scan still, Recipe recipe) {}

    private final long budget = Math.min(Runtime.getRuntime().maxMemory() / 6, 512L << 20);
    private final Map<Key, Frame> frames = new LinkedHashMap<>(16, 0.75f, true);

    Frame get(Scan still, Recipe recipe, Progress progress) {
        Key key = new Key(still, recipe);
        Frame frame;
        synchronized (frames) {
            frame = frames.get(key);
        }
        if (frame == null) {
            frame = key.recipe().apply(key.still(), progress).frame(0);
            keep(key, frame);
        }
        return frame;
    }

    private void keep(Key key, Frame frame) {
        long planes = frame.isColour() ? 4 : 1;
        long bytes = planes
                * Float.BYTES
                * frame.luminance().width()
                * frame.luminance().height();
        synchronized (frames) {
            frames.keySet().removeIf(other -> !other.still().equals(key.still()));
            frames.put(key, frame);
            while (frames.size() * bytes > budget) {
                frames.remove(frames.keySet().iterator().next());
            }
        }
    }
}
