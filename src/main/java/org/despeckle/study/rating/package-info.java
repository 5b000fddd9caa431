/** Blind rating: readers' scores of a study's results, and how well the readers agree. Internal. */
@NullMarked
package org.despeckle.study.rating;

import org.jspecify.annotations.NullMarked;
