package org.despeckle.gui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.despeckle.gui.Scans;
import org.despeckle.gui.drawing.Mark;
import org.despeckle.gui.drawing.Role;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Point;
import org.despeckle.image.Spacing;
import org.despeckle.measure.wall.Anchor;
import org.despeckle.phantom.Phantoms;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
    @TempDir
    Path root;

    private Path project;

    @BeforeEach
    void layOutVersion1() throws IOException {
        Path scans = Files.createDirectories(root.resolve("visit/scans"));
        Scans.write(scans.resolve("a.png"), Planes.speckled(48, 40, 1));
        Scans.write(scans.resolve("clean.png"), Planes.speckled(48, 40, 2));
        project =
                Files.copy(Path.of("src/test/resources/saved/project-1.despeckle"), root.resolve("visit/a.despeckle"));
    }

    @Test
    void readsVersion1Whole() {
        State state = Project.open(project);
        assertThat(state.document().inputs())
                .extracting(file -> file.getFileName().toString())
                .containsExactly("a.png", "clean.png");
        assertThat(state.info().white()).isEqualTo(250);
        assertThat(state.info().spacing()).isEqualTo(new Spacing(0.05, 0.1));
        assertThat(state.setup().chain().text()).isEqualTo("lsmv:window=7 + gaussian");
        assertThat(state.setup().pins()).extracting(Chain::text).containsExactly("median:window=3");
        assertThat(state.markup().guides().anchors(0)).containsExactly(new Anchor(true, new Point(12.5, 30)));
        assertThat(state.markup().guides().seed()).contains(new Point(17, 16));
        assertThat(state.markup().wholeImage()).isTrue();
        assertThat(state.markup().levels()).isEqualTo(new Markup.Levels(2, 185));
        assertThat(state.markup().drawings().marks()).extracting(Mark::role).containsExactlyInAnyOrder(Role.values());
        assertThat(state.markup().drawings().marks().get(0).name()).isEqualTo("Wall");
        assertThat(state.markup().drawings().callipers().get(0).length(state.info()))
                .isEqualTo("0.50 mm");
    }

    @Test
    void survivesMovingItsFolderOrItselfAlone() throws IOException {
        State before = Project.open(project);
        Project.save(before, project);
        Path alone = Files.copy(project, root.resolve("alone.despeckle"));
        assertThat(Project.open(alone).setup()).isEqualTo(before.setup());

        Path moved = Files.move(root.resolve("visit"), root.resolve("archive"));
        State after = Project.open(moved.resolve("a.despeckle"));
        assertThat(after.setup()).isEqualTo(before.setup());
        assertThat(after.document().source().file()).isEqualTo(moved.resolve("scans/a.png"));
    }

    @Test
    void remembersASampleWithItsTruth() {
        Setup setup = Project.open(project).setup().withMarkup(Markup.NONE);
        Project.save(new State(Document.sample(Phantoms.named("cysts")), setup), project);
        State state = Project.open(project);
        assertThat(state.document().source().sample()).isEqualTo("cysts");
        assertThat(state.document().truth()).isNotNull();
        assertThat(state.setup()).isEqualTo(setup);
    }

    @Test
    void aMissingScanOrADamagedFileIsExplained() throws IOException {
        Files.delete(root.resolve("visit/scans/a.png"));
        assertThatThrownBy(() -> Project.open(project))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContainingAll("a.despeckle", "a.png");
        Files.writeString(project, "{\"format\":\"despeckle-project\",\"version\":1}");
        assertThatThrownBy(() -> Project.open(project)).hasMessageContaining("damaged");
    }
}
