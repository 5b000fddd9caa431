/** Filters that compare and order the pixels of a window. Internal: reach them through the registry. */
@NullMarked
package org.despeckle.filter.rank;

import org.jspecify.annotations.NullMarked;
