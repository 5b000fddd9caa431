/** Quality metrics of a filtered image, defined in {@code docs/metrics.md}. Internal. */
@NullMarked
package org.despeckle.measure;

import org.jspecify.annotations.NullMarked;
