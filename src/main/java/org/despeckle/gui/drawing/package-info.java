/** Regions and callipers as the user draws and edits them, without the window. Internal. */
@NullMarked
package org.despeckle.gui.drawing;

import org.jspecify.annotations.NullMarked;
