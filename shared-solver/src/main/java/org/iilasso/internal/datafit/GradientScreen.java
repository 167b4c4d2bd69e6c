package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.design.Caches;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Vectors;

/**
 * Bounds all gradients, mostly without a pass over the data. It keeps recent residuals with their
 * gradients. If a new residual is a combination of those plus a remainder e, each gradient is the
 * same combination to within the norm of e, because a standardised feature has norm 1. That holds
 * whether or not the objective is convex, unlike the strong rules of Tibshirani et al. (JRSS B,
 * 2012) and duality-gap rules. The references are chosen by orthogonal matching pursuit.
 */
final class GradientScreen {
  /**
   * More references than this, or more terms in a combination, cost more than the passes they save.
   */
  private static final int MOST_REFERENCES = 24;

  private static final int MOST_TERMS = 10;

  /** Searching the references must stay cheap beside a pass, so each needs this many features. */
  private static final int FEATURES_PER_REFERENCE = 200;

  /** With fewer features than this, every check is a pass. */
  private static final int FEW_FEATURES = 150;

  /** A remainder this far within the slack is not worth another term. */
  private static final double TIGHT = 0.15;

  /** A reference with less than this share of its own would magnify the errors of the products. */
  private static final double LEAST_NOVELTY = 1e-3;

  /** A remainder this far within the slack is no more than rounding. */
  private static final double SAME_RESIDUAL = 1e-4;

  /** A reference must take this share off the squared remainder to be worth a term. */
  private static final double LEAST_GAIN = 0.03;

  private final Design design;
  private final double[] rootWeights;
  private final double[] inverseRootWeights;
  private final GradientBounds bounds;
  private final int capacity;
  private final References[] references;

  GradientScreen(Design design, int vectors) {
    this.design = design;
    rootWeights = Arrays.stream(design.weights()).map(Math::sqrt).toArray();
    inverseRootWeights = Arrays.stream(rootWeights).map(root -> 1 / root).toArray();
    bounds = new GradientBounds(design.features());
    long affordable =
        design.caches().lasting(Caches.Kind.GRADIENTS)
            / vectors
            / (4L * design.features() + 8L * rootWeights.length);
    capacity =
        design.regime().hasCostlyPasses()
            ? (int)
                Math.min(
                    Math.min(MOST_REFERENCES, affordable),
                    design.features() / FEATURES_PER_REFERENCE
                        + (design.features() >= FEW_FEATURES ? 2 : 0))
            : 1;
    references = new References[vectors];
    Arrays.setAll(references, c -> new References());
  }

  GradientBounds bounds(int vector, double[] residual, double slack) {
    double total = Vectors.sum(residual);
    double[] target = new double[residual.length];
    for (int i = 0; i < target.length; i++) {
      target[i] = residual[i] * inverseRootWeights[i] - total * rootWeights[i];
    }
    // A sparse pass is cheap beside loose bounds, so it is saved only if the residual is the same.
    double accepted = design.regime().hasCostlyPasses() ? slack : SAME_RESIDUAL * slack;
    if (slack == 0 || !references[vector].combine(target, accepted)) {
      pass(references[vector], target);
    }
    return bounds;
  }

  /** Returns bounds that rule nothing out. */
  GradientBounds unknown() {
    bounds.forget();
    return bounds;
  }

  private float[] error() {
    return design.approximateProducts().error();
  }

  private void pass(References known, double[] target) {
    double norm = Math.sqrt(Vectors.dot(target, target));
    double[] weighted = new double[target.length];
    for (int i = 0; i < target.length; i++) {
      target[i] = norm > 0 ? target[i] / norm : 0;
      weighted[i] = target[i] * rootWeights[i];
    }
    float[] products = capacity > 0 ? known.add(target) : bounds.ceilings;
    design.approximateProducts().multiply(new double[][] {weighted}, new float[][] {products});
    bounds.set(products, (float) norm, error(), (float) (1.01 * norm), 0);
  }

  /**
   * One vector's recent residuals, divided by the root weights and scaled to norm 1, with their
   * gradients.
   */
  private final class References {
    private final double[][] directions = new double[capacity][];
    private final float[][] gradients = new float[capacity][];
    private final double[][] products = new double[capacity][capacity];
    private final long[] lastUse = new long[capacity];
    private final Cholesky factor = new Cholesky();
    private long clock;
    private int count;

