package org.despeckle.gui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import org.despeckle.gui.control.Controls;
import org.despeckle.gui.control.FilePicker;
import org.despeckle.gui.control.FilePicker.Kind;
import org.despeckle.gui.model.Display.Tile;
import org.despeckle.gui.model.Document;
import org.despeckle.gui.model.Outcome;
import org.despeckle.gui.model.Session;
import org.despeckle.gui.model.State;
import org.despeckle.gui.panel.Exporter;
import org.despeckle.gui.viewer.Screenshots;
import org.despeckle.image.BadArgumentException;
import org.despeckle.image.Progress;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.despeckle.io.ScanFiles;
import org.despeckle.io.file.OutputFile;
import org.despeckle.io.table.Table;
import org.despeckle.io.table.TableFiles;
import org.despeckle.study.Recipe;
import org.despeckle.study.figure.Montage;

/** Writes results, figures, plots and tables in the background, or copies them. */
final class Exports implements Exporter {
    private static final Kind PNG = Kind.of("PNG", "png");
    private static final Kind TIFF = Kind.of("TIFF", "tif", "tiff");
    private static final Kind DICOM = Kind.of("DICOM", "dcm");
    private static final List<Kind> CLIPS =
            List.of(TIFF, DICOM, Kind.of("Lossless AVI", "avi"), Kind.of("MP4, for ordinary players", "mp4"));
    private static final List<Kind> VOLUMES = List.of(
            Kind.of("NIfTI", "nii.gz", "nii"), Kind.of("NRRD", "nrrd"), Kind.of("MetaImage", "mha", "mhd"), TIFF);
    private static final Kind CSV = Kind.of("CSV", "csv");
    private static final Kind XLSX = Kind.of("Excel workbook", "xlsx");

    private final Session session;
    private final FilePicker picker;

    Exports(Session session, FilePicker picker) {
        this.session = session;
        this.picker = picker;
    }

    void result() {
        State state = session.bench().state().getValue();
        Scan scan = state.document().scan().withInfo(state.info());
        Recipe recipe = state.setup().recipe();
        export(
                "Export the result",
                state.setup().chain().ids(),
                (scan.info().isVolume() ? VOLUMES : scan.info().frames() > 1 ? CLIPS : List.of(PNG, TIFF, DICOM))
                        .stream().filter(kind -> holds(kind, scan.info())).toList(),
                (target, progress) ->
                        ScanFiles.write(recipe.apply(scan, progress), target, recipe.text(), Progress.NONE));
    }

    private static boolean holds(Kind kind, ScanInfo info) {
        try {
            ScanFiles.checkWritable(info, Path.of("result." + kind.extensions().get(0)));
            return true;
        } catch (BadArgumentException unfit) {
            return false;
        }
    }

    /** The pictures on show, labelled, at full resolution. */
    void figure() {
        List<Tile> tiles = session.tiles();
        ScanInfo info = session.bench().state().getValue().info();
        export(
                "Export the comparison figure",
                "comparison",
                List.of(PNG, TIFF),
                (target, progress) -> ScanFiles.write(montage(tiles, info), target, "", progress));
    }

    void copyFigure() {
        List<Tile> tiles = session.tiles();
        ScanInfo info = session.bench().state().getValue().info();
        session.jobs().lane().run("Copying", job -> montage(tiles, info), this::copy);
    }

    void copyResult() {
        Outcome outcome = session.bench().outcome().getValue();
        if (outcome != null) {
            copy(Scan.of(outcome.state().info(), outcome.current().frame()));
        }
    }

    private void copy(Scan picture) {
        Controls.copy(Screenshots.toImage(picture));
        session.notices().inform("Copied to the clipboard");
    }

    private static Scan montage(List<Tile> tiles, ScanInfo info) {
        return Montage.of(
                tiles.stream()
                        .map(tile -> new Montage.Panel(tile.title(), tile.frame(), tile.white()))
                        .toList(),
                info.spacing());
    }

    @Override
    public void table(String name, Table table) {
        export("Export the table", name, List.of(CSV, XLSX), (target, progress) -> TableFiles.write(table, target));
    }

    @Override
    public void plot(String name, Node chart, Table numbers) {
        Scan picture = Screenshots.toScan(Controls.snapshot(chart));
        export("Export the plot, or its numbers", name, List.of(PNG, CSV, XLSX), (target, progress) -> {
            if (PNG.matches(target.path())) {
                ScanFiles.write(picture, target, "", progress);
            } else {
                TableFiles.write(numbers, target);
            }
        });
    }

    void export(String title, String suffix, List<Kind> kinds, BiConsumer<OutputFile, Progress> write) {
        Document document = session.bench().document();
        picker.save(title, document.stem() + "-" + suffix, kinds)
                .ifPresent(file -> session.jobs().lane().stream("Saving", job -> {
                    write.accept(OutputFile.of(file, true, document.inputs()), job);
                    job.publish(() -> session.notices()
                            .inform("Saved " + file
                                    + (DICOM.matches(file)
                                            ? ". As DICOM, it keeps any patient details of the source."
                                            : "")));
                }));
    }
}
