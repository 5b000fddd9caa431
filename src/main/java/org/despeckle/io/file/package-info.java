/** What all file formats share: their interfaces, limits, errors and safe output. */
@NullMarked
package org.despeckle.io.file;

import org.jspecify.annotations.NullMarked;
