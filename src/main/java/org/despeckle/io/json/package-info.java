/** Versioned JSON files that users keep. */
@NullMarked
package org.despeckle.io.json;

import org.jspecify.annotations.NullMarked;
