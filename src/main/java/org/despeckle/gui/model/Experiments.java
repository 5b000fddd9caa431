package org.despeckle.gui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.despeckle.filter.FilterSpec;
import org.despeckle.measure.Metric;
import org.despeckle.study.Sweep;
import org.despeckle.study.Yardstick;
import org.despeckle.study.figure.Plot;
import org.despeckle.study.tune.Tuner;

/** Tries many settings of the chosen filter: to find the best, or to plot them. A change of mind stops either. */
public final class Experiments {
    /** Every metric for each value of one parameter. */
    public record Swept(Sweep sweep, List<Map<Metric, Double>> values) {
        public Plot plot(Metric metric) {
            return sweep.plot(
                    metric,
                    values.stream()
                            .map(row -> row.getOrDefault(metric, Double.NaN))
                            .toList());
        }
    }

    private final Workbench bench;
    private final Notices notices;
    private final Jobs.Lane lane;

    public Experiments(Workbench bench, Jobs jobs, Notices notices) {
        this.bench = bench;
        this.notices = notices;
        lane = jobs.lane();
        bench.state().addListener((state, before, now) -> lane.stop());
    }

    public void tune() {
        State state = bench.state().getValue();
        Document document = state.document();
        FilterSpec start = FilterSpec.of(bench.chosen().filter());
        lane.run(
                "Choosing settings",
                job -> Tuner.tune(
                        document.scan(),
                        document.index(),
                        document.truth(),
                        state.preparation(),
                        start,
                        Metric.PSNR,
                        job),
                tuned -> {
                    bench.choose(tuned.spec());
                    notices.inform(tuned.explanation());
                });
    }

    /** {@code values} is written as on the command line: 1..10 or 3|5|7. */
    public void sweep(String parameter, String values, Consumer<Swept> done) {
        State state = bench.state().getValue();
        lane.run(
                "Sweeping",
                job -> {
                    Sweep sweep = Sweep.of(state.setup().chosen(), parameter, values);
                    Yardstick yardstick = state.yardstick();
                    List<Map<Metric, Double>> measured = new ArrayList<>();
                    for (FilterSpec spec : sweep.specs()) {
                        Chain chain = state.setup().withChosen(spec).chain();
                        Result result = bench.compute(
                                state,
                                chain,
                                job.part(measured.size(), sweep.specs().size()));
                        measured.add(yardstick.measure(result.frame().luminance(), List.of(Metric.values())));
                    }
                    return new Swept(sweep, measured);
                },
                done);
    }
}
