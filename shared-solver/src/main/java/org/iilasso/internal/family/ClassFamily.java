package org.iilasso.internal.family;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.iilasso.CvLoss;
import org.iilasso.Option;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.split.Split;
import org.jspecify.annotations.Nullable;

/** A family that predicts the probabilities of labels. */
abstract class ClassFamily extends ModelFamily {
  /** The classes are as good as separated once this share of the null deviance is left. */
  private static final double SATURATED = 1e-3;

  /** Cross-validation can favour such a model by luck, when few held-out rows are wrong. */
  private static final double OVERCONFIDENT = 0.2;

  /** Returns the family for the labels that the data has, after checking the positive one. */
  static ClassFamily of(Observations data, Settings settings) {
    int[] present = present(data.targets);
    String label = settings.text(Option.POSITIVE);
    List<String> labels = data.target.labels().stream().map(String::strip).toList();
    int positive = label.isEmpty() ? -1 : labels.indexOf(label);
    if (!label.isEmpty() && positive < 0) {
      throw settings.invalid(
          Option.POSITIVE,
          theTarget(data)
              + " has no such label; give one of "
              + labels.stream().limit(10).collect(Collectors.joining(", ")));
    }
    if (positive >= 0 && present.length > 2) {
      throw settings.invalid(
          Option.POSITIVE,
          "it is for two classes, but "
              + theTarget(data)
              + " has "
              + present.length
              + ", each with its own equation");
    }
    if (positive >= 0 && present.length == 2 && position(present, positive) < 0) {
      throw settings.invalid(Option.POSITIVE, "no training row has that class");
    }
    return present.length == 2 ? new LogisticFamily(positive) : new MultinomialFamily();
  }

  static Wording wording(String kind, String modelled, String ratio, String equationHeading) {
    return new Wording(
        kind,
        modelled,
        "deviance",
        ratio,
        equationHeading,
        "Only one class is present",
        "the training classes are separable",
        "Some training rows are separable by the selected attributes",
        "the training classes are nearly separable; smaller ones would give over-confident"
            + " probabilities");
  }

  /** Returns the loss of targets that are positions among at least two classes. */
  abstract Loss loss(Targets positions, int classes);

  @Override
  public @Nullable Loss loss(Targets rows) {
    int[] classes = classes(rows);
    return classes.length < 2
        ? null
        : loss(rows.coded(label -> position(classes, label)), classes.length);
  }

  @Override
  public Response respond(Observations data, double[] weights, Settings settings) {
    return new Response(this, targets(data), 0, 1, 1);
  }

  @Override
  public int[] classes(Targets rows) {
    return present(rows.y);
  }

  @Override
  public Scorer scorer(Targets all, Split split) {
    return new ClassScorer(this, classes(all.on(split.training)), all, split.heldOut);
  }

  @Override
  public List<Measure> measures(Targets all, Split split, IntFunction<double[]> predictors) {
    Scorer scorer = scorer(all, split);
    int vectors = vectors(classes(all.on(split.training)).length);
    double[][] values = byVector(scorer.scored(), vectors, predictors);
    // A row of a class that the training rows lack is left out of tuning, but it is an error.
    Measure known = Measure.of("error rate", scorer, CvLoss.ERROR, values);
    double total = Vectors.sum(all.on(split.heldOut).weights);
    double right = known.weight() > 0 ? (1 - known.value()) * known.weight() : 0;
    return List.of(
        new Measure(known.name(), 1 - right / total, total),
        Measure.of("log loss", scorer, CvLoss.DEVIANCE, values).map(deviance -> deviance / 2),
        Measure.of("AUC", scorer, CvLoss.AUC, values).map(loss -> 1 - loss));
  }

  @Override
  public boolean hasClasses() {
    return true;
  }

  @Override
  public double saturation() {
    return SATURATED;
  }

  @Override
  public double overconfidence() {
    return OVERCONFIDENT;
  }

  /** Returns the distinct label indices, ascending. */
  static int[] present(double[] labels) {
    BitSet present = new BitSet();
    for (double label : labels) {
      present.set((int) label);
    }
    return present.stream().toArray();
  }

  /** Returns a label's position among some classes, or -1. */
  static int position(int[] classes, double label) {
    for (int c = 0; c < classes.length; c++) {
      if (classes[c] == label) {
        return c;
      }
    }
    return -1;
  }

  /** Overwrites some values with shares in proportion to their exponentials, and returns them. */
  static double[] softmax(double... values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    double total = 0;
    for (int c = 0; c < values.length; c++) {
      values[c] = values[c] == largest ? 1 : Math.exp(values[c] - largest);
      total += values[c];
    }
    for (int c = 0; c < values.length; c++) {
      values[c] /= total;
    }
    return values;
  }

  /** An odds ratio of e^3 for one standard deviation is about as large as real effects get. */
  @Override
  public double priorDeviation() {
    return 1.5;
  }
}
