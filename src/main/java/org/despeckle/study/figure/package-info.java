/** What shows a result to the eye: plots, maps and comparison figures. Internal. */
@NullMarked
package org.despeckle.study.figure;

import org.jspecify.annotations.NullMarked;
