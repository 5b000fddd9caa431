/** Recipes and their measurement: the work that every front end shares. */
@NullMarked
package org.despeckle.study;

import org.jspecify.annotations.NullMarked;
