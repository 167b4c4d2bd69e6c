package org.iilasso.internal.data;

import java.util.function.Supplier;

/**
 * A column that is no predictor, but may explain a finding away.
 *
 * @param values gives its number or label index in each fitted row, with NaN where it is missing
 */
public record SideColumn(String name, boolean isNominal, Supplier<double[]> values) {}
