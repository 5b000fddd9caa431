/** The ImageJ plug-in. Internal: macros call it by its menu commands. */
@NullMarked
package org.despeckle.imagej;

import org.jspecify.annotations.NullMarked;
