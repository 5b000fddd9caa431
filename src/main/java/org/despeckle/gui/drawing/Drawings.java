package org.despeckle.gui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.despeckle.image.Region;

/** Everything drawn on one scan, oldest first. */
public record Drawings(List<Drawn> items) {
    public static final Drawings NONE = new Drawings(List.of());

    public Drawings {
        items = List.copyOf(items);
    }

    public List<Mark> marks() {
        return ofType(Mark.class);
    }

    public List<Calliper> callipers() {
        return ofType(Calliper.class);
    }

    public Optional<Region> region(Role role) {
        return marks().stream()
                .filter(mark -> mark.role() == role)
                .map(Mark::region)
                .findFirst();
    }

    /** Adds an item. A region takes the place of any other with its role, and gets a number if it has none. */
    public Drawings with(Drawn item) {
        List<Drawn> next = new ArrayList<>(items);
        next.removeIf(other -> rivals(other, item));
        next.add(named(item));
        return new Drawings(next);
    }

    /** Replaces an item. Another region that had its new role stays, without the role. */
    public Drawings replace(Drawn old, Drawn item) {
        List<Drawn> next = new ArrayList<>(items);
        int index = next.indexOf(old);
        next.replaceAll(other -> rivals(other, item) ? named(((Mark) other).withRole(Role.NONE)) : other);
        if (index >= 0) {
            next.set(index, item);
        }
        return new Drawings(next);
    }

    public Drawings without(Drawn item) {
        List<Drawn> next = new ArrayList<>(items);
        next.remove(item);
        return new Drawings(next);
    }

    public Drawings without(Role role) {
        return new Drawings(items.stream()
                .filter(item -> !(item instanceof Mark mark && mark.role() == role))
                .toList());
    }

    private Drawn named(Drawn item) {
        if (!(item instanceof Mark mark)
                || mark.role() != Role.NONE
                || !mark.name().isEmpty()) {
            return item;
        }
        List<String> taken = marks().stream().map(Mark::name).toList();
        return mark.withName(IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "Region " + i)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow());
    }

    private static boolean rivals(Drawn a, Drawn b) {
        return a instanceof Mark one && b instanceof Mark two && one.role() == two.role() && one.role() != Role.NONE;
    }

    private <T> List<T> ofType(Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
