/** The report of a study: one HTML page that needs no other file. Internal. */
@NullMarked
package org.despeckle.study.report;

import org.jspecify.annotations.NullMarked;
