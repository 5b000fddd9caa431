package org.despeckle.gui.panel;

import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.control.DataTable;
import org.despeckle.io.table.Table;
import org.kordamp.ikonli.feather.Feather;

/** A table under a bar that explains it and lets it be copied and exported. */
class TablePanel<R> extends BorderPane {
    final DataTable<R> table;
    private final VBox notes = new VBox();
    private final HBox bar;

    TablePanel(DataTable<R> table, Consumer<Table> export) {
        this.table = table;
        Button copy = Controls.button("Copy", Feather.COPY, "Copy the table, to paste into a spreadsheet", table::copy);
        copy.setId(table.getId() + "-copy");
        Button save = Controls.button(
                "Export…", Feather.DOWNLOAD, "Save the table as a file", () -> export.accept(table.toTable()));
        save.setId(table.getId() + "-export");
        notes.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(notes, Priority.ALWAYS);
        bar = new HBox(4, notes, copy, save);
        bar.getStyleClass().add("table-bar");
        setTop(bar);
        setCenter(table);
    }

    final void addNotes(Node... lines) {
        notes.getChildren().addAll(lines);
    }

    final void addButton(Node button) {
        bar.getChildren().add(1, button);
    }
}
