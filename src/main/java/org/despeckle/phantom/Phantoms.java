package org.despeckle.phantom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.despeckle.image.Box;
import org.despeckle.image.Region;
import org.despeckle.image.Words;

/** The scenes on offer. */
public final class Phantoms {
    static final Artery ARTERY = new Artery(15.4, 6.2, -0.035, -0.0055, 0.75, 1.7, -14);

    private static final List<Phantom> ALL = List.of(carotid(), cysts());

    private Phantoms() {}

    public static List<Phantom> all() {
        return ALL;
    }

    /** The scene with this id; the error for an unknown one names the nearest. */
    public static Phantom named(String id) {
        return ALL.stream()
                .filter(phantom -> phantom.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        Words.unknown("scene", id, ALL.stream().map(Phantom::id).toList()));
    }

    private static Phantom carotid() {
        Map<String, Region> classes = new LinkedHashMap<>();
        classes.put("plaque", new Region.Ellipse(new Box(435, 282, 64, 16)));
        classes.put("lumen", new Region.Rectangle(new Box(130, 240, 220, 50)));
        return new Phantom(
                "carotid",
                "A carotid artery in long section, with a 0.75 mm intima-media and a plaque on the far wall",
                new Neck(ARTERY),
                new Scanner(640, 480, 0.06, new Beam(0.12, 0.2, 0.011), 26, -19, new Display(-27, 47, 1.0, 0.6)),
                classes);
    }

    private static Phantom cysts() {
        Map<String, Region> classes = new LinkedHashMap<>();
        classes.put("dark", new Region.Ellipse(new Box(304, 44, 56, 56)));
        classes.put("background", new Region.Rectangle(new Box(208, 32, 64, 416)));
        classes.put("bright", new Region.Ellipse(new Box(120, 380, 56, 56)));
        // This white puts the flat background on a whole grey level, so that rounding the truth does not bias it.
        Display display = new Display(-30, 39.8, 1.0, 0.6);
        return new Phantom(
                "cysts",
                "Five bright and five dark discs, 3 to 9 mm across, in uniform tissue (after Tay et al. 2010)",
                new Cysts(),
                new Scanner(480, 480, 0.125, new Beam(0.35, 0.8, 0), 0, -22, display),
                classes);
    }
}
