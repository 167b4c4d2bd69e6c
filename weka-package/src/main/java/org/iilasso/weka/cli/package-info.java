/** Commands for a terminal. */
@NullMarked
package org.iilasso.weka.cli;

import org.jspecify.annotations.NullMarked;
