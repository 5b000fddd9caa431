package org.despeckle.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.despeckle.image.Mask;
import org.despeckle.image.Scan;
import org.despeckle.io.ScanFiles;
import org.despeckle.testing.RealScans;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealAreasTest {
    /** Model-labelled points as x,y: tissue and lumen, then text, bars, traces, flow and surround. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            carotid/ctu_colour_doppler_screen.png | 200,140 810,200 500,690 | 120,130 1035,120 890,800 340,365
            carotid/cubs_tech_001_cropped.tiff    | 130,60 500,220 760,400  | 30,30 785,60 400,500
            carotid/cubs_tech_047_cropped.tiff    | 230,20 600,190 690,440  | 30,30 170,10 785,60 400,500
            carotid/cubs_tech_110.tiff            | 215,140 480,300 740,590 | 310,40 340,60 184,160 400,635
            carotid/cubs_tech_175_cropped.tiff    | 215,90 480,260 740,530  | 340,8 184,120 100,97 790,300
            other/busbra_benign_0888-l.png        | 80,60 440,500           | 30,250 480,250
            other/plus_linear.tiff                | 55,112 430,240          | 30,180 240,90 240,270
            """)
    void tissueIsInAndTheRestOut(String file, String in, String out) {
        Mask pixels = pixels(file);
        assertThat(in.split(" ")).allMatch(point -> contains(pixels, point));
        assertThat(out.split(" ")).noneMatch(point -> contains(pixels, point));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"carotid/cubs_tech_456.tiff", "carotid/momot_0027_slice_24.png", "other/muscle_timtrack.png"})
    void anImageThatIsAllScanIsWhole(String file) {
        assertThat(pixels(file).isAll()).isTrue();
    }

    private static Mask pixels(String file) {
        try (Scan scan = ScanFiles.open(RealScans.path(file))) {
            return Scope.DEFAULT.pixels(scan);
        }
    }

    private static boolean contains(Mask pixels, String point) {
        String[] xy = point.split(",", 2);
        return pixels.contains(Integer.parseInt(xy[0]), Integer.parseInt(xy[1]));
    }
}
