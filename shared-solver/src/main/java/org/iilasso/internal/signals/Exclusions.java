package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Ranking;

/** Chooses the rows that missing values make unfit to judge a block by. */
final class Exclusions {
  /** For gaps that can do little harm, a signal keeps at least this share of its rows. */
  private static final double KEPT_FOR_SUPPORT = 0.4;

  /** The estimate of its effect keeps at least this share. */
  private static final double KEPT_FOR_EFFECT = 0.2;

  /** Harmful gaps go while they leave so many rows, and some more for each coefficient. */
  private static final int FEWEST = 20;

  private static final int ROWS_A_COEFFICIENT = 3;

  /** A class hardly has another attribute if it has it in this share of the usual share of rows. */
  private static final double HARDLY = 0.1;

  /**
   * A class that hardly has a harmful correlate still loses the rows that lack it, if more than so
   * many are left.
   */
  private static final int FEW = 3;

  /** Rows whose residuals have so many times the others' variance do more harm than good. */
  private static final double NOISY = 2;

  /** Without a term of this many log odds or log hazards, a row flattens the other effects. */
  private static final double STRONG = 0.5;

  private final Weighing weighing;
  private final Gaps gaps;
  final Lending lending;

  /**
   * What is left out for one block.
   *
   * @param skipped the positions of those rows
   * @param harm the standard errors that it could gain from gaps that had to stay
   * @param isEntangled whether its effect may hold part of an attribute's that has such gaps
   */
  record Plan(BitSet skipped, double harm, boolean isEntangled) {}

  Exclusions(Weighing weighing) {
    this.weighing = weighing;
    gaps = weighing.gaps;
    lending = new Lending(weighing);
  }

  /**
   * Returns what is left out to weigh a block. Gaps that are harmless, or that work against it,
   * stay if their rows have most of what there is to explain, as when they are those of a rare
   * class.
   */
  Plan forSupport(Block block, Baseline fit) {
    return plan(block, fit, KEPT_FOR_SUPPORT, KEPT_FOR_SUPPORT);
  }

  /**
   * Returns the rows that are left out to compare a block with its rivals. Gaps that cannot make a
   * signal can still favour one of its candidates, so here they go whatever their rows are worth.
   */
  BitSet forShares(Block block, Baseline fit) {
    return plan(block, fit, KEPT_FOR_SUPPORT, 0).skipped();
  }

  /** Returns what is left out to estimate a block's effect, which any gaps can flatten. */
  Plan forEffect(Block block, Baseline fit) {
    return plan(block, fit, KEPT_FOR_EFFECT, 0);
  }

  /**
   * Leaves out the rows that lack a block, those whose gaps in a fit it could fill, and those that
   * gaps have made noisy. The most harmful go first.
   *
   * @param kept the share of the block's rows below which only harmful gaps are left out
   * @param worth the same for their {@link Worth}, where the gaps go with the target
   */
  private Plan plan(Block block, Baseline fit, double kept, double worth) {
    if (gaps.areIgnored()) {
      return new Plan(new BitSet(), 0, false);
    }
    int[] others = fit.attributes().filter(a -> a != block.attribute).toArray();
    BitSet own = with(new BitSet(), block.attribute);
    List<Lending.Loan> loans =
        Arrays.stream(others).filter(gaps::has).mapToObj(a -> lending.of(block, a, fit)).toList();
    int[] order = Ranking.descending(loans.stream().mapToDouble(loan -> loan.most(own)).toArray());
    List<Lending.Loan> waiting =
        new ArrayList<>(Arrays.stream(order).mapToObj(loans::get).toList());
    double least = kept * weighing.rowsBeside(own);
    double fewest = Math.min(least, FEWEST + ROWS_A_COEFFICIENT * fit.size());
    BitSet skipped = own;
    double harm = 0;
    boolean entangled = false;
    while (true) {
      // Without more rows the block's effect can change sign, so gaps passed over are tried again.
      BitSet gone = skipped;
      Lending.Loan loan =
          waiting.stream()
              .filter(
                  one ->
                      one.worthLeft(own) >= worth
                          || !lending.worksAgainst(block, one.gappy, fit, gone))
              .findFirst()
              .orElse(null);
      if (loan == null) {
        return new Plan(skipped, harm, entangled);
      }
      waiting.remove(loan);
      double byValues = loan.byValues(skipped);
      BitSet more =
          with(skipped, loan.gappy, HARDLY, byValues > Lending.HARMFUL ? FEW : Integer.MAX_VALUE);
      boolean harmful = loan.most(skipped) > Lending.HARMFUL;
      int complete = weighing.rowsBeside(Gaps.union(skipped, gaps.of(loan.gappy)));
      boolean goes =
          complete >= fewest
              && (harmful
                  || (weighing.rowsBeside(more) >= least
                      && loan.worthLeft(skipped) >= worth
                      && (lending.couldFill(block.attribute, loan.gappy, others)
                          || areNoisy(loan.gappy, fit))));
      if (goes && !loan.decides()) {
        skipped = more;
      } else if (harmful && complete < weighing.rowsBeside(skipped)) {
        harm += byValues;
        entangled = true;
      }
    }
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
    return with(skipped, attribute, 0, 0);
  }

  /**
   * Here a class also keeps them if it would have so small a part of its due share left, and at
   * most so many.
   */
  private BitSet with(BitSet skipped, int attribute, double part, int few) {
    BitSet more = Gaps.union(skipped, gaps.of(attribute));
    double share = (double) weighing.rowsBeside(more) / weighing.rowsBeside(skipped);
    double[] y = weighing.training.targets.y;
    for (int label : more.equals(skipped) ? new int[0] : weighing.training.classes) {
      int[] rows =
          IntStream.range(0, y.length).filter(i -> y[i] == label && !skipped.get(i)).toArray();
      if (Arrays.stream(rows).filter(i -> !more.get(i)).count()
          <= Math.min(few, part * share * rows.length)) {
        Arrays.stream(rows).forEach(more::clear);
      }
    }
    return more;
  }

  private boolean areNoisy(int attribute, Baseline fit) {
    if (!weighing.training.family.hasFreeVariance()) {
      return fit.coordinatesOf(attribute)
          .anyMatch(c -> Math.abs(fit.projection.coefficient(c)) > STRONG);
    }
    BitSet positions = gaps.of(attribute);
    double[] residuals = Residuals.pearson(fit.rows(), weighing.design.weights());
    double[] squares = new double[2];
    for (int i = 0; i < residuals.length; i++) {
      squares[positions.get(i) ? 1 : 0] += residuals[i] * residuals[i];
    }
    return squares[1] / positions.cardinality()
        > NOISY * squares[0] / weighing.rowsBeside(positions);
  }
}
