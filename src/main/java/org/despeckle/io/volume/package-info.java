/** NIfTI, Analyze, NRRD and MetaImage: a header, then plain or deflated voxels. Internal. */
@NullMarked
package org.despeckle.io.volume;

import org.jspecify.annotations.NullMarked;
