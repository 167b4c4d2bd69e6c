package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.CvLoss;
import org.iilasso.Link;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.split.Folds;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;
import org.iilasso.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A kind of target. Everything that depends on it is asked of this object, so a new family is one
 * subclass and a line in {@link Families}. The defaults are those of one equation with an
 * intercept.
 */
public abstract class ModelFamily {
  private static final int NEWTON_STEPS = 100;

  /** Returns its public name. */
  public abstract ModelKind kind();

  /** Returns the public name of its inverse link. */
  public abstract Link link();

  /** Returns what reports call it and its parts. */
  public abstract Wording wording();

  /**
   * Checks the target against the options, and puts it into the solver's units.
   *
   * @param weights those of all rows, which sum to 1
   */
  public abstract Response respond(Observations data, double[] weights, Settings settings);

  /** Returns the labels that some rows have, in the order of the model; none for a number. */
  public int[] classes(Targets rows) {
    return new int[0];
  }

  /** Returns the number of coefficient vectors, given the number of classes. */
  public int vectors(int classes) {
    return 1;
  }

  /** Returns the family of a model of so many classes, as a fold may lack some. */
  public ModelFamily withClasses(int classes) {
    return this;
  }

  /**
   * Returns the loss on rows whose weights sum to 1, or null if no feature could improve on {@link
   * #constantIntercept}.
   */
  public abstract @Nullable Loss loss(Targets rows);

  /**
   * Returns the standard deviation of the prior on a standardised coefficient, by which support is
   * weighed.
   */
  public double priorDeviation() {
    return 1;
  }

  /**
   * Returns how many times the targets of evaluated rows vary more than the family says, if it
   * allows for that.
   */
  public double dispersion(RowState rows, double[] weights) {
    return 1;
  }

  /**
   * Returns the log-likelihood, up to a constant, of a model of some size that has a loss on so
   * many independent rows.
   */
  public double logLikelihood(double loss, double rows, int size) {
    return -rows * loss;
  }

  /**
   * Returns what a model of times to an event knows beside its equation, or null for another
   * target.
   *
   * @param fitted gives each row's linear predictor, with its offset
   */
  public @Nullable SurvivalValue survival(Observations data, Supplier<double[]> fitted) {
    return null;
  }

  /**
   * Returns what is to be explained as plain numbers: the residuals of a model without features,
   * for each of its equations. There are none if there is nothing to explain.
   */
  public List<double[]> outcomes(Targets rows) {
    Targets scaled = rows.normalised();
    Loss loss = withClasses(classes(rows).length).loss(scaled);
    if (loss == null) {
      return List.of();
    }
    return Arrays.stream(atIntercepts(loss, loss.nullIntercepts(), rows.y.length).residual)
        .map(
            own ->
                IntStream.range(0, own.length)
                    .mapToDouble(i -> own[i] / scaled.weights[i])
                    .toArray())
        .toList();
  }

  private static RowState atIntercepts(Loss loss, double[] intercepts, int rows) {
    RowState state = new RowState(intercepts.length, rows);
    loss.startPredictors(state);
    for (int c = 0; c < intercepts.length; c++) {
      double intercept = intercepts[c];
      double[] predictor = state.predictor[c];
      Arrays.setAll(predictor, i -> predictor[i] + intercept);
    }
    loss.evaluate(state);
    return state;
  }

  /** Returns the intercepts of the best model without features, for rows in the user's units. */
  public double[] nullIntercepts(Targets rows) {
    Loss loss = hasIntercept() ? loss(rows.normalised()) : null;
    if (loss == null) {
      return new double[] {constantIntercept(rows)};
    }
    double[] intercepts = loss.nullIntercepts();
    double step = rows.offsets.length == 0 ? 0 : 1;
    for (int left = NEWTON_STEPS; left > 0 && Math.abs(step) > 1e-12; left--) {
      RowState state = atIntercepts(loss, intercepts, rows.y.length);
      step =
          Vectors.sum(state.residual[0])
              / Math.max(Vectors.sum(state.curvature[0]), Double.MIN_NORMAL);
      intercepts[0] += Math.max(-1, Math.min(1, step));
    }
    return intercepts;
  }

