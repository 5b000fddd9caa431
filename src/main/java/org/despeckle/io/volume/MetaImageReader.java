package org.despeckle.io.volume;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.despeckle.image.Placement;
import org.despeckle.image.Placement.Vector;
import org.despeckle.image.ScanInfo;
import org.despeckle.io.file.UnreadableException;

/** Reads MetaImage with plain or compressed data, attached (.mha) or in one other file (.mhd). */
public final class MetaImageReader extends VolumeReader {
    private static final Pattern START = Pattern.compile("(?m)^[ \\t]*(ObjectType[ \\t]*=[ \\t]*Image|NDims[ \\t]*=)");
    private static final Pattern SEPARATOR = Pattern.compile("=");
    private static final Pattern LAST = Pattern.compile("(?is)ElementDataFile\\s*=.*");
    private static final int DIGITS = 14;

    @Override
    public String name() {
        return "MetaImage";
    }

    @Override
    public boolean recognises(String head) {
        return START.matcher(head).find();
    }

    @Override
    Header header(Path file) throws IOException {
        Fields fields = Fields.read(file, SEPARATOR, LAST);
        double[] sizes = fields.numbers("dimsize");
        String name = fields.text("elementdatafile");
        UnreadableException.require(sizes.length == fields.whole(0, "ndims") && !name.isEmpty());
        if (!fields.text("binarydata").isEmpty() && !isTrue(fields.text("binarydata"))) {
            throw Header.unsupported("voxels written as text");
        }
        Voxels voxels = Voxels.unscaled(
                Sample.named(fields.text("elementtype").replace("_ARRAY", "")),
                isTrue(fields.text("binarydatabyteordermsb", "elementbyteordermsb")),
                Math.toIntExact(fields.whole(1, "elementnumberofchannels")));
        ScanInfo info = Header.sized(sizes, voxels);
        boolean local = name.equalsIgnoreCase("LOCAL");
        long headerSize = fields.whole(0, "headersize");
        Data data = new Data(
                local ? file : Data.beside(file, name),
                Math.max(headerSize, local ? fields.length() : 0),
                isTrue(fields.text("compresseddata")),
                Math.min(headerSize, 0));
        return new Header(fields.withSequence(placed(info, fields, sizes.length)), voxels, data, fields.all());
    }

    private static boolean isTrue(String value) {
        return value.matches("[Tt1].*");
    }

    /** The matrix gives one axis after another. As in ITK, AnatomicalOrientation only repeats it and is ignored. */
    private static ScanInfo placed(ScanInfo info, Fields fields, int dimensions) throws UnreadableException {
        double[] matrix = fields.numbers("transformmatrix", "rotation", "orientation");
        double[] spacings = fields.numbers("elementspacing", "elementsize");
        UnreadableException.require((matrix.length == 0 || matrix.length == dimensions * dimensions)
                && (spacings.length == 0 || spacings.length >= dimensions));
        Vector[] axes = {Placement.DEFAULT.across(), Placement.DEFAULT.down(), Placement.DEFAULT.through()};
        for (int axis = 0; axis < Math.min(3, dimensions) && matrix.length > 0; axis++) {
            axes[axis] = Grid.vector(Arrays.copyOfRange(matrix, axis * dimensions, (axis + 1) * dimensions));
        }
        Placement placement =
                new Placement(Grid.vector(fields.numbers("offset", "origin", "position")), axes[0], axes[1], axes[2]);
        if (spacings.length == 0) {
            return info.withPlacement(Grid.of(placement, new Vector(1, 1, 1)).placement());
        }
        Vector sizes = Grid.vector(spacings);
        // A matrix of few digits has axes not quite 1 long, which must not change the spacing.
        return Grid.of(Placement.DEFAULT, sizes)
                .applyTo(info, DIGITS)
                .withPlacement(Grid.of(placement, sizes).placement());
    }
}
