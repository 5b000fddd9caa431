package org.despeckle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.despeckle.image.Scan;
import org.despeckle.io.table.Table;
import org.despeckle.measure.texture.TextureFeature;
import org.despeckle.study.Yardstick;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "texture",
        description = "Measure the 61 texture features of an image or a part of it.",
        footer = {
            "  despeckle texture scan.png --roi plaque.roi",
            "  despeckle texture smooth.png --roi rect:100,80,64,64 --format csv > features.csv"
        })
final class TextureCommand extends Job {
    @Parameters(paramLabel = "IN", description = "The image to measure.")
    Path file;

    @Mixin
    AreaOption area;

    @Mixin
    Format.Choice choice;

    @Mixin
    InputOptions input;

    @Override
    void work(Terminal terminal) {
        Scan still = input.stills(List.of(file), terminal).get(0);
        Yardstick yardstick = new Yardstick(still, null, area.measured(still, terminal), List.of());
        Map<TextureFeature, Double> values = yardstick.texture(still.frame(0).luminance());
        List<List<Object>> rows = new ArrayList<>();
        values.forEach((feature, value) -> rows.add(List.of(feature.id(), value, feature.family(), feature.label())));
        Table forPeople = new Table(List.of("feature", "value", "family", "name"), rows);
        terminal.print(choice.format.print(values, TextureFeature::id, forPeople));
    }
}
