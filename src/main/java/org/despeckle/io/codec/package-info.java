/** Decoders for the compressed streams that DICOM and JPEG files hold. Internal. */
@NullMarked
package org.despeckle.io.codec;

import org.jspecify.annotations.NullMarked;
