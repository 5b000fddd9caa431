/** The state of the window as plain view models, which work and are tested without one. Internal. */
@NullMarked
package org.despeckle.gui.model;

import org.jspecify.annotations.NullMarked;
