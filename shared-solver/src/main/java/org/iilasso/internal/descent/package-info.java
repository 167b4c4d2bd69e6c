/** The solver at one point (alpha, lambda): descent, admission of violators, and exchanges. */
@NullMarked
package org.iilasso.internal.descent;

import org.jspecify.annotations.NullMarked;
