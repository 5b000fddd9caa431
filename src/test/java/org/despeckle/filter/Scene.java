package org.despeckle.filter;

import java.util.function.BiFunction;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.testing.Grid;
import org.despeckle.testing.Planes;

/** The seeded images and areas on which each filter is compared with its plain version. */
public enum Scene {
    ALL_TISSUE(53, 38, (x, y) -> true, (x, y) -> true),
    BLACK_SURROUND(70, 51, (x, y) -> x > 18 && x < 62 && y > 15, (x, y) -> true),
    ROUND_AREA(57, 66, (x, y) -> true, (x, y) -> Math.hypot(x - 28, y - 30) < 27),
    AREA_WITHOUT_A_BLOCK(41, 36, (x, y) -> true, (x, y) -> x > 6 && x < 30 && y > 8 && y < 27),
    SMALLER_THAN_A_WINDOW(4, 3, (x, y) -> true, (x, y) -> true),
    ONE_ROW(23, 1, (x, y) -> true, (x, y) -> true),
    ONE_COLUMN(1, 19, (x, y) -> true, (x, y) -> true);

    private final int width;
    private final int height;

    @SuppressWarnings("ImmutableEnumChecker") // Masks are immutable.
    private final Mask lit;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Mask area;

    Scene(int width, int height, Mask.Rule lit, Mask.Rule area) {
        this.width = width;
        this.height = height;
        this.lit = Mask.of(width, height, lit);
        this.area = Mask.of(width, height, area);
    }

    public Plane image() {
        Plane speckled = Planes.speckled(width, height, width);
        return Plane.of(width, height, (x, y) -> lit.contains(x, y) ? speckled.get(x, y) : 0);
    }

    /** Asserts that a filter agrees with its plain version at every pixel, to within so many grey levels. */
    public void check(String spec, double tolerance, BiFunction<Grid, PlainTissue, Grid> plain) {
        Grid grid = Grid.of(image());
        Plane expected = plain.apply(grid, PlainTissue.of(grid, area)).toPlane();
        Planes.assertClose(FilterSpec.parse(spec).apply(image(), Context.of(area)), expected, tolerance);
    }
}
