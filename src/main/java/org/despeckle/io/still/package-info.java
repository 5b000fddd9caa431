/** The ordinary picture formats: PNG, TIFF, JPEG, BMP, GIF and PGM. Internal. */
@NullMarked
package org.despeckle.io.still;

import org.jspecify.annotations.NullMarked;
