/** Filters that weigh pixels by likeness, not only by distance. Internal: reach them through the registry. */
@NullMarked
package org.despeckle.filter.nonlocal;

import org.jspecify.annotations.NullMarked;
