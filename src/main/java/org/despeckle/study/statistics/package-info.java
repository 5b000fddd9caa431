/** Summaries and two-sided significance tests. All leave out values that are NaN or infinite. Internal. */
@NullMarked
package org.despeckle.study.statistics;

import org.jspecify.annotations.NullMarked;
