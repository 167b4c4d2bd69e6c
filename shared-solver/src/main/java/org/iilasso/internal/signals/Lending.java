package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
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

  /** Where the rows that have an attribute are worth less than this, they may be too few. */
  private static final double SCANT = 0.25;

  /**
   * Rows that are worth less than this show neither an effect's sign nor that gaps are harmless.
   */
  private static final double NEXT_TO_NONE = 0.025;

  /** An effect can be so many standard errors above its estimate. */
  private static final double UNCERTAIN = 2;

  private final Weighing weighing;
  private final Gaps gaps;
  private final Worth worth;
  private final Map<List<Integer>, Likeness> likeness = new HashMap<>();

  /** What the gaps of an attribute in a fit could lend a block, in standard errors. */
  final class Loan {
    final int gappy;
    private final Likeness alike;

    /** About what a perfect filler would gain, by the fit's own effect. */
    private final double stake;

    /** By vector, the statistic of any effect that the gaps hide from the fit. */
    private final Map<Integer, Double> hidden = new HashMap<>();

    private Loan(Block block, int gappy, Baseline fit) {
      this.gappy = gappy;
      alike = likeness(block.attribute, gappy);
      double logFactor = 0;
      for (int c : fit.coordinatesOf(gappy).toArray()) {
        int feature = weighing.space.feature(c);
        int vector = weighing.space.vector(c);
        Block single = weighing.single(feature, new int[] {vector}, 0);
        logFactor = Math.max(logFactor, fit.logFactorOf(single));
        if (HiddenEffect.isPossible(fit, gappy, vector)) {
          double statistic =
              alike.withValues == 0
                  ? 0
                  : new SomeRows(fit.without(single), vector, gaps.of(gappy)).statistic(feature);
          hidden.merge(vector, statistic, Math::max);
        }
      }
      BitSet lacking = gaps.of(gappy);
      double odds = lacking.cardinality() / Math.max(1.0, weighing.rowsBeside(lacking));
      // A Bayes factor has paid for the prior, which costs a weak effect about one standard error.
      stake = (Math.sqrt(2 * logFactor) + 1) * Math.sqrt(odds);
    }

    /** Returns the loan through the correlation of their values, without some rows. */
    double byValues(BitSet skipped) {
      return alike.withValues
          * hidden.entrySet().stream()
              .mapToDouble(
                  each -> Math.sqrt(each.getValue()) * reach(gappy, each.getKey(), skipped))
              .reduce(stake, Math::max);
    }

    /** Returns that, or the loan through the correlation with the gaps if it is larger. */
    double most(BitSet skipped) {
      return Math.max(byValues(skipped), alike.withGaps * stake);
    }

    /**
     * Returns the share of the rows' worth that is left without these gaps, if they hide an effect.
     */
    double worthLeft(BitSet skipped) {
      BitSet more = Gaps.union(skipped, gaps.of(gappy));
      return hidden.keySet().stream()
          .mapToDouble(vector -> worth.beside(more, vector) / worth.beside(skipped, vector))
          .reduce(1, Math::min);
    }

    /** See {@link Likeness}. */
    boolean decides() {
      return alike.decides;
    }
  }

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
    worth = new Worth(weighing);
  }

  /**
   * Returns whether gaps that go with the target could only weaken the effect that a block has
   * without some rows. That is usual between two true attributes: in the rows of one class, a high
   * value of either makes up for a low one of the other.
   */
  boolean worksAgainst(Block block, int gappy, Baseline fit, BitSet skipped) {
    if (weighing.space.vectors() > 1
        || weighing.schema.width(block.attribute) * weighing.schema.width(gappy) != 1
        || !HiddenEffect.isPossible(fit, gappy, 0)
        || worth.beside(gaps.of(gappy), 0) < NEXT_TO_NONE) {
      return false;
    }
    int own = weighing.schema.firstFeature(block.attribute);
    int other = weighing.schema.firstFeature(gappy);
    return direction(own, fit, skipped)
            * direction(other, fit, gaps.of(gappy))
            * gaps.overlap(weighing.design, own, other).correlation()
        < 0;
  }

  /** Returns the sign of a feature's effect without some rows, or 0 if that is in doubt. */
  private double direction(int feature, Baseline fit, BitSet skipped) {
    Baseline others = fit.without(weighing.single(feature, new int[] {0}, 0));
    SomeRows own = new SomeRows(others, 0, skipped);
    return own.statistic(feature) > RELATED ? Math.signum(own.correlation(feature)) : 0;
  }

  Loan of(Block block, int gappy, Baseline fit) {
    return new Loan(block, gappy, fit);
  }

  /**
   * Returns what a perfect filler of an attribute's gaps would gain without some rows, for each
   * standard error of the attribute's effect in its own rows.
   */
  private double reach(int gappy, int vector, BitSet skipped) {
    BitSet lacking = gaps.of(gappy);
    double filled =
        worth.beside(skipped, vector) - worth.beside(Gaps.union(skipped, lacking), vector);
    return Math.sqrt(Math.max(0, filled) / worth.beside(lacking, vector));
  }

  /**
   * Returns the most that a block of a fit could owe, without some rows, to an effect that an
   * attribute's gaps hide. As any attribute is tried, their correlation must pay for that search.
   */
  double atWorst(Block block, int gappy, Baseline fit, BitSet skipped) {
    if (!gaps.has(gappy)) {
      return 0;
    }
    boolean isHarmless =
        fit.coordinatesOf(gappy).findAny().isPresent()
            && of(block, gappy, fit).byValues(skipped) <= HARMFUL;
    double enough = isHarmless ? NEXT_TO_NONE : SCANT;
    double stake =
        Arrays.stream(block.vectors)
            .filter(vector -> HiddenEffect.isPossible(fit, gappy, vector))
            .filter(vector -> worth.beside(Gaps.union(skipped, gaps.of(gappy)), vector) < enough)
            .mapToDouble(
                vector ->
                    (Math.sqrt(HiddenEffect.statistic(fit, gappy, vector)) + UNCERTAIN)
                        * reach(gappy, vector, skipped))
            .reduce(0, Math::max);
    double correlation = stake == 0 ? 0 : likeness(block.attribute, gappy).withValues;
    int rows = weighing.rowsBeside(Gaps.union(gaps.of(block.attribute), gaps.of(gappy)));
    if (rows * correlation * correlation <= RELATED + 2 * weighing.logSearch
        || worksAgainst(block, gappy, fit, skipped)) {
      return 0;
    }
    // The fit has the block, and so sees only the part of the effect that the block cannot take.
    double whole = stake / Math.sqrt(Math.max(0, 1 - correlation * correlation));
    // No filler gains more than the target itself would.
    return correlation * Math.min(whole, Math.sqrt(weighing.dependence.rows));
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
