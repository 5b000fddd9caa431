package org.despeckle.gui.control;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;

/** The operating system's file dialogs. */
public final class SystemFilePicker implements FilePicker {
    private final Window owner;
    private final Supplier<Optional<Path>> folder;

    /** {@code folder} gives the folder to start in. */
    public SystemFilePicker(Window owner, Supplier<Optional<Path>> folder) {
        this.owner = owner;
        this.folder = folder;
    }

    @Override
    public Optional<Path> open(String title, List<Kind> kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.getExtensionFilters().add(new ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        start().ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> save(String title, String stem, List<Kind> kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(stem);
        File typed = chooser.showSaveDialog(owner);
        if (typed == null) {
            return Optional.empty();
        }
        if (kinds.stream().anyMatch(kind -> kind.matches(typed.toPath()))) {
            return Optional.of(typed.toPath());
        }
        // Not every system adds the chosen kind's extension, and so none has asked about replacing that file.
        int chosen = Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
        Path file = Path.of(typed + "." + kinds.get(chosen).extensions().get(0));
        return Optional.of(file).filter(path -> !Files.exists(path) || mayReplace(path));
    }

    private boolean mayReplace(Path file) {
        Alert question = new Alert(Alert.AlertType.CONFIRMATION, file.getFileName() + " exists. Replace it?");
        question.initOwner(owner);
        question.setHeaderText(null);
        return question.showAndWait().filter(ButtonType.OK::equals).isPresent();
    }

    private Optional<File> start() {
        return folder.get().filter(Files::isDirectory).map(Path::toFile);
    }

    private FileChooser chooser(String title, List<Kind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        start().ifPresent(chooser::setInitialDirectory);
        for (Kind kind : kinds) {
            List<String> patterns = kind.extensions().stream()
                    .flatMap(end -> Stream.of("*." + end, "*." + end.toUpperCase(Locale.ROOT)))
                    .toList();
            chooser.getExtensionFilters().add(new ExtensionFilter(kind.name(), patterns));
        }
        return chooser;
    }
}
