package org.despeckle.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.despeckle.image.Plane;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BorderTest {
    @ParameterizedTest
    @CsvSource({
        "REPEAT_EDGE, 3, -7, 112332112332112",
        "SKIP_EDGE, 3, -7, 232123212321232",
        "REPEAT_EDGE, 3, 4, 2112",
        "REPEAT_EDGE, 5, -9, 23",
        "SKIP_EDGE, 5, 1, 23454",
        "SKIP_EDGE, 1, -2, 11111"
    })
    void mirrorsHoweverFar(Border border, int length, int offset, String expected) {
        float[] out = new float[expected.length()];
        border.shift(Plane.of(length, 1, (x, y) -> x + 1).row(0), offset, out);
        assertThat(out)
                .isEqualTo(Plane.of(out.length, 1, (x, y) -> expected.charAt(x) - '0')
                        .row(0));
    }
}