  /** Returns the intercept for rows that have no {@link #loss}. */
  public double constantIntercept(Targets rows) {
    return 0;
  }

  /** Returns the equations' values at the means, where the loss leaves a choice of intercepts. */
  public double[] baselines(double[] intercepts) {
    return intercepts;
  }

  /** Returns the name of an equation. */
  public String equationName(Attribute target, int[] classes, int vector) {
    return target.name();
  }

  /** Returns folds that share the target out evenly. */
  public Folds folds(Partition clusters, Observations data) {
    return new Folds(clusters, data.targets, hasClasses());
  }

  /** Returns what scores the models of a split's training rows. */
  public abstract Scorer scorer(Targets all, Split split);

  /**
   * Returns the figures by which a model of a split's training rows is judged on its held-out rows.
   *
   * @param all the targets in the user's units
   * @param predictors gives a row's linear predictors, with its offset
   */
  public abstract List<Measure> measures(
      Targets all, Split split, IntFunction<double[]> predictors);

  /** Returns the linear predictors of some rows, by vector. */
  public static double[][] byVector(int[] rows, int vectors, IntFunction<double[]> predictors) {
    double[][] all = new double[vectors][rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] own = predictors.apply(rows[i]);
      for (int c = 0; c < vectors; c++) {
        all[c][i] = own[c];
      }
    }
    return all;
  }

  /**
   * Returns the deviation of the rows' losses over their mean if the errors are normal, or infinity
   * if the family's losses have no such yardstick.
   */
  public double lossVariation(CvLoss loss) {
    return Double.POSITIVE_INFINITY;
  }

  /** The inverse link: returns the predicted number, or the probability of each class. */
  public abstract double[] means(double[] predictors);

  public boolean hasIntercept() {
    return true;
  }

  /** Returns whether the targets may vary more or less than their means say. */
  public boolean hasFreeVariance() {
    return false;
  }

  public boolean hasClasses() {
    return false;
  }

  /** Returns whether some data has no finite fit without a penalty. */
  public boolean canSeparate() {
    return true;
  }

  /** Returns whether different coefficients of independent features always differ in loss. */
  public boolean isIdentified() {
    return true;
  }

  /** Returns the share of the null deviance below which the training rows are fitted perfectly. */
  public abstract double saturation();

  /**
   * Returns the share of the held-out deviance below which the training deviance shows that smaller
   * lambdas only inflate coefficients; 0 if it never does.
   */
  public double overconfidence() {
    return 0;
  }

  /** Returns the checked rows as they are, for {@link #respond}. */
  public static Targets targets(Observations data) {
    return new Targets(
        data.targets,
        data.weights,
        data.study.offsets,
        data.study.events,
        data.study.entries,
        data.study.strata);
  }

  /** Returns how errors name the target. */
  static String theTarget(Observations data) {
    return "the target " + Text.quote(data.target.name());
  }

  /** Refuses the options that need classes. */
  static void requireNumbers(Observations data, Settings settings) {
    if (data.target.isNominal()) {
      throw settings.invalid(
          Option.FAMILY,
          "it is for numbers, but " + theTarget(data) + " is nominal; leave it at gaussian");
    }
    CvLoss loss = settings.get(Option.CV_LOSS, CvLoss.class);
    if (loss == CvLoss.ERROR || loss == CvLoss.AUC) {
      throw settings.invalid(
          Option.CV_LOSS,
          "it is for classes, but " + theTarget(data) + " is numeric; give deviance or mae");
    }
    if (settings.isGiven(Option.POSITIVE) && !settings.isGiven(Option.EVENT)) {
      throw settings.invalid(
          Option.POSITIVE, "it is for two classes, but " + theTarget(data) + " is numeric");
    }
  }

  /** Refuses a negative target, which is a {@code what}. */
  static void requireNonNegative(Observations data, String what) {
    for (int i = 0; i < data.rows(); i++) {
      if (data.targets[i] < 0) {
        throw new IllegalArgumentException(
            "Row "
                + (data.sourceRows[i] + 1)
                + " has the value "
                + data.targets[i]
                + " for "
                + theTarget(data)
                + "; "
                + what
                + " cannot be negative.");
      }
    }
  }
}
