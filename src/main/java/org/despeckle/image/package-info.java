/** Planes, scans, regions, progress and errors: the types that every other package shares. */
@NullMarked
package org.despeckle.image;

import org.jspecify.annotations.NullMarked;
