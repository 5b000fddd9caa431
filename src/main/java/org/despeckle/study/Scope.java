package org.despeckle.study;

import java.util.ArrayList;
import java.util.List;
import org.despeckle.image.Mask;
import org.despeckle.image.Region;
import org.despeckle.image.Scan;
import org.despeckle.image.ScanInfo;
import org.jspecify.annotations.Nullable;

/**
 * Where a recipe works. Made from {@link #DEFAULT} with the {@code with} methods.
 *
 * @param roi the only part to change and measure; null for no such limit
 * @param noise a region of even tissue in which filters measure the speckle; null to leave that to them
 */
public record Scope(@Nullable Region roi, @Nullable Region noise) {
    public static final Scope DEFAULT = new Scope(null, null);

    public Scope withRoi(@Nullable Region region) {
        return new Scope(region, noise);
    }

    public Scope withNoise(@Nullable Region region) {
        return new Scope(roi, region);
    }

    /** The pixels that may change, and that are measured. */
    public Mask pixels(Scan scan) {
        ScanInfo info = scan.info();
        return roi == null ? Mask.all(info.width(), info.height()) : roi.mask(info.width(), info.height());
    }

    /** The command line's options for this scope. */
    List<String> options() {
        List<String> options = new ArrayList<>();
        if (roi != null) {
            options.add("--roi " + roi.text());
        }
        if (noise != null) {
            options.add("--noise-roi " + noise.text());
        }
        return options;
    }
}
