package org.despeckle.io;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiDecoder;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.despeckle.image.Box;
import org.despeckle.image.Point;
import org.despeckle.image.Region;
import org.despeckle.io.file.Limits;
import org.despeckle.io.file.UnreadableException;

/** Reads ImageJ's {@code .roi} files and zipped sets of them, as the union of their areas. */
final class ImageJRois {
    private static final String ROI = "Iout";
    private static final String ZIP = "PK\3\4";
    private static final int LONGEST = 1 << 24;

    private ImageJRois() {}

    static boolean recognises(String head) {
        return head.startsWith(ROI) || head.startsWith(ZIP);
    }

    static Region read(Path file, String head) throws IOException {
        List<Roi> all = head.startsWith(ZIP) ? unzip(file) : List.of(decode(Files.newInputStream(file)));
        List<Roi> areas = all.stream().filter(Roi::isArea).toList();
        if (areas.isEmpty()) {
            throw new UnreadableException(
                    "it holds no ImageJ selection with an area. Use a rectangle, oval, polygon or freehand selection.");
        }
        Roi first = areas.get(0);
        if (areas.size() > 1 || first.subPixelResolution()) {
            return union(areas);
        }
        java.awt.Rectangle bounds = first.getBounds();
        Box box = new Box(bounds.x, bounds.y, bounds.width, bounds.height);
        if (first.getType() == Roi.RECTANGLE && first.getCornerDiameter() == 0) {
            return new Region.Rectangle(box);
        }
        return first.getType() == Roi.OVAL ? new Region.Ellipse(box) : union(areas);
    }

    private static List<Roi> unzip(Path file) throws IOException {
        List<Roi> rois = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".roi") && !entry.getName().startsWith("__MACOSX")) {
                    rois.add(decode(zip.getInputStream(entry)));
                }
            }
        }
        return rois;
    }

    private static Roi decode(InputStream source) throws IOException {
        try (source) {
            Roi roi = new RoiDecoder(source.readNBytes(LONGEST), "").getRoi();
            if (roi == null) {
                throw UnreadableException.damaged();
            }
            return roi;
        }
    }

    /** Lets ImageJ fill each area, so that the pixels are its own whatever the kind of selection. */
    private static Region union(List<Roi> areas) throws UnreadableException {
        java.awt.Rectangle box = areas.stream()
                .map(Roi::getBounds)
                .reduce(java.awt.Rectangle::union)
                .orElseThrow();
        Limits.checkSize(box.width, box.height, 1);
        ByteProcessor canvas = new ByteProcessor(box.width, box.height);
        for (Roi area : areas) {
            java.awt.Rectangle bounds = area.getBounds();
            ImageProcessor inside = area.getMask();
            for (int y = 0; y < bounds.height; y++) {
                for (int x = 0; x < bounds.width; x++) {
                    if (inside == null || inside.getPixel(x, y) != 0) {
                        canvas.set(bounds.x - box.x + x, bounds.y - box.y + y, 255);
                    }
                }
            }
        }
        canvas.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        Roi outline = new ThresholdToSelection().convert(canvas);
        if (outline == null) {
            throw new UnreadableException("its selection covers no pixel. Draw a larger one.");
        }
        return join(outline instanceof ShapeRoi shape ? shape.getRois() : new Roi[] {outline}, box.x, box.y);
    }

    /**
     * One polygon through the rings round all islands and holes. The path to each ring is walked there and back, so it
     * encloses nothing. Unlike a mask, a polygon fits an image of any size and can be given again as text.
     */
    private static Region join(Roi[] rings, int left, int top) {
        List<Point> corners = new ArrayList<>();
        for (Roi ring : rings) {
            java.awt.Polygon points = ring.getPolygon();
            for (int i = 0; i <= points.npoints; i++) {
                corners.add(
                        new Point(left + points.xpoints[i % points.npoints], top + points.ypoints[i % points.npoints]));
            }
            corners.add(corners.get(0));
        }
        return new Region.Polygon(corners);
    }
}
