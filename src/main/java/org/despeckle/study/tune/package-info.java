/** Chooses a filter's settings for one scan, against a reference or from the scan's own speckle. Internal. */
@NullMarked
package org.despeckle.study.tune;

import org.jspecify.annotations.NullMarked;
