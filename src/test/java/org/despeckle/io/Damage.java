package org.despeckle.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;

/** Spoils sound files. */
final class Damage {
    private static final int[] EXTREMES = {0, -1, 1, 0x7fffffff, 0x80000000, 0x7f7f7f7f, 0x4000, 0x40000000, 0x00404000
    };

    private Damage() {}

    /** A still whose header states another size, with its checksums put right. */
    static byte[] claiming(String name, int side) throws IOException {
        byte[] bytes = Files.readAllBytes(Stills.path(name));
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        ByteBuffer big = ByteBuffer.wrap(bytes);
        ByteBuffer little = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int both = side << 16 | side;
        switch (name.substring(name.indexOf('.') + 1)) {
            case "png" -> big.putInt(16, side).putInt(20, side);
            case "bmp" -> little.putInt(18, side).putInt(22, side);
            case "gif" -> little.putInt(6, both).putInt(text.indexOf(",\0\0\0\0\23\0") + 5, both);
            case "jpg" -> big.putInt(text.indexOf("\10\0\22\0\23") + 1, both);
            case "tif" -> resizeTiff(bytes[0] == 'I' ? little : big, side);
            default -> bytes = text.replaceFirst("19\\s+18", side + " " + side).getBytes(StandardCharsets.ISO_8859_1);
        }
        return withChecksums(bytes);
    }

    static byte[] mutated(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(Math.min(bytes.length - 3, random.nextBoolean() ? 200 : bytes.length));
            switch (random.nextInt(3)) {
                case 0 -> bytes[at] = (byte) random.nextInt();
                case 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
                default -> ByteBuffer.wrap(bytes).putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            }
        }
        return withChecksums(random.nextInt(10) == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes);
    }

    /** Sets the width, the height and the rows of a strip. */
    private static void resizeTiff(ByteBuffer file, int side) {
        int directory = file.getInt(4);
        for (int i = 0; i < file.getShort(directory); i++) {
            int entry = directory + 2 + 12 * i;
            if (Set.of(256, 257, 278).contains((int) file.getShort(entry))) {
                file.putShort(entry + 2, (short) 4).putInt(entry + 8, side);
            }
        }
    }

    /** Without this, no damage to a PNG would get past its checksums. */
    private static byte[] withChecksums(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int at = 8;
        while (at + 12 <= bytes.length && bytes[1] == 'P' && bytes[2] == 'N') {
            int length = file.getInt(at);
            if (length < 0 || length > bytes.length - at - 12) {
                break;
            }
            CRC32 checksum = new CRC32();
            checksum.update(bytes, at + 4, length + 4);
            file.putInt(at + 8 + length, (int) checksum.getValue());
            at += length + 12;
        }
        return bytes;
    }
}
