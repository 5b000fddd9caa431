package org.despeckle.io.still;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.despeckle.image.Scan;
import org.despeckle.io.file.Limits;
import org.despeckle.io.file.ScanReader;
import org.despeckle.io.file.UnreadableException;

/** Reads a GIF that holds one picture. */
public final class GifReader implements ScanReader {
    private static final int PIXELS_PER_BYTE = 4096;
    private static final byte PICTURE = ',';
    private static final byte EXTENSION = '!';
    private static final byte TRAILER = ';';

    @Override
    public String name() {
        return "GIF";
    }

    @Override
    public boolean recognises(String head) {
        return head.startsWith("GIF87a") || head.startsWith("GIF89a");
    }

    @Override
    public Scan open(Path file) throws IOException {
        byte[] bytes = Limits.readAll(file);
        if (countPictures(ByteBuffer.wrap(bytes)) > 1) {
            throw UnreadableException.unsupported("GIF animation");
        }
        return JdkCodecs.decode("gif", bytes, PIXELS_PER_BYTE).still(null);
    }

    /** Walks to the trailer, which the JDK does not miss, so that a cut animation is not taken for a still. */
    private static int countPictures(ByteBuffer in) throws UnreadableException {
        skip(in, 13 + paletteBytes(in.get(10)));
        int pictures = 0;
        for (byte block = in.get(); block != TRAILER; block = in.get()) {
            UnreadableException.require(block == PICTURE || block == EXTENSION);
            if (block == PICTURE) {
                pictures++;
                skip(in, 9 + paletteBytes(in.get(in.position() + 8)));
            }
            skip(in, 1);
            for (byte length = in.get(); length != 0; length = in.get()) {
                skip(in, Byte.toUnsignedInt(length));
            }
        }
        return pictures;
    }

    private static int paletteBytes(byte flags) {
        return flags < 0 ? 6 << (flags & 7) : 0;
    }

    private static void skip(ByteBuffer in, int count) {
        in.position(in.position() + count);
    }
}
