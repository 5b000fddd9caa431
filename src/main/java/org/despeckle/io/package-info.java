/** Opens and writes scans, and reads regions. */
@NullMarked
package org.despeckle.io;

import org.jspecify.annotations.NullMarked;
