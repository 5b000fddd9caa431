/**
 * The outline of a lumen, cyst or chamber and what is measured on it, defined in {@code docs/contours.md}. Internal.
 */
@NullMarked
package org.despeckle.measure.contour;

import org.jspecify.annotations.NullMarked;
