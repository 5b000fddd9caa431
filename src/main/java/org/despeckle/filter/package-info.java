/** What a filter is, how its parameters are declared, and the registry. The filters are in the subpackages. */
@NullMarked
package org.despeckle.filter;

import org.jspecify.annotations.NullMarked;
