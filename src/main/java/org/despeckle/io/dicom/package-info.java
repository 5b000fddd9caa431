/** Reads and writes DICOM. */
@NullMarked
package org.despeckle.io.dicom;

import org.jspecify.annotations.NullMarked;
