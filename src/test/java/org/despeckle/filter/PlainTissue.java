package org.despeckle.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.despeckle.image.Mask;
import org.despeckle.image.Point;
import org.despeckle.testing.Grid;

/** The tissue rule with lists of pixels, for the plain versions of the filters. */
public record PlainTissue(List<List<Point>> blocks, List<Point> pixels) {

    public static PlainTissue of(Grid image, Mask area) {
        List<List<Point>> blocks = new ArrayList<>();
        for (int top = 0; top + 16 <= image.height; top += 16) {
            for (int left = 0; left + 16 <= image.width; left += 16) {
                List<Point> block = inside(area, left, top, 16, 16);
                double[] values = values(image, block);
                if (block.size() == 256 && Grid.mean(values) >= 8 && Grid.variance(values) > 1e-6) {
                    blocks.add(block);
                }
            }
        }
        if (blocks.isEmpty()) {
            return oneBlock(area);
        }
        boolean all = blocks.size() == (image.width / 16) * (image.height / 16);
        return new PlainTissue(
                blocks,
                all
                        ? oneBlock(area).pixels
                        : blocks.stream().flatMap(List::stream).toList());
    }

    public static PlainTissue oneBlock(Mask area) {
        List<Point> pixels = inside(area, 0, 0, area.width(), area.height());
        return new PlainTissue(List.of(pixels), pixels);
    }

    public PlainTissue halved() {
        List<Point> half = pixels.stream()
                .map(p -> new Point(Math.floor(p.x() / 2), Math.floor(p.y() / 2)))
                .distinct()
                .toList();
        return new PlainTissue(List.of(half), half);
    }

    public double[] values(Grid image) {
        return values(image, pixels);
    }

    public static double[] values(Grid image, List<Point> pixels) {
        return pixels.stream()
                .mapToDouble(p -> image.at((int) p.x(), (int) p.y()))
                .toArray();
    }

    private static List<Point> inside(Mask area, int left, int top, int width, int height) {
        return IntStream.range(0, width * height)
                .mapToObj(i -> new Point(left + i % width, top + Math.floorDiv(i, width)))
                .filter(p -> area.contains((int) p.x(), (int) p.y()))
                .toList();
    }
}
