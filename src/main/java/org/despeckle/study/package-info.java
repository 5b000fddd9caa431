/** Recipes and their measurement: the work that every front end shares. Internal. */
@NullMarked
package org.despeckle.study;

import org.jspecify.annotations.NullMarked;
