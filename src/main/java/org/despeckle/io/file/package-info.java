/** What all file formats share: their interfaces, limits, errors and safe output. Internal. */
@NullMarked
package org.despeckle.io.file;

import org.jspecify.annotations.NullMarked;
