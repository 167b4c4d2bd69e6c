package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.iilasso.CvLoss;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.split.Split;

/** A family that predicts one number, and scores each held-out row by itself. */
abstract class NumericFamily extends ModelFamily {
  /** A spread below this share of the mean is rounding noise. */
  private static final double CONSTANT = 1e-14;

  /** Numbers can be fitted very closely, and still predict better. */
  private static final double SATURATED = 1e-12;

  /** Keeps the squared loss of a wild extrapolation finite. */
  private static final double LARGEST_LOSS = 1e100;

  abstract double mean(double predictor);

  abstract double deviance(double y, double predictor);

  @Override
  public double[] means(double[] predictors) {
    return new double[] {mean(predictors[0])};
  }

  @Override
  public boolean hasFreeVariance() {
    return true;
  }

  @Override
  public double saturation() {
    return SATURATED;
  }

  @Override
  public double lossVariation(CvLoss loss) {
    return Math.sqrt(loss == CvLoss.MAE ? Math.PI / 2 - 1 : 2);
  }

  @Override
  public Scorer scorer(Targets all, Split split) {
    Targets rows = all.on(split.heldOut);
    return new Scorer() {
      @Override
      public int[] scored() {
        return split.heldOut;
      }

      @Override
      public double[] write(CvLoss kind, double[][] predictors, double[] losses) {
        for (int i = 0; i < losses.length; i++) {
          double loss =
              kind == CvLoss.MAE
                  ? Math.abs(rows.y[i] - mean(predictors[0][i]))
                  : deviance(rows.y[i], predictors[0][i]);
          losses[i] = loss < LARGEST_LOSS ? loss : LARGEST_LOSS;
        }
        return rows.weights;
      }
    };
  }

  @Override
  public List<Measure> measures(Targets all, Split split, IntFunction<double[]> predictors) {
    Scorer scorer = scorer(all, split);
    double[][] values = byVector(split.heldOut, 1, predictors);
    double[][] means = {Arrays.stream(values[0]).map(this::mean).toArray()};
    return Stream.of(
            Measure.of(
                "squared error", new GaussianFamily().scorer(all, split), CvLoss.DEVIANCE, means),
            Measure.of("absolute error", scorer, CvLoss.MAE, values),
            Measure.of(wording().deviance(), scorer, CvLoss.DEVIANCE, values))
        .distinct()
        .toList();
  }

  static double average(double[] values, double[] weights) {
    return values[0] + Vectors.centredDot(values, values[0], weights);
  }

  /** Returns the standard deviation, or 0 if it is only rounding. No square overflows. */
  static double deviation(double[] values, double[] weights) {
    double mean = average(values, weights);
    double largest = Arrays.stream(values).map(value -> Math.abs(value - mean)).max().orElse(0);
    double squares = 0;
    for (int i = 0; i < values.length && largest > 0; i++) {
      squares += weights[i] * Math.pow((values[i] - mean) / largest, 2);
    }
    double deviation = largest * Math.sqrt(squares);
    return deviation > CONSTANT * Math.abs(mean) ? deviation : 0;
  }
}
