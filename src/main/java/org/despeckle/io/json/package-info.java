/** Versioned JSON files that users keep. Internal. */
@NullMarked
package org.despeckle.io.json;

import org.jspecify.annotations.NullMarked;
