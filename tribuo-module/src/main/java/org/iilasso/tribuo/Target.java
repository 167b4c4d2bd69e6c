package org.iilasso.tribuo;

import java.util.function.ToDoubleFunction;
import org.iilasso.Attribute;

/**
 * What one fit predicts: the label, or one regression output.
 *
 * @param attribute the target as the solver sees it
 * @param keySuffix tells this fit's provenance keys from those of the model's other fits
 * @param value reads the target from an example's output, giving NaN if it is not there
 */
record Target<T>(Attribute attribute, String keySuffix, ToDoubleFunction<T> value) {}
