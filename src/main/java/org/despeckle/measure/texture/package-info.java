/** The 61 texture features of a region, one file a family, defined in {@code docs/texture.md}. Internal. */
@NullMarked
package org.despeckle.measure.texture;

import org.jspecify.annotations.NullMarked;
