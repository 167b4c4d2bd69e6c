package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Ranking;

/** Chooses the rows that missing values make unfit to judge a block by. */
final class Exclusions {
  /** Below this chi-squared statistic, one attribute is too unlike another to fill its gaps. */
  private static final double RELATED = 4;

  /** Gaps that could lend a block so many standard errors are left out at any cost in rows. */
  private static final double HARMFUL = 2;

  /** Rows whose residuals have so many times the others' variance do more harm than good. */
  private static final double NOISY = 2;

  /** Without a term of this many log odds or log hazards, a row flattens the other effects. */
  private static final double STRONG = 0.5;

  private final Weighing weighing;
  private final Gaps gaps;
  private final Map<List<Integer>, Double> likeness = new HashMap<>();

  Exclusions(Weighing weighing) {
    this.weighing = weighing;
    gaps = weighing.gaps;
  }

  /**
   * Returns the positions of the rows that lack a block, of those whose gaps in a fit it could
   * fill, and of those that gaps have made noisy. The most harmful go first.
   *
   * @param kept the share of the block's rows below which only harmful gaps are left out
   */
  BitSet of(Block block, Baseline fit, double kept) {
    if (gaps.areIgnored()) {
      return new BitSet();
    }
    int[] others = fit.attributes().filter(a -> a != block.attribute).toArray();
    int[] gappy = Arrays.stream(others).filter(gaps::has).toArray();
    double[] harm = Arrays.stream(gappy).mapToDouble(a -> harm(block, a, fit)).toArray();
    BitSet skipped = with(new BitSet(), block.attribute);
    double fewest = kept * left(skipped);
    for (int t : Ranking.descending(harm)) {
      BitSet more = with(skipped, gappy[t]);
      boolean related = couldFill(block.attribute, gappy[t], others);
      if (harm[t] > HARMFUL || (left(more) >= fewest && (related || areNoisy(gappy[t], fit)))) {
        skipped = more;
      }
    }
    return skipped;
  }

  /** Returns the positions of the rows that gaps have made noisy in a fit. */
  BitSet noisy(Baseline fit) {
    BitSet noisy = new BitSet();
    fit.attributes()
        .filter(a -> gaps.has(a) && areNoisy(a, fit))
        .forEach(a -> noisy.or(gaps.of(a)));
    return noisy;
  }

  /** Adds an attribute's gaps to some. A class that would have no row left keeps those rows. */
  BitSet with(BitSet skipped, int attribute) {
    BitSet more = Gaps.union(skipped, gaps.of(attribute));
    double[] y = weighing.training.targets.y;
    for (int label : more.equals(skipped) ? new int[0] : weighing.training.classes) {
      if (IntStream.range(0, y.length).allMatch(i -> y[i] != label || more.get(i))) {
        IntStream.range(0, y.length)
            .filter(i -> y[i] == label)
            .forEach(i -> more.set(i, skipped.get(i)));
      }
    }
    return more;
  }

  /** Returns the number of rows at the other positions. */
  int left(BitSet skipped) {
    return weighing.design.training().size() - skipped.cardinality();
  }

  /** Returns about how many standard errors a block could gain by filling an attribute's gaps. */
  private double harm(Block block, int gappy, Baseline fit) {
    double logFactor =
        coordinates(gappy, fit)
            .mapToDouble(
                c ->
                    fit.logFactorOf(
                        weighing.single(
                            weighing.space.feature(c), new int[] {weighing.space.vector(c)}, 0)))
            .reduce(0, Math::max);
    double share = (double) gaps.of(gappy).cardinality() / weighing.design.training().size();
    return likeness(block.attribute, gappy) * Math.sqrt(2 * logFactor * share);
  }

  private static IntStream coordinates(int attribute, Baseline fit) {
    return fit.slopes().filter(c -> fit.attributeOf(c) == attribute);
  }

  /** An attribute can tell of another's missing values directly, or beside a third in the fit. */
  private boolean couldFill(int attribute, int gappy, int[] inFit) {
    return likeness(attribute, gappy) > 0
        || Arrays.stream(inFit)
            .anyMatch(a -> a != gappy && likeness(a, gappy) > 0 && likeness(attribute, a) > 0);
  }

  /**
   * Returns an attribute's largest absolute correlation with another's values or with their being
   * missing, or 0 if that could be chance.
   */
  private double likeness(int attribute, int other) {
    return likeness.computeIfAbsent(
        List.of(attribute, other),
        pair -> {
          int[] own = weighing.probes(attribute).toArray();
          int[] theirs = weighing.probes(other).toArray();
          double bar = RELATED + 2 * Math.log((double) own.length * theirs.length);
          double largest = 0;
          for (int j : own) {
            largest =
                Math.max(largest, gaps.overlapWithGaps(weighing.design, j, other).beyond(bar));
            for (int k : theirs) {
              largest = Math.max(largest, gaps.overlap(weighing.design, j, k).beyond(bar));
            }
          }
          return largest;
        });
  }

  private boolean areNoisy(int attribute, Baseline fit) {
    if (!weighing.training.family.hasFreeVariance()) {
      return coordinates(attribute, fit)
          .anyMatch(c -> Math.abs(fit.projection.coefficient(c)) > STRONG);
    }
    BitSet positions = gaps.of(attribute);
    double[] residuals = Residuals.pearson(fit.rows(), weighing.design.weights());
    double[] squares = new double[2];
    for (int i = 0; i < residuals.length; i++) {
      squares[positions.get(i) ? 1 : 0] += residuals[i] * residuals[i];
    }
    return squares[1] / positions.cardinality() > NOISY * squares[0] / left(positions);
  }
}
