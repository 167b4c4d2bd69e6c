package org.iilasso.internal.signals;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Vectors;

/** Where each attribute lacks its value, by position among a design's training rows. */
final class Gaps {
  static final Gaps NONE = new Gaps(attribute -> new BitSet());

  /** Among the many pairs that gaps are compared in, this chi-squared statistic is no chance. */
  static final double BEYOND_CHANCE = 16;

  /** A standardised column with less variance than this in some rows is constant there. */
  private static final double CONSTANT = 1e-12;

  private final IntFunction<BitSet> positions;

  private Gaps(IntFunction<BitSet> positions) {
    this.positions = positions;
  }

  static Gaps of(Design design) {
    Observations data = design.data();
    if (data.isComplete()) {
      return NONE;
    }
    int[] rows = design.training().rows();
    return cached(
        attribute -> {
          if (data.missing[attribute] == 0) {
            return new BitSet();
          }
          double[] values = data.values(attribute);
          return where(rows.length, i -> Double.isNaN(values[rows[i]]));
        });
  }

  /** Returns the positions among some of these positions. */
  Gaps on(int[] some) {
    return areIgnored()
        ? NONE
        : cached(
            attribute -> {
              BitSet own = of(attribute);
              return where(some.length, i -> own.get(some[i]));
            });
  }

  private static Gaps cached(IntFunction<BitSet> positions) {
    Map<Integer, BitSet> known = new HashMap<>();
    return new Gaps(attribute -> known.computeIfAbsent(attribute, positions::apply));
  }

  private static BitSet where(int count, IntPredicate position) {
    BitSet set = new BitSet();
    IntStream.range(0, count).filter(position).forEach(set::set);
    return set;
  }

  /** Returns whether there are none, or none that are to count. */
  boolean areIgnored() {
    return equals(NONE);
  }

  /** Returns an attribute's, which the caller must not change. */
  BitSet of(int attribute) {
    return positions.apply(attribute);
  }

  boolean has(int attribute) {
    return !areIgnored() && !of(attribute).isEmpty();
  }

  /** Returns the positions that are in either set. */
  static BitSet union(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }

  /** The weighted correlation of two columns, and the effective number of rows that have both. */
  record Overlap(double correlation, double rows) {
    /** Returns the absolute correlation, or 0 unless its chi-squared statistic is above a bar. */
    double beyond(double bar) {
      return rows * correlation * correlation > bar ? Math.abs(correlation) : 0;
    }
  }

  /** Compares two features in the rows that have both. */
  Overlap overlap(Design design, int feature, int other) {
    return overlap(
        design,
        values(design, feature),
        values(design, other),
        union(of(design.schema().attributeOf(feature)), of(design.schema().attributeOf(other))));
  }

  /** Compares a feature with whether another attribute is missing. */
  Overlap overlapWithGaps(Design design, int feature, int attribute) {
    double[] lacks = new double[design.training().size()];
    of(attribute).stream().forEach(i -> lacks[i] = 1);
    return overlap(
        design, values(design, feature), lacks, of(design.schema().attributeOf(feature)));
  }

  /** Returns the share of its variance that a feature has where an attribute is present. */
  double varianceLeft(Design design, int feature, int attribute) {
    double[] x = values(design, feature);
    BitSet own = of(design.schema().attributeOf(feature));
    return variance(x, weights(design, union(own, of(attribute))))
        / variance(x, weights(design, own));
  }

  private static double variance(double[] x, double[] weights) {
    double total = Vectors.sum(weights);
    double mean = Vectors.dot(x, weights) / total;
    return IntStream.range(0, x.length)
            .mapToDouble(i -> weights[i] * (x[i] - mean) * (x[i] - mean))
            .sum()
        / total;
  }

  private static double[] weights(Design design, BitSet skipped) {
    double[] weights = design.weights().clone();
    skipped.stream().forEach(i -> weights[i] = 0);
    return weights;
  }

  private static double[] values(Design design, int feature) {
    return design.training().column(feature).expanded(design.training().size());
  }

  private static Overlap overlap(Design design, double[] x, double[] y, BitSet skipped) {
    double[] weights = weights(design, skipped);
    double total = Vectors.sum(weights);
    double meanX = Vectors.dot(x, weights) / total;
    double meanY = Vectors.dot(y, weights) / total;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < x.length; i++) {
      xx += weights[i] * (x[i] - meanX) * (x[i] - meanX);
      xy += weights[i] * (x[i] - meanX) * (y[i] - meanY);
      yy += weights[i] * (y[i] - meanY) * (y[i] - meanY);
    }
    return Math.min(xx, yy) > CONSTANT * total
        ? new Overlap(xy / Math.sqrt(xx * yy), total * total / Vectors.dot(weights, weights))
        : new Overlap(0, 0);
  }
}
