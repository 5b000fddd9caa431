package org.despeckle.filter.multiscale;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.image.Plane;
import org.despeckle.testing.Planes;

/** Compares a filter with what src/test/python/multiscale.py wrote. */
final class PythonResult {
    private PythonResult() {}

    static void check(String spec, String file) throws IOException {
        Plane image = Plane.of(14, 11, (x, y) -> (x * x * 7 + y * 29 + x * y * 13) % 61 + (x > 6 ? 120 : 0));
        try (InputStream in = PythonResult.class.getResourceAsStream(file)) {
            String[] values = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\s+", -1);
            Plane expected = Plane.of(14, 11, (x, y) -> Double.parseDouble(values[14 * y + x]));
            Planes.assertClose(FilterSpec.parse(spec).apply(image, Context.whole(image)), expected, 2e-4);
        }
    }
}