    /**
     * Replaces the least recently used reference, and returns the array for the new one's
     * gradients.
     */
    float[] add(double[] direction) {
      int slot = 0;
      for (int k = 1; k < capacity; k++) {
        slot = lastUse[k] < lastUse[slot] ? k : slot;
      }
      if (slot == count) {
        gradients[count++] = new float[design.features()];
      }
      directions[slot] = direction;
      lastUse[slot] = ++clock;
      for (int k = 0; k < count; k++) {
        products[slot][k] = Vectors.dot(direction, directions[k]);
        products[k][slot] = products[slot][k];
      }
      return gradients[slot];
    }

    /**
     * Sets the bounds from a combination of references, if one comes within the slack of the
     * target.
     */
    boolean combine(double[] target, double slack) {
      double[] toTarget = new double[count];
      for (int k = 0; k < count; k++) {
        toTarget[k] = Vectors.dot(directions[k], target);
      }
      int[] chosen = choose(toTarget.clone(), Vectors.dot(target, target), TIGHT * slack);
      double[] scales = new double[chosen.length];
      for (int t = 0; t < chosen.length; t++) {
        scales[t] = toTarget[chosen[t]];
      }
      factor.solve(scales);
      // The remainder is measured afresh, so the bound holds however roughly the scales were found.
      double[] remainder = target.clone();
      for (int t = 0; t < chosen.length; t++) {
        Vectors.add(remainder, -scales[t], directions[chosen[t]], 0, target.length);
      }
      double norm = Math.sqrt(Vectors.dot(remainder, remainder));
      if (chosen.length == 0 || !(norm <= slack)) {
        return false;
      }
      float[] single = new float[chosen.length];
      float[][] columns = new float[chosen.length][];
      double total = 0;
      for (int t = 0; t < chosen.length; t++) {
        single[t] = (float) scales[t];
        columns[t] = gradients[chosen[t]];
        total += Math.abs(scales[t]);
        lastUse[chosen[t]] = ++clock;
      }
      Arrays.fill(bounds.ceilings, 0);
      Vectors.combine(bounds.ceilings, single, columns, 0, single.length);
      bounds.set(
          bounds.ceilings,
          1,
          error(),
          (float) (1.01 * total),
          (float) (1.001 * norm + 2e-6 * total));
      return true;
    }

    /**
     * Forward selection: takes the reference that shortens the remainder most, again and again, and
     * leaves their products factored.
     */
    private int[] choose(double[] toRemainder, double squaredRemainder, double enough) {
      factor.clear();
      int[] chosen = new int[Math.min(MOST_TERMS, count)];
      double[][] basis = new double[chosen.length][];
      double[] novelty = new double[count];
      Arrays.fill(novelty, 1);
      int terms = 0;
      for (double left = squaredRemainder;
          terms < chosen.length && left > enough * enough;
          terms++) {
        int best = -1;
        double gain = LEAST_GAIN * left;
        for (int k = 0; k < count; k++) {
          if (novelty[k] > LEAST_NOVELTY && toRemainder[k] * toRemainder[k] > gain * novelty[k]) {
            gain = toRemainder[k] * toRemainder[k] / novelty[k];
            best = k;
          }
        }
        if (best < 0) {
          break;
        }
        chosen[terms] = best;
        double[] column = new double[terms + 1];
        for (int t = 0; t <= terms; t++) {
          column[t] = products[best][chosen[t]];
        }
        factor.append(column);
        basis[terms] = orthogonalise(best, basis, terms, novelty, toRemainder);
        left -= gain;
      }
      return Arrays.copyOf(chosen, terms);
    }

    /**
     * Returns each reference's product with the new part of one, and takes that part out of their
     * novelty and of the remainder.
     */
    private double[] orthogonalise(
        int best, double[][] basis, int terms, double[] novelty, double[] toRemainder) {
      double[] along = products[best].clone();
      for (int t = 0; t < terms; t++) {
        Vectors.add(along, -basis[t][best], basis[t], 0, count);
      }
      double inverseNorm = 1 / Math.sqrt(novelty[best]);
      double share = toRemainder[best] * inverseNorm;
      for (int k = 0; k < count; k++) {
        along[k] *= inverseNorm;
        novelty[k] -= along[k] * along[k];
        toRemainder[k] -= share * along[k];
      }
      return along;
    }
  }
}
