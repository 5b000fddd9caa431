package org.despeckle.io.dicom;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Writes attributes in little-endian order, with or without their types. */
final class Encoder {
    private static final int LONGEST_SHORT = 0xfffe;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    byte[] bytes() {
        return out.toByteArray();
    }

    Encoder write(DataSet data, boolean explicit) {
        data.forEach((tag, element) -> {
            if (element.items.isEmpty()) {
                int padding = element.bytes.length % 2;
                header(tag, element.vr, element.bytes.length + padding, explicit);
                out.writeBytes(element.bytes);
                number(0, padding);
            } else {
                sequence(tag, element, explicit);
            }
        });
        return this;
    }

    private void sequence(int tag, Element element, boolean explicit) {
        header(tag, element.vr, Vr.UNDEFINED_LENGTH, explicit);
        for (DataSet item : element.items) {
            header(Tag.ITEM, Vr.UNKNOWN, Vr.UNDEFINED_LENGTH, false);
            write(item, explicit && element.vr.equals(Vr.SEQUENCE));
            header(Tag.ITEM_END, Vr.UNKNOWN, 0, false);
        }
        header(Tag.SEQUENCE_END, Vr.UNKNOWN, 0, false);
    }

    void header(int tag, String vr, long length, boolean explicit) {
        number(Tag.group(tag), 2);
        number(tag, 2);
        String fitting = Vr.isShort(vr) && length > LONGEST_SHORT ? Vr.UNKNOWN : vr;
        if (explicit) {
            out.writeBytes(fitting.getBytes(StandardCharsets.US_ASCII));
            number(Vr.isShort(fitting) ? length : 0, 2);
        }
        if (!explicit || !Vr.isShort(fitting)) {
            number(length, 4);
        }
    }

    private void number(long value, int size) {
        for (int i = 0; i < size; i++) {
            out.write((int) (value >> (8 * i)));
        }
    }
}
