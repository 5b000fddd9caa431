/**
 * Runs many recipes over many scans, into a folder from which the study can be resumed, merged and repeated. Internal.
 */
@NullMarked
package org.despeckle.study.batch;

import org.jspecify.annotations.NullMarked;
