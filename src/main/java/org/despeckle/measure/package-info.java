/** Quality metrics of a filtered image, defined in {@code docs/metrics.md}. */
@NullMarked
package org.despeckle.measure;

import org.jspecify.annotations.NullMarked;
