package org.despeckle.study.figure;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.despeckle.image.Point;

/** Draws as SVG, with text that stays text. */
final class SvgPen implements Pen {
    private final StringBuilder svg = new StringBuilder();

    SvgPen(int width, int height) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='%3$d'>",
                width, height, TEXT_SIZE);
        add("<rect width='%d' height='%d' fill='white'/>", width, height);
    }

    @Override
    public void line(List<Point> points, int colour, double width, int dash) {
        add(
                "<polyline points='%s' fill='none' stroke='#%06x' stroke-width='%s' stroke-dasharray='%s'/>",
                points.stream()
                        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
                        .collect(joining(" ")),
                colour,
                width,
                dash == 0 ? "none" : dash);
    }

    @Override
    public void dot(Point centre, double radius, int colour) {
        add("<circle cx='%.1f' cy='%.1f' r='%s' fill='#%06x'/>", centre.x(), centre.y(), radius, colour);
    }

    @Override
    public void text(String text, Point at, double anchor, boolean upwards) {
        add(
                "<text transform='translate(%.1f %.1f) rotate(%d)' y='5' text-anchor='%s'>%s</text>",
                at.x(),
                at.y(),
                upwards ? -90 : 0,
                List.of("start", "middle", "end").get((int) (2 * anchor)),
                text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }

    String document() {
        return svg + "</svg>\n";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
