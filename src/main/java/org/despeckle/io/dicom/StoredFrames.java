package org.despeckle.io.dicom;

import java.io.IOException;
import org.despeckle.io.codec.Decoded;

/** Fetches and decodes a frame's stored samples. */
interface StoredFrames {
    /** New planes, which the caller may change. Frames count from 0. */
    Decoded read(int index) throws IOException;
}
