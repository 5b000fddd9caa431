package org.despeckle.gui.drawing;

import java.util.List;
import org.despeckle.image.Line;
import org.despeckle.image.Point;
import org.despeckle.image.Region;

/**
 * A region with its name and use.
 *
 * @param name empty if the user gave none
 */
public record Mark(String name, Role role, Region region) implements Drawn {

    public String label() {
        return name.isEmpty() ? role.label() : name;
    }

    public Mark withName(String changed) {
        return new Mark(changed.strip(), role, region);
    }

    public Mark withRole(Role changed) {
        return new Mark(name, changed, region);
    }

    @Override
    public List<Line> outline() {
        return Shapes.outline(region);
    }

    @Override
    public List<Point> handles() {
        return Shapes.handles(region);
    }

    @Override
    public Mark withHandle(int index, Point position) {
        return new Mark(name, role, Shapes.withHandle(region, index, position));
    }

    @Override
    public Mark moved(int dx, int dy) {
        return new Mark(name, role, Shapes.moved(region, dx, dy));
    }
}
