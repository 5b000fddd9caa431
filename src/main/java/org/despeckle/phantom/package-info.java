/** Simulated B-mode scans whose speckle-free truth is known: a scanner images a tissue to make a phantom. Internal. */
@NullMarked
package org.despeckle.phantom;

import org.jspecify.annotations.NullMarked;
