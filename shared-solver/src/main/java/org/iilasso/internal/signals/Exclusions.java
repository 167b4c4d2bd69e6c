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

  /** Gaps that could lend a block so many standard errors are left out at a high cost in rows. */
  private static final double HARMFUL = 1.5;

  /** That cost must leave so many rows, and some more for each coefficient. */
  private static final int FEWEST = 20;

  private static final int ROWS_A_COEFFICIENT = 3;

  /** A class hardly has another attribute if it has it in this share of the usual share of rows. */
  private static final double HARDLY = 0.1;

  /** With this share of its variance where another attribute is present, a feature is constant. */
  private static final double CONSTANT = 0.02;

  /** Up to this share it is hard to test there, unless what is left is worth so many rows. */
  private static final double NARROWED = 0.3;

  private static final double AMPLE = 100;

  /** A feature that decides some gaps correlates with them by this chi-squared statistic. */
  private static final double BEYOND_CHANCE = 16;

  /** Rows whose residuals have so many times the others' variance do more harm than good. */
  private static final double NOISY = 2;

  /** Without a term of this many log odds or log hazards, a row flattens the other effects. */
  private static final double STRONG = 0.5;

  private final Weighing weighing;
  private final Gaps gaps;
  private final Map<List<Integer>, Likeness> likeness = new HashMap<>();

  /**
   * What is left out for one block.
   *
   * @param skipped the positions of those rows
   * @param harm the standard errors that it could gain from gaps that had to stay
   * @param isEntangled whether its effect may hold part of an attribute's that has such gaps
   */
  record Plan(BitSet skipped, double harm, boolean isEntangled) {}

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

  Exclusions(Weighing weighing) {
    this.weighing = weighing;
    gaps = weighing.gaps;
  }

  /**
   * Leaves out the rows that lack a block, those whose gaps in a fit it could fill, and those that
   * gaps have made noisy. The most harmful go first.
   *
   * @param kept the share of the block's rows below which only harmful gaps are left out
   */
  Plan of(Block block, Baseline fit, double kept) {
    if (gaps.areIgnored()) {
      return new Plan(new BitSet(), 0, false);
    }
    int[] others = fit.attributes().filter(a -> a != block.attribute).toArray();
    int[] gappy = Arrays.stream(others).filter(gaps::has).toArray();
    double[] stakes = Arrays.stream(gappy).mapToDouble(a -> stake(a, fit)).toArray();
    double[] harms = new double[gappy.length];
    Arrays.setAll(harms, t -> likeness(block.attribute, gappy[t]).largest() * stakes[t]);
    BitSet skipped = with(new BitSet(), block.attribute);
    int own = left(skipped);
    double fewest = Math.min(kept * own, FEWEST + ROWS_A_COEFFICIENT * fit.size());
    double harm = 0;
    boolean entangled = false;
    for (int t : Ranking.descending(harms)) {
      BitSet more = with(skipped, gappy[t], HARDLY);
      Likeness alike = likeness(block.attribute, gappy[t]);
      boolean harmful = harms[t] > HARMFUL;
      int complete = left(Gaps.union(skipped, gaps.of(gappy[t])));
      boolean goes =
          complete >= fewest
              && (harmful
                  || (left(more) >= kept * own
                      && (couldFill(block.attribute, gappy[t], others)
                          || areNoisy(gappy[t], fit))));
      if (goes && !alike.decides) {
        skipped = more;
      } else if (harmful && complete < left(skipped)) {
        harm += alike.withValues * stakes[t];
        entangled = true;
      }
    }
    return new Plan(skipped, harm, entangled);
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
    return with(skipped, attribute, 0);
  }

  /** Here a class also keeps them if it would have so small a part of its due share left. */
  private BitSet with(BitSet skipped, int attribute, double part) {
    BitSet more = Gaps.union(skipped, gaps.of(attribute));
    double share = (double) left(more) / left(skipped);
    double[] y = weighing.training.targets.y;
    for (int label : more.equals(skipped) ? new int[0] : weighing.training.classes) {
      int[] rows =
          IntStream.range(0, y.length).filter(i -> y[i] == label && !skipped.get(i)).toArray();
      if (Arrays.stream(rows).filter(i -> !more.get(i)).count() <= part * share * rows.length) {
        Arrays.stream(rows).forEach(more::clear);
      }
    }
    return more;
  }

  /** Returns the number of rows at the other positions. */
  int left(BitSet skipped) {
    return weighing.design.training().size() - skipped.cardinality();
  }

  /** Returns about how many standard errors a perfect filler of an attribute's gaps would gain. */
  private double stake(int gappy, Baseline fit) {
    double logFactor =
        coordinates(gappy, fit)
            .mapToDouble(
                c ->
                    fit.logFactorOf(
                        weighing.single(
                            weighing.space.feature(c), new int[] {weighing.space.vector(c)}, 0)))
            .reduce(0, Math::max);
    double odds = gaps.of(gappy).cardinality() / Math.max(1.0, left(gaps.of(gappy)));
    // A Bayes factor has paid for the prior, which costs a weak effect about one standard error.
    return (Math.sqrt(2 * logFactor) + 1) * Math.sqrt(odds);
  }

  private static IntStream coordinates(int attribute, Baseline fit) {
    return fit.slopes().filter(c -> fit.attributeOf(c) == attribute);
  }

  /** An attribute can tell of another's missing values directly, or beside a third in the fit. */
  private boolean couldFill(int attribute, int gappy, int[] inFit) {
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
      if (overlap.beyond(BEYOND_CHANCE) > 0) {
        double variance = gaps.varianceLeft(weighing.design, j, other);
        int rows = left(Gaps.union(gaps.of(attribute), gaps.of(other)));
        decides |=
            variance < CONSTANT
                || (variance < NARROWED && variance * rows < AMPLE && withValues == 0);
      }
    }
    return new Likeness(withValues, withGaps, decides && withValues < Neighbourhoods.CORRELATION);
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
