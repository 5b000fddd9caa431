/**
 * Planes, scans, regions, progress and errors: the types that every other package shares. Internal, but for what the
 * Javadoc shows.
 */
@NullMarked
package org.despeckle.image;

import org.jspecify.annotations.NullMarked;
