/** The pictures, their overlays and the mouse tools. Internal. */
@NullMarked
package org.despeckle.gui.viewer;

import org.jspecify.annotations.NullMarked;
