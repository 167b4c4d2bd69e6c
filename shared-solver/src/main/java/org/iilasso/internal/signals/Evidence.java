package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.iilasso.Signal;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;

/** The odds of one signal given the others, and the share of each rival for its place. */
final class Evidence {
  /** The log odds above which a signal is well supported. */
  static final double WELL_SUPPORTED =
      Math.log(Signal.WELL_SUPPORTED / (1 - Signal.WELL_SUPPORTED));

  /** The share that the candidates cover. */
  private static final double COVERAGE = 0.95;

  /** Shares that differ by less than this part are equal, as those of copies are. */
  private static final double EQUAL = 1e-6;

  /** Below these log odds a signal is chance, and no doubt about the noise could matter. */
  private static final double HOPELESS = -3;

  /**
   * The ranks of counts are the weaker evidence, and are allowed to fall short by these log odds.
   */
  private static final double SLACK = 2;

  /** Wald's statistic errs on the low side, and with these log odds leaves no doubt. */
  private static final double CERTAIN = 30;

  final List<Block> rivals;
  final double logOdds;
  final double[] shares;

  private Evidence(List<Block> rivals, double logOdds, double[] shares) {
    this.rivals = rivals;
    this.logOdds = logOdds;
    this.shares = shares;
  }

  /** Takes each rival's log Bayes factor. Dividing their sum by a price pays for the search. */
  static Evidence of(Weighing weighing, List<Block> rivals, double[] logFactors) {
    double logTotal = Vectors.logSumExp(logFactors);
    return new Evidence(
        rivals,
        logTotal - weighing.logPrice(rivals.get(0)),
        Arrays.stream(logFactors).map(log -> Math.exp(log - logTotal)).toArray());
  }

  /** Weighs rivals, of which the first is the present choice, with every safeguard. */
  static Evidence weigh(Baseline others, List<Block> rivals) {
    Baseline without = others.readyFor(rivals.get(0));
    Evidence plain = assumingTheFamily(without, rivals);
    if (plain.logOdds < HOPELESS && !without.isWild(without.count)) {
      return plain;
    }
    Baseline with = without.with(plain.likeliest()).exact();
    Weighing weighing = without.weighing;
    return safeguarded(plain, without, with)
        .allowingForClusters(with)
        .atMost(
            Agreement.mostLogFactor(without, plain.likeliest(), with)
                - weighing.logPrice(rivals.get(0)));
  }

  /**
   * Weighs rivals for the place of a fit's own block by that fit's quadratic model, if the block is
   * so plainly real that no refit or safeguard could say otherwise.
   */
  static Optional<Evidence> ifCertain(Baseline with, List<Block> rivals) {
    Weighing weighing = with.weighing;
    Block own = rivals.get(0);
    if (weighing.space.vectors() > 1
        || weighing.dependence.hasClusters()
        || !(with.logFactorOf(own) > weighing.logPrice(own) + CERTAIN)) {
      return Optional.empty();
    }
    Baseline without = with.without(own);
    return new Influence(without, own, with).isBroad()
        ? Optional.of(assumingTheFamily(without, rivals))
        : Optional.empty();
  }

  private static Evidence safeguarded(Evidence plain, Baseline without, Baseline with) {
    List<Block> rivals = plain.rivals;
    Influence influence = new Influence(without, plain.likeliest(), with);
    if (influence.isBroad()) {
      return plain;
    }
    if (!with.isWild(without.count)) {
      return plain.checked(influence);
    }
    Baseline ranked = without.ranked().readyFor(rivals.get(0));
    Evidence robust = assumingTheFamily(ranked, rivals);
    double[] shares = new double[rivals.size()];
    Arrays.setAll(shares, t -> (plain.shares[t] + robust.shares[t]) / 2);
    // The ranks of counts near zero follow their fitted means, so they may only cast doubt.
    boolean replaces = without instanceof LinearBaseline;
    Evidence both =
        new Evidence(
            rivals,
            replaces ? robust.logOdds : Math.min(plain.logOdds, robust.logOdds + SLACK),
            shares);
    return both.checked(new Influence(ranked, both.likeliest(), ranked.with(both.likeliest())));
  }

  /**
   * Takes the fit with the likeliest rival, and cuts that one's lead to what the clusters allow.
   */
  private Evidence allowingForClusters(Baseline with) {
    if (rivals.size() == 1 || with.split().between() == 0) {
      return this;
    }
    int best = Ranking.largest(shares, 1)[0];
    double[] logs = new double[shares.length];
    Arrays.setAll(
        logs,
        t ->
            -with.weighing.dependence.lead(
                Math.log(shares[best] / Math.max(shares[t], Double.MIN_NORMAL)),
                rivals.get(best),
                rivals.get(t),
                with.split()));
    return new Evidence(rivals, logOdds, of(with.weighing, rivals, logs).shares);
  }

  private static Evidence assumingTheFamily(Baseline without, List<Block> rivals) {
    return of(without.weighing, rivals, without.logFactors(rivals));
  }

  private Evidence checked(Influence influence) {
    return logOdds < 0 ? this : atMost(influence.mostLogOdds(rivals.size()));
  }

  /** Returns the evidence for a block that the data can say nothing about. */
  static Evidence none(Block block) {
    return new Evidence(List.of(block), Double.NEGATIVE_INFINITY, new double[] {1});
  }

  Evidence atMost(double mostLogOdds) {
    return new Evidence(rivals, Math.min(logOdds, mostLogOdds), shares);
  }

  Evidence withLogOdds(double others) {
    return new Evidence(rivals, others, shares);
  }

  /** Returns the logarithm of a rival's share, which is finite. */
  double logShare(Block rival) {
    return Math.log(Math.max(shares[rivals.indexOf(rival)], Double.MIN_NORMAL));
  }

  /** Returns the same with half the odds, which is the price of a second look at the data. */
  Evidence halved() {
    return atMost(logOdds - Math.log(2));
  }

  /** Returns the attributes of the {@link #candidates}. */
  BitSet candidateAttributes() {
    BitSet attributes = new BitSet();
    Arrays.stream(candidates()).forEach(t -> attributes.set(rivals.get(t).attribute));
    return attributes;
  }

  boolean isWellSupported() {
    return logOdds > WELL_SUPPORTED;
  }

  /** Returns the rival with the largest share, and of equal ones the first. */
  Block likeliest() {
    return rivals.get(Ranking.largest(shares, 1)[0]);
  }

  /**
   * Returns the positions of the fewest rivals whose shares reach the coverage, and of any that tie
   * with the last.
   */
  int[] candidates() {
    int[] order = Ranking.descending(shares);
    int count = 0;
    for (double covered = 0;
        count < order.length
            && (covered < COVERAGE
                || shares[order[count]] >= shares[order[count - 1]] * (1 - EQUAL));
        count++) {
      covered += shares[order[count]];
    }
    return Arrays.copyOf(order, count);
  }

  /** Returns the same odds, with the shares of some rivals given to the others. */
  Evidence among(IntPredicate position) {
    int[] left = IntStream.range(0, shares.length).filter(position).toArray();
    double total = Arrays.stream(left).mapToDouble(t -> shares[t]).sum();
    return new Evidence(
        Arrays.stream(left).mapToObj(rivals::get).toList(),
        logOdds,
        Arrays.stream(left).mapToDouble(t -> shares[t] / total).toArray());
  }
}
