package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.iilasso.CvLoss;
import org.iilasso.Family;
import org.iilasso.Link;
import org.iilasso.Option;
import org.iilasso.internal.data.Table;
import org.iilasso.internal.loss.LogisticLoss;
import org.iilasso.internal.loss.Loss;
import org.iilasso.internal.loss.MultinomialLoss;
import org.iilasso.internal.loss.PoissonLoss;
import org.iilasso.internal.loss.SquaredLoss;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The target as the solver sees it. A Gaussian one is standardised, which makes lambda, alpha and
 * the tolerance free of units: the user's lambda is the solver's times {@link #scale}.
 */
public final class Response {
  /** A spread below this share of the mean is rounding noise. */
  private static final double CONSTANT = 1e-14;

  public final Link link;

  /** Numbers in the solver's units, or label indices. */
  public final double[] y;

  public final double centre;
  public final double scale;

  /** What the tolerance is relative to, in the solver's units. */
  public final double spread;

  /** The label that a two-class model is asked to model, or -1 for the last. */
  private final int positive;

  public Response(Table table, double[] weights, Settings settings) {
    boolean poisson = settings.get(Option.FAMILY, Family.class) == Family.POISSON;
    check(table, settings, poisson);
    double[] targets = table.targets;
    int classes = table.target.isNominal() ? classes(targets).length : 0;
    link =
        classes == 0
            ? (poisson ? Link.LOG : Link.IDENTITY)
            : classes == 2 ? Link.LOGIT : Link.SOFTMAX;
    positive = positive(table, settings);
    double mean = targets[0] + Vectors.centredDot(targets, targets[0], weights);
    double deviation = deviation(targets, weights, mean);
    boolean varies = deviation > CONSTANT * Math.abs(mean);
    centre = link == Link.IDENTITY ? mean : 0;
    scale = link == Link.IDENTITY && varies ? deviation : 1;
    spread = link == Link.LOG && varies ? deviation : 1;
    y =
        Arrays.stream(targets)
            .map(value -> link == Link.IDENTITY && !varies ? 0 : (value - centre) / scale)
            .toArray();
  }

  private static void check(Table table, Settings settings, boolean poisson) {
    String target = "the target '" + table.target.name() + "'";
    CvLoss loss = settings.get(Option.CV_LOSS, CvLoss.class);
    if (poisson && table.target.isNominal()) {
      throw settings.invalid(
          Option.FAMILY, "it is for counts, but " + target + " is nominal; leave it at gaussian");
    }
    if (!table.target.isNominal() && (loss == CvLoss.ERROR || loss == CvLoss.AUC)) {
      throw settings.invalid(
          Option.CV_LOSS, "it is for classes, but " + target + " is numeric; give deviance or mae");
    }
    for (int i = 0; poisson && i < table.rows(); i++) {
      if (table.targets[i] < 0) {
        throw new IllegalArgumentException(
            "Row "
                + (table.sourceRows[i] + 1)
                + " has the value "
                + table.targets[i]
                + " for "
                + target
                + "; a Poisson count cannot be negative.");
      }
    }
  }

  private static double deviation(double[] values, double[] weights, double mean) {
    double largest = Arrays.stream(values).map(value -> Math.abs(value - mean)).max().orElse(0);
    double squares = 0;
    for (int i = 0; i < values.length && largest > 0; i++) {
      squares += weights[i] * Math.pow((values[i] - mean) / largest, 2);
    }
    return largest * Math.sqrt(squares);
  }

  /** Returns the distinct label indices, ascending. */
  public static int[] classes(double[] labels) {
    BitSet present = new BitSet();
    for (double label : labels) {
      present.set((int) label);
    }
    return present.stream().toArray();
  }

  public boolean hasClasses() {
    return link == Link.LOGIT || link == Link.SOFTMAX;
  }

  /**
   * Returns the loss on some rows, or null if their target is constant and there is nothing to fit.
   */
  @Nullable Loss loss(double[] targets, double[] weights) {
    if (Arrays.stream(targets).allMatch(value -> value == targets[0])) {
      return null;
    }
    int[] classes = modelledClasses(targets);
    double[] coded =
        hasClasses()
            ? Arrays.stream(targets).map(label -> position(classes, label)).toArray()
            : targets;
    return switch (link) {
      case IDENTITY -> new SquaredLoss(coded, weights);
      case LOG -> new PoissonLoss(coded, weights);
      case LOGIT -> new LogisticLoss(coded, weights);
      case SOFTMAX -> new MultinomialLoss(coded, weights, classes.length);
    };
  }

  /** Returns the intercept that predicts a constant target. */
  double constantIntercept(double target) {
    return hasClasses()
        ? 0
        : link == Link.LOG ? Math.log(Math.max(target, Double.MIN_NORMAL)) : target;
  }

  private static int positive(Table table, Settings settings) {
    String label = settings.get(Option.POSITIVE, String.class);
    if (label.isEmpty()) {
      return -1;
    }
    List<String> labels = table.target.labels().stream().map(String::strip).toList();
    String target = "the target '" + table.target.name() + "'";
    if (!labels.contains(label)) {
      throw settings.invalid(
          Option.POSITIVE,
          labels.isEmpty()
              ? "it is for two classes, but " + target + " is numeric"
              : target
                  + " has no such label; give one of "
                  + labels.stream().limit(10).collect(Collectors.joining(", ")));
    }
    int[] present = classes(table.targets);
    if (present.length > 2) {
      throw settings.invalid(
          Option.POSITIVE,
          "it is for two classes, but "
              + target
              + " has "
              + present.length
              + ", each with its own equation");
    }
    if (present.length == 2 && position(present, labels.indexOf(label)) < 0) {
      throw settings.invalid(Option.POSITIVE, "no training row has that class");
    }
    return labels.indexOf(label);
  }

  /**
   * Returns the labels that some rows have, in the order of the model: of two, the modelled one is
   * last.
   */
  public int[] modelledClasses(double[] targets) {
    int[] classes = hasClasses() ? classes(targets) : new int[0];
    return classes.length == 2 && classes[0] == positive
        ? new int[] {classes[1], classes[0]}
        : classes;
  }

  /** Returns a label's position among some classes, or -1. */
  public static int position(int[] classes, double label) {
    for (int c = 0; c < classes.length; c++) {
      if (classes[c] == label) {
        return c;
      }
    }
    return -1;
  }
}
