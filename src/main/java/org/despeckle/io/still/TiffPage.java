package org.despeckle.io.still;

import java.io.IOException;
import java.util.Set;
import org.despeckle.io.file.Limits;
import org.despeckle.io.file.UnreadableException;

/** A page of a TIFF file, whose sizes and offsets have been checked. */
sealed interface TiffPage permits TiffPage.JdkCoded, LosslessTiffPage {

    static TiffPage of(TiffFile file, TiffDirectory tags, int index) throws UnreadableException {
        Limits.checkSize(tags.number(TiffTag.WIDTH, 0), tags.number(TiffTag.HEIGHT, 0), Float.BYTES);
        boolean tiled = tags.has(TiffTag.TILE_OFFSETS);
        long[] offsets = tags.numbers(tiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS);
        long[] lengths = tags.numbers(tiled ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS);
        boolean faxOrJpeg = Set.of(2, 3, 4, 7).contains(tags.number(TiffTag.COMPRESSION, 1));
        if (!faxOrJpeg) {
            return new LosslessTiffPage(file, tags, offsets, lengths);
        }
        for (int i = 0; i < offsets.length; i++) {
            file.requireWithin(offsets[i], lengths[i]);
        }
        return new JdkCoded(file, index);
    }

    /** The picture as stored, before any turning. */
    Picture decode() throws IOException;

    /** Whether it is known to be grey with a white of 255 without decoding it. */
    boolean isPlainGrey();

    /** A page with fax or JPEG compression. */
    record JdkCoded(TiffFile file, int index) implements TiffPage {
        @Override
        public Picture decode() throws IOException {
            return file.decodeWithJdk(index);
        }

        @Override
        public boolean isPlainGrey() {
            return false;
        }
    }
}
