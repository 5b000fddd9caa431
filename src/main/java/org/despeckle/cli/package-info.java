/** The command line: a class for each command, and one for each group of options that commands share. Internal. */
@NullMarked
package org.despeckle.cli;

import org.jspecify.annotations.NullMarked;
