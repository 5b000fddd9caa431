package org.despeckle.phantom;

import java.util.Map;
import org.despeckle.image.Depth;
import org.despeckle.image.Frame;
import org.despeckle.image.Plane;
import org.despeckle.image.Region;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.despeckle.image.Spacing;

/** A tissue under a scanner, which gives a calibrated 8-bit B-mode image. */
record Scanned(Tissue tissue, Scanner scanner) implements Source {

    @Override
    public Simulation simulate(long seed, Map<String, Region> classes) {
        Echoes echoes = new Echoes(tissue, scanner);
        Display display = scanner.display();
        return new Simulation(
                scan(display.show(echoes.power(seed))), scan(display.expected(echoes.meanPower())), classes);
    }

    private Scan scan(Plane grey) {
        ScanInfo info = ScanInfo.of(grey.width(), grey.height(), Depth.BITS_8, Display.WHITE)
                .withSpacing(new Spacing(scanner.pixel(), scanner.pixel()));
        return Scan.of(info, Frame.grey(grey));
    }
}
