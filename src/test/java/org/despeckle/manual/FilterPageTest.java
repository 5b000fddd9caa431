package org.despeckle.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import org.despeckle.image.Plane;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;

class FilterPageTest {
    private static final String STALE = "%s is stale: run mvn -q test-compile exec:exec@filter-page";

    @Test
    void thePageAndItsPicturesAreCurrent() throws IOException {
        FilterPage page = new FilterPage();
        assertThat(FilterPage.PAGE)
                .as(STALE, FilterPage.PAGE)
                .usingCharset("UTF-8")
                .hasContent(page.text());
        assertThat(FilterPage.picturesOnDisk())
                .as(STALE, FilterPage.PICTURES)
                .hasSameElementsAs(page.pictures().keySet());
        page.pictures()
                .forEach((file, picture) -> assertThatCode(() -> Planes.assertClose(Pictures.read(file), picture, 1))
                        .as(STALE, file)
                        .doesNotThrowAnyException());
    }

    @Test
    void theRealScansFiguresAreCurrent() throws IOException {
        assertThat(Files.readAllLines(RealCarotid.FIGURES))
                .as(STALE, RealCarotid.FIGURES)
                .isEqualTo(RealCarotid.measure());
    }

    @Test
    void theIntimaKeptIsTheShareOfItsHeightAboveTheMedia() {
        RealCarotid wall = new RealCarotid(Plane.of(700, 320, (x, y) -> y == 304 ? 130 : y == 308 ? 80 : 100));
        assertThat(wall.intimaKept(Plane.of(700, 320, (x, y) -> y == 304 ? 110 : y == 308 ? 90 : 0)))
                .isCloseTo(0.4, within(1e-9));
    }
}
