/** Despeckle, a toolbox that removes speckle from ultrasound images. */
@NullMarked
package org.despeckle;

import org.jspecify.annotations.NullMarked;
