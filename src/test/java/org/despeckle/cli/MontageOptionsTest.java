package org.despeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.despeckle.image.Box;
import org.despeckle.image.Plane;
import org.junit.jupiter.api.Test;

class MontageOptionsTest extends Workspace {
    /** Where the picture's top left corner lies in the figure, counted in reading order; −1 if it is not there. */
    private static int find(Plane picture, Plane figure) {
        for (int y = 0; y + picture.height() <= figure.height(); y++) {
            for (int x = 0; x + picture.width() <= figure.width(); x++) {
                Plane part = figure.crop(new Box(x, y, picture.width(), picture.height()));
                int row = 0;
                while (row < picture.height() && Arrays.equals(part.row(row), picture.row(row))) {
                    row++;
                }
                if (row == picture.height()) {
                    return y * figure.width() + x;
                }
            }
        }
        return -1;
    }

    @Test
    void holdsTheOriginalTheReferenceAndEachResultInOrder() throws IOException {
        run("apply ~in.png -f gaussian -o ~clean.png").succeeds();
        run("apply ~in.png -f lee -o ~lee.png").succeeds();
        String line = "compare ~in.png -f lee --reference ~clean.png";
        assertThat(run(line + " --montage ~m.png").succeeds().out())
                .isEqualTo(run(line).out());
        Plane figure = read("m.png");
        assertThat(new int[] {find(IN, figure), find(read("clean.png"), figure), find(read("lee.png"), figure)})
                .doesNotContain(-1)
                .isSorted();
    }

    @Test
    void replacesOnlyWhenForcedAndNeverAnInput() throws IOException {
        Files.copy(folder.resolve("in.png"), folder.resolve("m.png"));
        run("compare ~in.png -f lee --montage ~m.png").fails(1, "m.png", "--force");
        run("compare ~in.png -f lee --montage ~in.png --force").fails(1, "is an input");
        run("compare ~in.png -f lee --region ~m.png --montage ~m.png --force").fails(1, "is an input");
        run("compare ~in.png -f lee --montage ~m.png --force").succeeds();
        assertThat(read("m.png").width()).isGreaterThan(2 * IN.width());
    }

    @Test
    void refusesTooLargeAFigureBeforeTheWork() {
        run("compare ~in.png -f all --spacing 1,1000 --montage ~m.png").fails(1, "16384");
    }
}
