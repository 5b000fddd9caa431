package org.despeckle.phantom;

import java.util.Map;
import org.despeckle.image.Frame;
import org.despeckle.image.Plane;
import org.despeckle.image.Region;
import org.despeckle.image.Scan;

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
        return Scan.of(scanner.info(), Frame.grey(grey));
    }
}
