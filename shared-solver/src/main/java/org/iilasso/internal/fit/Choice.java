package org.iilasso.internal.fit;

import org.iilasso.Form;
import org.iilasso.internal.tuning.GridPoint;

/**
 * A model that could be handed out.
 *
 * @param point the model and its scores, at the strength and lambda from which it was made
 * @param separable whether its coefficients would grow for ever without a penalty
 */
record Choice(GridPoint point, Form form, boolean separable) {}
