package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.Penalty;
import org.iilasso.internal.options.Settings;

/**
 * The lambdas and strengths to try, in the solver's units. Strength number 0 is always the Lasso,
 * for comparison if not as a candidate.
 */
public final class Grid {
  /** The share of the largest lambda at which an automatic path usually ends. */
  private static final double USUAL_RATIO = 1e-3;

  /** How far it may go on while predictions improve. */
  private static final double LEAST_RATIO = 1e-9;

  private static final int AUTOMATIC_RUNGS = 5;

  /** Falling. */
  public final double[] lambdas;

  /** How many lambdas are fitted if cross-validation does not ask for more. */
  public final int usual;

  /** From the most like the Lasso to the least. */
  public final double[] strengths;

  /** The first strength that may be chosen: 0 or 1. */
  public final int firstCandidate;

  /** Whether the path may end early. */
  public final boolean automatic;

  /** Whether cross-validation decides where the path ends. */
  public final boolean openEnded;

  private final double step;
  private final double scale;
  private final double strengthScale;
  private final double[] givenLambdas;
  private final double[] userStrengths;

  public Grid(FitSpec spec, double largestLambda) {
    Settings settings = spec.settings;
    scale = spec.response.scale;
    givenLambdas = reversed(settings.list(Option.LAMBDA));
    automatic = givenLambdas.length == 0;
    double ratio = settings.number(Option.LAMBDA_MIN_RATIO);
    openEnded = automatic && Double.isNaN(ratio);
    int count = largestLambda > 0 ? settings.count(Option.NUM_LAMBDAS) : 1;
    usual = automatic ? count : givenLambdas.length;
    step = step(settings);
    int most =
        openEnded && count > 1
            ? 1
                + (int)
                    Math.round(
                        Math.log(LEAST_RATIO * spec.constraints.factorRange()) / Math.log(step))
            : count;
    lambdas =
        automatic
            ? IntStream.range(0, most).mapToDouble(t -> largestLambda * Math.pow(step, t)).toArray()
            : Arrays.stream(givenLambdas).map(lambda -> lambda / scale).toArray();
    boolean concave = settings.penalty() == Penalty.MCP || settings.penalty() == Penalty.SCAD;
    strengthScale = concave ? 1 : scale;
    double[] wanted =
        largestLambda > 0 || !automatic
            ? wanted(settings, scale)
            : Arrays.copyOf(wanted(settings, scale), 1);
    firstCandidate = wanted[0] == 0 ? 0 : 1;
    userStrengths =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(concave ? reversed(wanted) : wanted))
            .distinct()
            .toArray();
    strengths = Arrays.stream(userStrengths).map(strength -> strength * strengthScale).toArray();
  }

  /** Returns the ratio of one automatic lambda to the one before. */
  static double step(Settings settings) {
    double ratio = settings.number(Option.LAMBDA_MIN_RATIO);
    return Math.pow(
        Double.isNaN(ratio) ? USUAL_RATIO : ratio,
        1.0 / Math.max(1, settings.count(Option.NUM_LAMBDAS) - 1));
  }

  /** Returns 0.1, 0.3, 1, 3, 10 and so on. */
  static double rung(int index) {
    return (index % 2 == 0 ? 1 : 3) * Math.pow(10, Math.floorDiv(index, 2)) / 10;
  }

  private static double[] wanted(Settings settings, double scale) {
    double[] given =
        settings.list(settings.penalty() == Penalty.IILASSO ? Option.ALPHA : Option.GAMMA);
    if (given.length > 0) {
      return given;
    }
    return switch (settings.penalty()) {
      case LASSO -> new double[] {0};
      case MCP -> new double[] {1.5, 3, 10, 20, 100, 1000};
      case SCAD -> new double[] {2.5, 3.7, 10, 20, 100, 1000};
      case IILASSO, ULASSO ->
          IntStream.rangeClosed(0, AUTOMATIC_RUNGS)
              .mapToDouble(r -> r == 0 ? 0 : rung(r - 1) / scale)
              .toArray();
    };
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(t -> values[values.length - 1 - t])
        .toArray();
  }

  /** Returns whether there is more than one model to choose from. */
  public boolean hasChoice() {
    return lambdas.length > 1 || strengths.length - firstCandidate > 1;
  }

  /** Returns a lambda in the user's units. */
  public double userLambda(int t) {
    return automatic ? lambdas[t] * scale : givenLambdas[t];
  }

  /** Returns a strength in the user's units. */
  public double userStrength(int s) {
    return userStrengths[s];
  }

  /** Returns how many automatic lambdas, at least one, come closest to spanning a ratio below 1. */
  public int stepsFor(double ratio) {
    return (int) Math.max(1, Math.round(Math.log(ratio) / Math.log(step)));
  }

  /** Returns the most automatic lambdas, at least one, that span no more than a ratio below 1. */
  public int stepsWithin(double ratio) {
    return (int) Math.max(1, Math.log(ratio) / Math.log(step));
  }

  /** Returns the indices of up to so many lambdas, a stride apart. */
  public int[] indices(int from, int stride, int count) {
    return IntStream.iterate(from, t -> t < lambdas.length, t -> t + stride).limit(count).toArray();
  }
}
