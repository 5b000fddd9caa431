/**
 * Filters that let brightness flow between neighbours, but not across edges. Internal: reach them through the
 * registry.
 */
@NullMarked
package org.despeckle.filter.diffusion;

import org.jspecify.annotations.NullMarked;
