/**
 * The intima-media of an artery's far wall: its boundaries and thickness, defined in {@code docs/imt.md}. Internal.
 */
@NullMarked
package org.despeckle.measure.wall;

import org.jspecify.annotations.NullMarked;
