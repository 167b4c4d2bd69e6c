package org.iilasso.internal.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Bounds all gradients, mostly without a pass over the data. It keeps recent residuals with their
 * gradients. If a new residual is a combination of those plus a remainder e, each gradient is the
 * same combination to within the norm of e, because a standardised feature has norm 1. That holds
 * whether or not the objective is convex.
 */
final class GradientScreen {
  private static final int REFERENCES = 12;
  private static final int TERMS = 4;

  /** With fewer features, finding the combination costs about as much as the pass. */
  private static final int WIDE = 400;

  /** A residual of norm 1, divided by the root weights, and its gradients. */
  private static final class Reference {
    final double[] direction;
    final float[] gradients;

    Reference(int rows, int features) {
      direction = new double[rows];
      gradients = new float[features];
    }
  }

  private final Design design;
  private final double[] rootWeights;
  private final GradientBounds bounds;
  private final int capacity;

  /** For each vector, from the least to the most recently used. */
  private final List<List<Reference>> references = new ArrayList<>();

  GradientScreen(Design design, int vectors) {
    this.design = design;
    rootWeights = Arrays.stream(design.weights()).map(Math::sqrt).toArray();
    bounds = new GradientBounds(design.quickProducts().error());
    long affordable =
        design.budget().paused() / 4 / vectors / (4L * design.features() + 8L * rootWeights.length);
    boolean pays = design.table().matrix.isDense() && design.features() >= WIDE;
    capacity = pays ? (int) Math.min(REFERENCES, affordable) : 0;
    for (int c = 0; c < vectors; c++) {
      references.add(new ArrayList<>());
    }
  }

  GradientBounds bounds(int vector, double[] residual, double slack) {
    double total = Vectors.sum(residual);
    double[] target = new double[residual.length];
    for (int i = 0; i < target.length; i++) {
      target[i] = residual[i] / rootWeights[i] - total * rootWeights[i];
    }
    List<Reference> known = references.get(vector);
    if (slack == 0 || known.isEmpty() || !combine(known, target, slack)) {
      pass(known, target);
    }
    return bounds;
  }

  private void pass(List<Reference> known, double[] target) {
    double norm = Math.sqrt(Vectors.dot(target, target));
    double inverseNorm = norm > 0 ? 1 / norm : 0;
    double[] weighted = new double[target.length];
    for (int i = 0; i < target.length; i++) {
      weighted[i] = target[i] * inverseNorm * rootWeights[i];
    }
    float[] estimate = bounds.estimate;
    design.quickProducts().multiply(new double[][] {weighted}, new float[][] {estimate});
    if (capacity > 0) {
      Reference reference =
          known.size() < capacity ? new Reference(target.length, estimate.length) : known.remove(0);
      for (int i = 0; i < target.length; i++) {
        reference.direction[i] = target[i] * inverseNorm;
      }
      System.arraycopy(estimate, 0, reference.gradients, 0, estimate.length);
      known.add(reference);
    }
    float scale = (float) norm;
    for (int j = 0; j < estimate.length; j++) {
      estimate[j] *= scale;
    }
    bounds.errorScale = 1.01f * scale;
    bounds.margin = 0;
  }

  /**
   * Chooses references greedily and fits them by least squares; returns whether the remainder is
   * within the slack.
   */
  private boolean combine(List<Reference> known, double[] target, double slack) {
    List<Reference> chosen = new ArrayList<>();
    Cholesky factor = new Cholesky();
    double[] products = new double[TERMS];
    double[] scales = new double[TERMS];
    double[] remainder = target.clone();
    double norm = Double.POSITIVE_INFINITY;
    while (chosen.size() < TERMS && norm > 0.02 * slack) {
      Reference next = mostHelpful(known, chosen, remainder);
      if (next == null) {
        break;
      }
      double[] column = new double[chosen.size() + 1];
      Arrays.setAll(
          column,
          k ->
              Vectors.dot(
                  next.direction, k < chosen.size() ? chosen.get(k).direction : next.direction));
      factor.append(column);
      if (factor.size() == chosen.size()) {
        break;
      }
      products[chosen.size()] = Vectors.dot(next.direction, target);
      chosen.add(next);
      System.arraycopy(products, 0, scales, 0, TERMS);
      factor.solve(scales);
      System.arraycopy(target, 0, remainder, 0, target.length);
      for (int k = 0; k < chosen.size(); k++) {
        Vectors.add(remainder, -scales[k], chosen.get(k).direction, 0, target.length);
      }
      norm = Math.sqrt(Vectors.dot(remainder, remainder));
    }
    if (norm > slack) {
      return false;
    }
    known.removeAll(chosen);
    known.addAll(chosen);
    estimateFrom(chosen, scales, norm);
    return true;
  }

  /**
   * Returns the reference whose part that is new to the first chosen one best explains the
   * remainder.
   */
  private static @Nullable Reference mostHelpful(
      List<Reference> known, List<Reference> chosen, double[] remainder) {
    Reference best = null;
    double bestScore = 0;
    for (Reference reference : known) {
      if (chosen.contains(reference)) {
        continue;
      }
      double product = Vectors.dot(reference.direction, remainder);
      double shared =
          chosen.isEmpty() ? 0 : Vectors.dot(reference.direction, chosen.get(0).direction);
      double score = product * product / (1 + 1e-6 - shared * shared);
      if (score > bestScore) {
        best = reference;
        bestScore = score;
      }
    }
    return best;
  }

  private void estimateFrom(List<Reference> chosen, double[] scales, double remainder) {
    float[] single = new float[chosen.size()];
    float[][] gradients = new float[chosen.size()][];
    double total = 0;
    for (int k = 0; k < single.length; k++) {
      single[k] = (float) scales[k];
      gradients[k] = chosen.get(k).gradients;
      total += Math.abs(scales[k]);
    }
    Arrays.fill(bounds.estimate, 0);
    Vectors.combine(bounds.estimate, single, gradients, 0, single.length);
    bounds.errorScale = (float) (1.01 * total);
    bounds.margin = (float) (1.001 * remainder + 1e-6 * total);
  }
}
