/** Filters that treat each scale or frequency apart. Internal: reach them through the registry. */
@NullMarked
package org.despeckle.filter.multiscale;

import org.jspecify.annotations.NullMarked;
