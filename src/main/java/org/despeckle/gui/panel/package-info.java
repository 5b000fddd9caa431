/** The panels around the pictures. Internal. */
@NullMarked
package org.despeckle.gui.panel;

import org.jspecify.annotations.NullMarked;
