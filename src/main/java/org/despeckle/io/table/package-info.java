/** Results as text: aligned for people, CSV and tabs for spreadsheets, JSON for programs. Internal. */
@NullMarked
package org.despeckle.io.table;

import org.jspecify.annotations.NullMarked;
