package org.despeckle.filter.multiscale;

import java.io.IOException;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeconvTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("deconv:axial=1.5,lateral=0.6,balance=0.02", 1e-3, (g, tissue) -> {
            Grid mirrored = new Grid(2 * g.width, 2 * g.height, g::at);
            Grid result = PlainFourier.filter(mirrored, (u, v) -> {
                double p = response(0.6, u / mirrored.width) * response(1.5, v / mirrored.height);
                return 1.02 * p / (p * p + 0.02);
            });
            return g.like(result::at);
        });
    }

    @Test
    void equalsScikitImage() throws IOException {
        PythonResult.check("deconv", "deconv-skimage.txt");
    }

    @ParameterizedTest
    @EnumSource
    void changesNothingWhereThereIsNoBlur(Scene scene) {
        scene.check("deconv:axial=0,lateral=0", 1e-3, (g, tissue) -> g);
    }

    private static double response(double sigma, double cyclesPerPixel) {
        double sum = 0;
        double total = 0;
        for (double d = -Math.ceil(3 * sigma); d <= Math.ceil(3 * sigma); d++) {
            double weight = Math.exp(-d * d / (2 * sigma * sigma));
            sum += weight * Math.cos(2 * Math.PI * cyclesPerPixel * d);
            total += weight;
        }
        return sum / total;
    }
}
