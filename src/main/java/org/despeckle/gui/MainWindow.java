package org.despeckle.gui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Objects;
import javafx.application.Application;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.despeckle.gui.control.FilePicker;
import org.despeckle.gui.model.Session;
import org.despeckle.gui.model.Workbench;
import org.despeckle.gui.panel.FilterPanel;
import org.despeckle.gui.panel.MetricsPanel;
import org.despeckle.gui.panel.NoticeBar;
import org.despeckle.gui.panel.StatusBar;
import org.despeckle.gui.panel.TexturePanel;
import org.despeckle.gui.viewer.Viewer;

/** Lays the window out: filters on the left, pictures in the middle, tables below them. */
final class MainWindow {
    private static final double SIDE_WIDTH = 300;

    private final Session session;
    private final FileActions files;

    MainWindow(Stage stage, Session session, FilePicker picker) {
        this.session = session;
        files = new FileActions(session, picker);
        Workbench bench = session.bench();
        Viewer viewer = new Viewer(bench);
        FilterPanel side = new FilterPanel(bench);

        side.setPrefWidth(SIDE_WIDTH);
        BorderPane root = new BorderPane(
                centre(viewer),
                new VBox(new Menus(stage, session, files, viewer.viewport()), new Tools(bench, files, viewer)),
                null,
                new StatusBar(bench, session.jobs(), viewer.pointer()),
                side);

        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("despeckle.css"))
                        .toExternalForm());
        acceptDrops(scene);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                viewer.drawing().set(null);
                session.notices().dismiss();
            }
        });
        // The arrow keys go back to the filters after any work on the pictures.
        viewer.setOnMouseClicked(event -> side.focusList());
        stage.setScene(scene);
        bench.state().subscribe(state -> stage.setTitle(state.document().name() + " – Despeckle"));
        side.focusList();
    }

    void open(Path file) {
        files.open(file);
    }

    private Node centre(Viewer viewer) {
        StackPane pictures = new StackPane(viewer, new NoticeBar(session.notices()));
        pictures.setAlignment(Pos.BOTTOM_CENTER);
        TabPane tables = new TabPane(
                new Tab(
                        "Metrics",
                        new MetricsPanel(session.bench(), session.scores(), t -> files.exportTable("metrics", t))),
                new Tab("Texture", new TexturePanel(session.scores(), t -> files.exportTable("texture", t))));
        tables.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tables.getStyleClass().add(Styles.DENSE);
        SplitPane split = new SplitPane(pictures, tables);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.64);
        return split;
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> open(file.toPath()));
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
    }
}
