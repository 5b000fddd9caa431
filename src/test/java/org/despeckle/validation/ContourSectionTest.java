package org.despeckle.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.despeckle.phantom.Phantoms;
import org.junit.jupiter.api.Test;

class ContourSectionTest {
    @Test
    void everyDarkDiscIsOutlinedToWithinHalfTheBeamsWidth() {
        assertThat(ContourSection.onCysts(Trials.of(Phantoms.named("cysts"), Seeds.QUICK.reported()), "srad"))
                .hasSize(10)
                .allSatisfy(overlap -> assertThat(overlap.hausdorff()).isLessThan(0.4 / 0.125));
    }

    @Test
    void theRealScansFiguresAreCurrent() throws IOException {
        assertThat(ContourSection.onRealScan()).isEqualTo(Files.readString(ContourSection.REAL_FIGURES));
    }
}
