/**
 * What a filter is, how its parameters are declared, and the registry. The filters are in the subpackages. Internal,
 * but for what the Javadoc shows.
 */
@NullMarked
package org.despeckle.filter;

import org.jspecify.annotations.NullMarked;
