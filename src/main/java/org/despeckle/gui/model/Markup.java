package org.despeckle.gui.model;

import java.util.List;
import java.util.stream.Stream;
import org.despeckle.gui.drawing.Drawings;
import org.despeckle.gui.drawing.Mark;
import org.despeckle.gui.drawing.Role;
import org.despeckle.gui.drawing.Shapes;
import org.despeckle.image.Region;
import org.despeckle.image.Spacing;
import org.despeckle.study.Area;
import org.despeckle.study.Normalisation;
import org.despeckle.study.Recipe;
import org.despeckle.study.Scope;
import org.despeckle.study.Series;
import org.jspecify.annotations.Nullable;

/**
 * The choices that belong to one scan, and are left behind with it.
 *
 * @param spacing the user's calibration, in place of the file's
 * @param wholeImage true to filter text and rulers too, unless a scan area is drawn
 * @param levels the grey levels that normalisation gives blood and adventitia
 * @param series which frames to filter, and how
 */
public record Markup(
        Drawings drawings, @Nullable Spacing spacing, boolean wholeImage, Levels levels, Series series, Guides guides) {
    public record Levels(int blood, int adventitia) {}

    public static final Markup NONE = new Markup(
            Drawings.NONE,
            null,
            false,
            new Levels(Normalisation.USUAL_BLOOD, Normalisation.USUAL_ADVENTITIA),
            Series.DEFAULT,
            Guides.NONE);

    public Markup withDrawings(Drawings changed) {
        return new Markup(changed, spacing, wholeImage, levels, series, guides);
    }

    public Markup withSpacing(@Nullable Spacing changed) {
        return new Markup(drawings, changed, wholeImage, levels, series, guides);
    }

    /** Back to the detected scan area, or to none. */
    public Markup withWholeImage(boolean whole) {
        return new Markup(drawings.without(Role.AREA), spacing, whole, levels, series, guides);
    }

    public Markup withLevels(Levels changed) {
        return new Markup(drawings, spacing, wholeImage, changed, series, guides);
    }

    public Markup withSeries(Series changed) {
        return new Markup(drawings, spacing, wholeImage, levels, changed, guides);
    }

    public Markup withGuides(Guides changed) {
        return new Markup(drawings, spacing, wholeImage, levels, series, changed);
    }

    /** With the regions that a saved recipe names; other drawings stay. */
    public Markup with(Recipe recipe) {
        Scope scope = recipe.scope();
        Markup next = withWholeImage(scope.area().equals(Area.WHOLE))
                .withSeries(recipe.series())
                .with(Role.AREA, scope.area().region())
                .with(Role.FILTER, scope.roi())
                .with(Role.NOISE, scope.noise());
        Normalisation normalisation = recipe.normalisation();
        return normalisation == null
                ? next
                : next.with(Role.BLOOD, normalisation.blood())
                        .with(Role.ADVENTITIA, normalisation.adventitia())
                        .withLevels(new Levels(normalisation.bloodLevel(), normalisation.adventitiaLevel()));
    }

    private Markup with(Role role, @Nullable Region region) {
        return region == null ? this : withDrawings(drawings.with(new Mark("", role, Shapes.editable(region))));
    }

    /** The target and then the background, as far as they are drawn. */
    public List<Region> contrastRegions() {
        return drawings.region(Role.TARGET).stream()
                .flatMap(target -> Stream.concat(Stream.of(target), drawings.region(Role.BACKGROUND).stream()))
                .toList();
    }

    /** Null until both blood and adventitia are drawn. */
    public @Nullable Normalisation normalisation() {
        return drawings.region(Role.BLOOD)
                .flatMap(blood -> drawings.region(Role.ADVENTITIA)
                        .map(wall -> new Normalisation(blood, wall, levels.blood(), levels.adventitia())))
                .orElse(null);
    }

    public Recipe recipe(Chain chain) {
        Scope scope = Scope.DEFAULT
                .withArea(drawings.region(Role.AREA).map(Area::of).orElse(wholeImage ? Area.WHOLE : Area.AUTO))
                .withRoi(drawings.region(Role.FILTER).orElse(null))
                .withNoise(drawings.region(Role.NOISE).orElse(null));
        return Recipe.of(chain.filters())
                .withScope(scope)
                .withNormalisation(normalisation())
                .withSeries(
                        chain.equals(Chain.NONE)
                                ? Series.DEFAULT
                                : series.withThreeD(series.threeD() && chain.has3d()));
    }
}
