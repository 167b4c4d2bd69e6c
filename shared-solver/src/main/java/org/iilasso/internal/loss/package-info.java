/** The smooth part of the objective: the losses, their gradients and their quadratic models. */
@NullMarked
package org.iilasso.internal.loss;

import org.jspecify.annotations.NullMarked;
