package org.despeckle.gui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterSpec;
import org.despeckle.image.Progress;
import org.jspecify.annotations.Nullable;

/** The open scan, the user's choices, and the result that follows from them. */
public final class Workbench {
    /** Changes as one, so that nobody sees one scan's regions on another. */
    public record State(Document document, Setup setup) {}

    private final ObjectProperty<State> state;
    private final ObjectProperty<@Nullable Result> result = new SimpleObjectProperty<>();
    private final Map<Filter, FilterSpec> lastSettings = new HashMap<>();
    private final ResultCache cache = new ResultCache();
    private final Jobs.Lane filtering;

    public Workbench(Document first, FilterSpec filter, Jobs jobs) {
        state = new SimpleObjectProperty<>(new State(first, new Setup(Chain.of(filter), List.of())));
        filtering = jobs.lane(() -> result.set(null));
        refilter();
    }

    public ObservableValue<State> state() {
        return state;
    }

    public Document document() {
        return state.get().document();
    }

    public Setup setup() {
        return state.get().setup();
    }

    /** The last result to arrive; null before the first for a scan, and after a failure or cancellation. */
    public ObservableValue<@Nullable Result> result() {
        return result;
    }

    /** Shows another scan with the same filter. Regions belong to the scan they were drawn on. */
    public void open(Document document) {
        Document old = document();
        result.set(null);
        state.set(new State(document, setup().withMarks(List.of())));
        refilter();
        old.scan().close();
    }

    /** Applies a filter with the settings it was last given. */
    public void choose(Filter filter) {
        choose(lastSettings.getOrDefault(filter, FilterSpec.of(filter)));
    }

    public void choose(FilterSpec filter) {
        lastSettings.put(filter.filter(), filter);
        edit(setup -> setup.withChain(Chain.of(filter)));
    }

    /** The filter whose settings are on show. */
    public FilterSpec chosen() {
        return setup().chain().filters().get(0);
    }

    public void edit(UnaryOperator<Setup> change) {
        state.set(new State(document(), change.apply(setup())));
        refilter();
    }

    /** The result of any chain under a state's other choices. Slow; safe on any thread. */
    Result compute(State from, Chain chain, Progress progress) {
        return cache.get(from.document(), from.setup().withChain(chain), progress);
    }

    private void refilter() {
        State now = state.get();
        Chain chain = now.setup().chain();
        filtering.run("Filtering", job -> compute(now, chain, job), result::set);
    }
}
