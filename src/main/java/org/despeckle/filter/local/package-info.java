/** Filters built on the statistics of a window. Internal: reach them through the registry. */
@NullMarked
package org.despeckle.filter.local;

import org.jspecify.annotations.NullMarked;
