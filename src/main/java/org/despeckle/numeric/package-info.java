/** Arithmetic on planes that filters, measures and phantoms share. Internal. */
@NullMarked
package org.despeckle.numeric;

import org.jspecify.annotations.NullMarked;
