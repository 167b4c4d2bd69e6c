package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How much evidence an attribute could gain just by making up for another's missing values. */
final class Lending {
  /** Gaps that could lend a block so many standard errors are worth a high cost in rows. */
  static final double HARMFUL = 1.5;

  /** Below this chi-squared statistic, one attribute is too unlike another to fill its gaps. */
  private static final double RELATED = 4;

  /** With this share of its variance where another attribute is present, a feature is constant. */
  private static final double CONSTANT = 0.02;

  /** Up to this share it is hard to test there, unless what is left is worth so many rows. */
  private static final double NARROWED = 0.3;

  private static final double AMPLE = 100;

  private final Weighing weighing;
  private final Gaps gaps;
  private final Map<List<Integer>, Likeness> likeness = new HashMap<>();

  /**
   * What one attribute's gaps could lend another, in standard errors.
   *
   * @param byValues through the correlation of their values
   * @param most through that or the correlation with the gaps, whichever is more
   * @param odds see {@link HiddenEffect}
   * @param decides see {@link Likeness}
   */
  record Loan(double byValues, double most, double odds, boolean decides) {}

  /**
   * How an attribute goes with another that has gaps. A correlation is the largest absolute one of
   * their features, or 0 if that could be chance.
   *
   * @param decides whether it hardly varies where the other is present, though it is no neighbour,
   *     as smoking does where cigarettes are counted. Those rows then cannot test it.
   */
  private record Likeness(double withValues, double withGaps, boolean decides) {
    double largest() {
      return Math.max(withValues, withGaps);
    }
  }

  Lending(Weighing weighing) {
    this.weighing = weighing;
    gaps = weighing.gaps;
  }

  /** Takes an attribute, and one with gaps that is in a fit. */
  Loan of(int attribute, int gappy, Baseline fit) {
    Likeness alike = likeness(attribute, gappy);
    double logFactor = 0;
    double hidden = 0;
    double hiddenOdds = 0;
    for (int c : fit.coordinatesOf(gappy).toArray()) {
      int feature = weighing.space.feature(c);
      int vector = weighing.space.vector(c);
      Block single = weighing.single(feature, new int[] {vector}, 0);
      logFactor = Math.max(logFactor, fit.logFactorOf(single));
      if (HiddenEffect.isPossible(fit, gappy, vector)) {
        HiddenEffect effect = HiddenEffect.of(fit.without(single), feature, vector);
        hidden = Math.max(hidden, Math.sqrt(effect.statistic() * effect.odds()));
        hiddenOdds = Math.max(hiddenOdds, effect.odds());
      }
    }
    double odds = gaps.of(gappy).cardinality() / Math.max(1.0, weighing.rowsBeside(gaps.of(gappy)));
    double stake = stake(2 * logFactor, odds);
    double byValues = alike.withValues * Math.max(stake, hidden);
    return new Loan(
        byValues, Math.max(byValues, alike.withGaps * stake), hiddenOdds, alike.decides);
  }

  /**
   * Returns about how many standard errors a perfect filler of some gaps would gain. One is added
   * to the effect, as a weak one can lose that much to its prior or to chance.
   */
  private static double stake(double statistic, double odds) {
    return (Math.sqrt(statistic) + 1) * Math.sqrt(odds);
  }

  /**
   * Returns whether an effect that an attribute's gaps hide from a fit could lend one of its blocks
   * so many standard errors. No filler gains more than the target itself would.
   */
  boolean couldExplain(int gappy, Block block, Baseline fit, double errors) {
    double stake =
        Arrays.stream(block.vectors)
            .filter(vector -> HiddenEffect.isPossible(fit, gappy, vector))
            .mapToObj(vector -> HiddenEffect.ofAttribute(fit, gappy, vector))
            .mapToDouble(effect -> stake(effect.statistic(), effect.odds()))
            .reduce(0, Math::max);
    return stake > 0
        && likeness(block.attribute, gappy).withValues
                * Math.min(stake, Math.sqrt(weighing.dependence.rows))
            > Math.max(HARMFUL, errors);
  }

  /** An attribute can tell of another's missing values directly, or beside a third in the fit. */
  boolean couldFill(int attribute, int gappy, int[] inFit) {
    return areRelated(attribute, gappy)
        || Arrays.stream(inFit)
            .anyMatch(a -> a != gappy && areRelated(a, gappy) && areRelated(attribute, a));
  }

  private boolean areRelated(int attribute, int other) {
    return likeness(attribute, other).largest() > 0;
  }

  private Likeness likeness(int attribute, int other) {
    return likeness.computeIfAbsent(List.of(attribute, other), pair -> compare(attribute, other));
  }

  private Likeness compare(int attribute, int other) {
    int[] own = weighing.probes(attribute).toArray();
    int[] theirs = weighing.probes(other).toArray();
    double bar = RELATED + 2 * Math.log((double) own.length * theirs.length);
    double withValues = 0;
    for (int j : own) {
      for (int k : theirs) {
        withValues = Math.max(withValues, gaps.overlap(weighing.design, j, k).beyond(bar));
      }
    }
    double withGaps = 0;
    boolean decides = false;
    int[] all = weighing.schema.width(attribute) > 1 ? weighing.commonLabels(attribute) : own;
    for (int j : gaps.has(other) ? all : new int[0]) {
      Gaps.Overlap overlap = gaps.overlapWithGaps(weighing.design, j, other);
      withGaps = Math.max(withGaps, overlap.beyond(bar));
      if (overlap.beyond(Gaps.BEYOND_CHANCE) > 0) {
        double variance = gaps.varianceLeft(weighing.design, j, other);
        int rows = weighing.rowsBeside(Gaps.union(gaps.of(attribute), gaps.of(other)));
        decides |=
            variance < CONSTANT
                || (variance < NARROWED && variance * rows < AMPLE && withValues == 0);
      }
    }
    return new Likeness(withValues, withGaps, decides && withValues < Neighbourhoods.CORRELATION);
  }
}
