/** The window: its layout, menus and file actions. Internal. */
@NullMarked
package org.despeckle.gui;

import org.jspecify.annotations.NullMarked;
