/** The standardised design matrix of one set of training rows, and its correlations. */
@NullMarked
package org.iilasso.internal.design;

import org.jspecify.annotations.NullMarked;
