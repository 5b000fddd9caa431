/** Reads and writes DICOM. Internal. */
@NullMarked
package org.despeckle.io.dicom;

import org.jspecify.annotations.NullMarked;
