package org.iilasso;

import org.iilasso.internal.fit.Fitter;
import org.iilasso.internal.fit.Stability;

/**
 * Fits the Independently Interpretable Lasso: a sparse linear model whose selected features are
 * nearly uncorrelated, so that each coefficient can be read on its own.
 *
 * <pre>{@code
 * Model model = IILasso.fit(Dataset.regression(x, y));
 * System.out.println(model);
 * double prediction = model.predict(x[0]);
 * }</pre>
 *
 * <p>To cancel a fit, interrupt its thread. The fit then stops its workers and throws {@link
 * java.util.concurrent.CancellationException}, with the interrupt flag still set.
 *
 * <p>The method is from M. Takada, T. Suzuki and H. Fujisawa, "Independently Interpretable Lasso: A
 * New Regularizer for Sparse Regression with Uncorrelated Variables", AISTATS 2018.
 */
public final class IILasso {
  private IILasso() {}

  /** Fits with the default options, which choose alpha and lambda by cross-validation. */
  public static Model fit(Dataset data) {
    return fit(data, Options.defaults());
  }

  /** Fits with the given options. */
  public static Model fit(Dataset data, Options options) {
    return fit(data, options, Progress.NONE);
  }

  /**
   * Fits with the given options, and reports progress.
   *
   * @throws InvalidOptionException if an option does not suit the data
   */
  public static Model fit(Dataset data, Options options, Progress progress) {
    return new Model(Fitter.fit(data.observations(), options.settings(), data.toolkit(), progress));
  }

  /**
   * Returns for each attribute the share of seeded, stratified half-samples that select it. Alpha
   * and lambda are those that {@link #fit} chooses on all rows.
   *
   * @param samples the number of half-samples
   */
  public static double[] stability(Dataset data, Options options, int samples, Progress progress) {
    if (samples < 1) {
      throw new IllegalArgumentException(
          "The number of half-samples is " + samples + ", but must be at least 1.");
    }
    return Stability.of(data.observations(), options.settings(), samples, progress);
  }
}
