package org.despeckle.gui.panel;

import java.util.function.Consumer;
import javafx.scene.control.TableRow;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.control.DataTable;
import org.despeckle.gui.model.Scoreboard;
import org.despeckle.gui.model.Scoreboard.TextureRow;
import org.despeckle.io.table.Table;

/** The texture features of the original beside those of the result. */
public final class TexturePanel extends TablePanel<TextureRow> {

    public TexturePanel(Scoreboard scores, Consumer<Table> export) {
        super(new DataTable<>("texture", "Texture features", scores.texture()), export);
        table.addText(
                "Family",
                "The method that the feature belongs to",
                260,
                row -> row.feature().family());
        table.addText(
                "Feature",
                "Rest the pointer on a row for its meaning",
                260,
                row -> row.feature().label());
        table.export("feature", row -> row.feature().id());
        table.addNumber("original", "Original", "The feature before filtering", TextureRow::original)
                .setPrefWidth(120);
        table.addNumber("filtered", "Filtered", "The feature after the current filter", TextureRow::filtered)
                .setPrefWidth(120);
        table.addNumber(
                "change_percent",
                "Change (%)",
                "Filtered minus original, in per cent of the original",
                TextureRow::change);
        table.setRowFactory(ignored -> {
            TableRow<TextureRow> row = new TableRow<>();
            row.tooltipProperty()
                    .bind(row.itemProperty()
                            .map(item -> Controls.tooltip(item.feature().description())));
            return row;
        });
        addNotes(
                Controls.note("Texture of the filtered area on 256 grey levels. Use Filter here to measure one part."));
    }
}
