package org.despeckle.io.file;

import java.io.IOException;

/** Why a file cannot be opened, and the way out, worded to follow "Cannot open scan.png: ". Internal. */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1L;

    static final String DAMAGED = "the file is truncated or damaged. Copy or export it again.";

    private final String feature;

    public UnreadableException(String reason) {
        this(reason, "");
    }

    private UnreadableException(String reason, String feature) {
        super(reason);
        this.feature = feature;
    }

    /** What was {@link #unsupported}, or else empty. */
    public String feature() {
        return feature;
    }

    public static UnreadableException damaged() {
        return new UnreadableException(DAMAGED);
    }

    /** For a sound file that uses a feature, such as "CMYK colour", which cannot be read faithfully. */
    public static UnreadableException unsupported(String feature) {
        return new UnreadableException(
                "it uses " + feature
                        + ", which Despeckle does not read. Save it as a plain PNG or TIFF, as with ImageJ or ImageMagick.",
                feature);
    }

    /** Reports damage unless something that holds for every sound file is true. */
    public static void require(boolean sound) throws UnreadableException {
        if (!sound) {
            throw damaged();
        }
    }
}
