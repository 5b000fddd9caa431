package org.despeckle.gui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.despeckle.gui.control.FilePicker;
import org.despeckle.gui.control.FilePicker.Kind;
import org.despeckle.gui.model.Document;
import org.despeckle.gui.model.Jobs;
import org.despeckle.gui.model.Session;
import org.despeckle.gui.model.Setup;
import org.despeckle.image.Depth;
import org.despeckle.image.Progress;
import org.despeckle.io.ScanFiles;
import org.despeckle.io.file.OutputFile;
import org.despeckle.io.table.Table;
import org.despeckle.io.table.TableFormat;
import org.despeckle.phantom.Phantom;
import org.despeckle.study.Recipe;

/** Opening and exporting. Both run in the background, and a failure leaves the window as it was. */
final class FileActions {
    private static final Kind IMAGES = Kind.of("Images", "png", "tif", "tiff", "jpg", "jpeg", "bmp");
    private static final Kind PNG = Kind.of("PNG", "png");
    private static final Kind TIFF = Kind.of("TIFF", "tif", "tiff");

    private final Session session;
    private final FilePicker picker;
    private final Jobs.Lane opening;

    FileActions(Session session, FilePicker picker) {
        this.session = session;
        this.picker = picker;
        opening = session.jobs().lane();
    }

    void open() {
        picker.open("Open a scan", List.of(IMAGES)).ifPresent(this::open);
    }

    void open(Path file) {
        opening.run("Opening", job -> Document.open(file), document -> {
            show(document);
            session.preferences().addRecent(file);
        });
    }

    void open(Phantom sample) {
        opening.run("Simulating", job -> Document.sample(sample), this::show);
    }

    private void show(Document document) {
        session.notices().dismiss();
        session.bench().open(document);
    }

    void exportResult() {
        Document document = session.bench().document();
        Setup setup = session.bench().setup();
        Recipe recipe = setup.recipe();
        boolean fitsPng =
                document.info().depth() != Depth.FLOAT && document.info().frames() == 1;
        export(
                "Export the result",
                setup.chain().ids(),
                fitsPng ? List.of(PNG, TIFF) : List.of(TIFF),
                (target, progress) ->
                        ScanFiles.write(recipe.apply(document.scan(), progress), target, recipe.text(), progress));
    }

    void exportTable(String name, Table table) {
        export(
                "Export the table",
                name,
                List.of(Kind.of("CSV", "csv")),
                (target, progress) -> target.writeText(TableFormat.csv(table)));
    }

    private void export(String title, String suffix, List<Kind> kinds, BiConsumer<OutputFile, Progress> write) {
        Document document = session.bench().document();
        picker.save(title, document.stem() + "-" + suffix, kinds)
                .ifPresent(file -> session.jobs()
                        .lane()
                        .run(
                                "Saving",
                                job -> {
                                    write.accept(OutputFile.of(file, true, document.inputs()), job);
                                    return file;
                                },
                                saved -> session.notices().inform("Saved " + saved)));
    }
}
