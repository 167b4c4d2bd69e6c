/**
 * The loss as a function of the coefficients: its gradients, bounds on them, and quadratic models.
 */
@NullMarked
package org.iilasso.internal.datafit;

import org.jspecify.annotations.NullMarked;
