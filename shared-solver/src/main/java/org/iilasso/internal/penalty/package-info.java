/** The penalties, and the similarities that couple IILasso's coefficients. */
@NullMarked
package org.iilasso.internal.penalty;

import org.jspecify.annotations.NullMarked;
