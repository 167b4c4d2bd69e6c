package org.iilasso.weka.export;

import java.util.List;

/**
 * How a model came about, which the model itself does not record.
 *
 * @param recipe the command or the Weka configuration that repeats the fit
 * @param seed the seed of the folds
 * @param reading how the data was read, a sentence or two each
 */
public record Provenance(String recipe, int seed, List<String> reading) {}
