/** The panels around the pictures. */
@NullMarked
package org.despeckle.gui.panel;

import org.jspecify.annotations.NullMarked;
