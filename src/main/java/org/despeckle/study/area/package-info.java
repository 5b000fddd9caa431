/** Tells the scan from the rest of a scanner's screen. Internal: use {@code Scope}. */
@NullMarked
package org.despeckle.study.area;

import org.jspecify.annotations.NullMarked;
