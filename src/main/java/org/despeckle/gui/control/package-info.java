/** Small controls and prompts that the rest of the window shares. */
@NullMarked
package org.despeckle.gui.control;

import org.jspecify.annotations.NullMarked;
