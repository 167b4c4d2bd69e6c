package org.iilasso;

import java.util.List;
import org.iilasso.internal.evaluation.Assessor;
import org.iilasso.internal.evaluation.Evaluator;
import org.iilasso.internal.evaluation.OuterFolds;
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
    return new Model(Fitter.fit(data.observations(), options.settings(), progress));
  }

  /**
   * Estimates how well some options predict new rows, by nested cross-validation in ten outer
   * folds. Those are drawn as {@link #folds} says.
   */
  public static Evaluation evaluate(Dataset data, Options options) {
    return evaluate(data, options, 0, Progress.NONE);
  }

  /**
   * Estimates how well some options predict new rows, and reports progress.
   *
   * @param outerFolds at least 2, or 0 for the usual number
   */
  public static Evaluation evaluate(
      Dataset data, Options options, int outerFolds, Progress progress) {
    return evaluate(data, options, outerFolds, List.of(), progress);
  }

  /**
   * Estimates the same, and also under some limits on the number of attributes, beside the Lasso
   * and the relaxed Lasso.
   *
   * @param panels values of {@link Option#MAX_FEATURES}, each at least 1
   */
  public static Evaluation evaluate(
      Dataset data, Options options, int outerFolds, List<Integer> panels, Progress progress) {
    if (panels.stream().anyMatch(limit -> limit < 1)) {
      throw new IllegalArgumentException(
          "A panel needs at least one attribute, but the sizes are " + panels + ".");
    }
    return Evaluator.evaluate(
        data.observations(),
        options.settings(),
        checked(outerFolds),
        panels.stream().distinct().sorted().toList(),
        progress);
  }

  /**
   * Scores a finished model on another labelled cohort. Attributes and labels are matched by name,
   * and only those that the model reads are needed, with any event and entry. If the model has a
   * {@link Option#SUBJECT} and the cohort has that column, subjects are resampled.
   *
   * @throws IllegalArgumentException if the cohort lacks an attribute, or has a class that the
   *     model does not know
   */
  public static Assessment assess(Model model, Dataset cohort) {
    return Assessor.assess(model.fitted(), cohort.observations());
  }

  /**
   * Returns seeded, stratified folds on which to judge any learner. The rows of a {@link
   * Option#SUBJECT} stay together, and so do exact copies. With {@link Option#TIME}, each block of
   * rows is predicted from earlier ones. There may be fewer folds than were asked for.
   *
   * @param count at least 2, or 0 for ten, which becomes one for each of up to 20 subjects
   */
  public static List<Fold> folds(Dataset data, Options options, int count) {
    return OuterFolds.of(data.observations(), options.settings(), checked(count));
  }

  private static int checked(int folds) {
    if (folds < 0 || folds == 1) {
      throw new IllegalArgumentException(
          "The number of folds is "
              + folds
              + ", but must be at least 2, or 0 for the usual number.");
    }
    return folds;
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
