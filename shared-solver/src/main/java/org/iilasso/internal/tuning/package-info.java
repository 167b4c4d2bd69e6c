/** Cross-validation over the grid, on several threads, and the choice of one model. */
@NullMarked
package org.iilasso.internal.tuning;

import org.jspecify.annotations.NullMarked;
