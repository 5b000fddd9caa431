package org.despeckle.phantom;

import java.util.Map;
import org.despeckle.image.Depth;
import org.despeckle.image.Frame;
import org.despeckle.image.Plane;
import org.despeckle.image.Region;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.despeckle.image.Spacing;

/** A scene that can be scanned any number of times, with the same anatomy and fresh speckle. */
public final class Phantom {
    private final String id;
    private final String description;
    private final Tissue tissue;
    private final Scanner scanner;
    private final Map<String, Region> classes;

    Phantom(String id, String description, Tissue tissue, Scanner scanner, Map<String, Region> classes) {
        this.id = id;
        this.description = description;
        this.tissue = tissue;
        this.scanner = scanner;
        this.classes = classes;
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    /** What the scene shows, in one line. */
    public String description() {
        return description;
    }

    /** A calibrated 8-bit scan and its truth. The seed decides the speckle and nothing else. */
    public Simulation simulate(long seed) {
        Echoes echoes = new Echoes(tissue, scanner);
        Display display = scanner.display();
        return new Simulation(
                scan(display.show(echoes.power(seed))), scan(display.expected(echoes.meanPower())), classes);
    }

    private Scan scan(Plane grey) {
        ScanInfo info = ScanInfo.of(grey.width(), grey.height(), Depth.BITS_8, Display.WHITE)
                .withSpacing(new Spacing(scanner.pixel(), scanner.pixel()));
        Plane stored = Plane.of(grey.width(), grey.height(), (x, y) -> Depth.BITS_8.store(grey.get(x, y)));
        return Scan.of(info, Frame.grey(stored));
    }
}
