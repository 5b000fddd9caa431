/** The pictures, their overlays and the mouse tools. */
@NullMarked
package org.despeckle.gui.viewer;

import org.jspecify.annotations.NullMarked;
