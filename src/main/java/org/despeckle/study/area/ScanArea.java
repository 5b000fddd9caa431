package org.despeckle.study.area;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.despeckle.image.Box;
import org.despeckle.image.Frame;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;

/** Finds the rectangle or sector of a scan, and the tissue in it. When unsure, it gives the whole image. */
public final class ScanArea {
    /** A smaller image has no room for a surround. */
    private static final int LEAST_SIDE = 48;

    private static final int FRAMES_SAMPLED = 4;
    private static final double GREY_WHITE = 255;

    private static final Map<Scan, Mask> FOUND = Collections.synchronizedMap(new WeakHashMap<>());

    private ScanArea() {}

    /** Never empty. Remembered for as long as the scan is in use. */
    public static Mask of(Scan scan) {
        Mask area = FOUND.get(scan);
        if (area == null) {
            area = find(scan);
            FOUND.put(scan, area);
        }
        return area;
    }

    /** An area less what the scanner drew over it in this frame. */
    public static Mask withoutOverlays(Mask area, Frame frame, double white) {
        if (Math.min(area.width(), area.height()) < LEAST_SIDE) {
            return area;
        }
        Mask grey = frame.isColour() ? Masks.minus(area, Colour.find(frame, area, white)) : area;
        // In a picture that is no screen, a thin white line is as likely to be a test pattern as a calliper.
        return area.isAll()
                ? grey
                : Masks.minus(grey, Ink.find(frame.luminance().rescale(white, GREY_WHITE), area));
    }

    private static Mask find(Scan scan) {
        ScanInfo info = scan.info();
        Mask field = field(info);
        if (Math.min(info.width(), info.height()) < LEAST_SIDE) {
            return field;
        }
        Plane grey = brightest(scan);
        return Screen.read(grey, field)
                .flatMap(screen -> find(screen, true))
                .or(() -> Screen.read(Screen.calmed(grey), field).flatMap(screen -> find(screen, false)))
                .orElse(field);
    }

    /** Without an {@code exact} surround, a quiet margin beside a rectangle may be dark tissue. */
    private static Optional<Mask> find(Screen screen, boolean exact) {
        List<Outline> outlines = Views.find(screen);
        Optional<Mask> area = outlines.stream().map(Outline::tight).reduce(Masks::union);
        if (area.isPresent() && !screen.hasGraphicsOutside(area.get())) {
            // With no text or ruler to protect, only an edge that the scanner clearly cut is believed.
            area = outlines.stream().map(outline -> outline.generous(exact)).reduce(Masks::union);
        }
        return area.map(screen.field()::and).filter(mask -> !mask.isEmpty() && !mask.isAll());
    }

    /** Where the file allows the scan to be. */
    private static Mask field(ScanInfo info) {
        Mask all = Mask.all(info.width(), info.height());
        List<Box> scans = info.scanRegions();
        Mask field = Masks.minus(scans.isEmpty() ? all : cover(scans, all), cover(info.otherRegions(), all));
        return field.isEmpty() ? all : field;
    }

    private static Mask cover(List<Box> boxes, Mask all) {
        return Masks.boxes(all.width(), all.height(), boxes);
    }

    /** Each pixel's highest grey level in a few frames, since moving tissue lights different parts of the scan. */
    private static Plane brightest(Scan scan) {
        ScanInfo info = scan.info();
        Plane brightest = new Plane(info.width(), info.height());
        int count = Math.min(FRAMES_SAMPLED, info.frames());
        for (int i = 0; i < count; i++) {
            Plane frame = scan.frame((int) ((long) i * info.frames() / count)).luminance();
            for (int y = 0; y < info.height(); y++) {
                float[] in = frame.row(y);
                float[] out = brightest.row(y);
                for (int x = 0; x < in.length; x++) {
                    if (Float.isFinite(in[x]) && (i == 0 || in[x] > out[x])) {
                        out[x] = in[x];
                    }
                }
            }
        }
        return brightest.rescale(info.white(), GREY_WHITE);
    }
}
