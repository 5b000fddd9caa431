/** Opens and writes scans, and reads regions. Internal. */
@NullMarked
package org.despeckle.io;

import org.jspecify.annotations.NullMarked;
