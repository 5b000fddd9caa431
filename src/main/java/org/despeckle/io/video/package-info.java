/** Clips in AVI, MP4, MOV, WMV and GIF files, through FFmpeg. Internal. */
@NullMarked
package org.despeckle.io.video;

import org.jspecify.annotations.NullMarked;
