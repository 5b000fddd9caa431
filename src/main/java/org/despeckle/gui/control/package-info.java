/** Small controls and prompts that the rest of the window shares. Internal. */
@NullMarked
package org.despeckle.gui.control;

import org.jspecify.annotations.NullMarked;
