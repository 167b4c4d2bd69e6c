package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;

/**
 * Weighs a signal on rows that have the values it depends on. An imputed value counts against its
 * own attribute, and leaves a residual that any correlate can claim. The complete rows have neither
 * fault, even if it is the largest or the smallest values that are missing.
 */
final class CompleteRows {
  /** So many of the closest rivals with gaps, and so many of the likeliest, are compared. */
  private static final int COMPARED = 25;

  /** Rivals are compared together while each keeps this share of the rows that it could have. */
  private static final double TOGETHER = 0.8;

  /** With this lead in log evidence, a rival becomes the one that the others are compared with. */
  private static final double CLEAR_LEAD = 3;

  private static final int MOST_ROUNDS = 3;

  /**
   * A loan can be this many times its estimate, as rows that were chosen by the target show too
   * weak a correlation.
   */
  private static final double UNDERSTATED = 2;

  /** A signal is said to stand in for at most so many attributes. */
  private static final int MOST_SUSPECTS = 3;

  /** The candidates of what would be well supported, were imputed values true. */
  final BitSet fillers = new BitSet();

  private final Weighing weighing;
  private final Gaps gaps;
  private final Exclusions exclusions;

  CompleteRows(Weighing weighing) {
    this.weighing = weighing;
    gaps = weighing.gaps;
    exclusions = new Exclusions(weighing);
  }

  /** Weighs rivals, of which the first is the present choice. */
  Evidence weigh(Baseline others, List<Block> rivals) {
    Evidence imputed = Evidence.weigh(others, rivals);
    if (gaps.areIgnored()) {
      return imputed;
    }
    Evidence result = imputed.withLogOdds(Double.NEGATIVE_INFINITY);
    Block leader = imputed.likeliest();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Exclusions.Plan plan = exclusions.forSupport(leader, others);
      BitSet skipped = plan.skipped();
      Optional<Evidence> own =
          skipped.isEmpty() ? Optional.of(imputed) : without(skipped, others, leader, rivals);
      if (own.isEmpty()) {
        break;
      }
      Evidence sound = withoutFavoured(own.get(), skipped, others, leader);
      double logOdds = skipped.isEmpty() ? sound.logOdds : logOdds(imputed, sound);
      BitSet unfit = rivals.size() == 1 ? skipped : exclusions.forShares(leader, others);
      Optional<Evidence> fair =
          unfit.equals(skipped) ? Optional.empty() : without(unfit, others, leader, rivals);
      result =
          compared(fair.orElse(own.get()), fair.isPresent() ? unfit : skipped, others, leader)
              .withLogOdds(Math.max(result.logOdds, lessened(logOdds, leader, plan.harm())));
      if (result.logShare(result.likeliest()) - result.logShare(leader) < CLEAR_LEAD) {
        break;
      }
      leader = result.likeliest();
    }
    if (imputed.isWellSupported() && !result.isWellSupported()) {
      fillers.or(imputed.candidateAttributes());
    }
    return result;
  }

  /**
   * Weighs again without the rivals whose gaps stay and go with the target, if there are any.
   * Beside a near-copy in the fit, their imputed values give the target away.
   */
  private Evidence withoutFavoured(Evidence own, BitSet skipped, Baseline others, Block leader) {
    List<Block> sound =
        own.rivals.stream()
            .filter(
                rival ->
                    rival.equals(leader)
                        || !HiddenEffect.isPossible(others, rival)
                        || exclusions.with(skipped, rival.attribute).equals(skipped))
            .toList();
    return sound.size() == own.rivals.size()
        ? own
        : without(skipped, others, leader, sound).orElse(own);
  }

  /**
   * Returns the odds of all rows, within the limits that the complete ones set. Those must bear a
   * finding out, but pay only for the choice among its rivals, as all rows have paid for the
   * search. If they show more than all rows do, they pay for a second look as well.
   */
  private double logOdds(Evidence imputed, Evidence complete) {
    double most =
        complete.logOdds + weighing.logPrice(imputed.likeliest()) - Math.log(imputed.shares.length);
    return Math.max(complete.halved().logOdds, Math.min(imputed.logOdds, most));
  }

  /** Returns a block's log odds with some standard errors taken off its statistic. */
  private double lessened(double logOdds, Block block, double errors) {
    double statistic = errors(logOdds, block);
    double taken = Math.min(errors, statistic);
    return logOdds - taken * (statistic - taken / 2);
  }

  /** Returns about how many standard errors give a block some log odds. */
  private double errors(double logOdds, Block block) {
    return Math.sqrt(2 * Math.max(0, logOdds + weighing.logPrice(block)));
  }

  /**
   * Returns the attributes, other than its candidates, that a well-supported signal of a fit may
   * only stand in for, as their gaps keep them from being weighed. It can owe a part to each.
   */
  IntStream suspects(Evidence signal, Baseline fit) {
    if (gaps.areIgnored()) {
      return IntStream.empty();
    }
    Block block = signal.likeliest();
    Exclusions.Plan plan = exclusions.forSupport(block, fit);
    BitSet candidates = signal.candidateAttributes();
    double[] loans = new double[weighing.schema.attributes().size()];
    Arrays.setAll(
        loans,
        a -> candidates.get(a) ? 0 : exclusions.lending.atWorst(block, a, fit, plan.skipped()));
    double lead = errors(signal.logOdds, block) - errors(Evidence.WELL_SUPPORTED, block);
    return UNDERSTATED * Vectors.sum(loans) > lead
        ? Arrays.stream(Ranking.largest(loans, MOST_SUSPECTS)).filter(a -> loans[a] > 0)
        : IntStream.empty();
  }

  /** Returns whether a class has no value of a block, and so is weighed on imputed ones. */
  boolean isLackedByAClass(Block block) {
    return gaps.has(block.attribute)
        && !exclusions.with(new BitSet(), block.attribute).equals(gaps.of(block.attribute));
  }

  /** Weighs rivals without the rows at some positions. The noise is that of the leader's fit. */
  private Optional<Evidence> without(
      BitSet skipped, Baseline others, Block leader, List<Block> rivals) {
    Interrupts.poll();
    IntStream attributes =
        IntStream.concat(others.attributes(), rivals.stream().mapToInt(b -> b.attribute));
    return weighing
        .without(skipped, attributes)
        .map(part -> Evidence.weigh(others.with(leader).on(part).without(leader).exact(), rivals));
  }

  /**
   * Gives each rival its lag behind the leader in the rows that have both. Its prior goes by how
   * many values it has, so that one with few does not win a tie.
   */
  private Evidence compared(Evidence common, BitSet skipped, Baseline others, Block leader) {
    List<Block> rivals = common.rivals;
    double[] logs = new double[rivals.size()];
    Arrays.setAll(logs, t -> Math.log(Math.max(common.shares[t], Double.MIN_NORMAL)));
    double level = common.logShare(leader);
    for (Group group : groups(common, skipped)) {
      List<Block> some = Stream.concat(Stream.of(leader), group.members.stream()).toList();
      without(group.skipped, others, leader, some)
          .ifPresent(
              fair -> {
                for (Block rival : group.members) {
                  logs[rivals.indexOf(rival)] =
                      level + fair.logShare(rival) - fair.logShare(leader);
                }
              });
    }
    Arrays.setAll(
        logs, t -> logs[t] + Math.log(weighing.rowsBeside(gaps.of(rivals.get(t).attribute))));
    return Evidence.of(weighing, rivals, logs);
  }

  /** Rivals that are compared with the leader in one fit, without the rows at some positions. */
  private record Group(List<Block> members, BitSet skipped) {}

  /** Returns the rivals that have gaps in the rows that are left, and could be candidates. */
  private List<Group> groups(Evidence common, BitSet skipped) {
    List<Group> groups = new ArrayList<>();
    Stream.of(
            IntStream.range(0, common.shares.length),
            IntStream.of(Ranking.descending(common.shares)))
        .flatMap(
            order ->
                order
                    .mapToObj(common.rivals::get)
                    .filter(rival -> !exclusions.with(skipped, rival.attribute).equals(skipped))
                    .limit(COMPARED))
        .distinct()
        .forEach(
            rival -> {
              BitSet own = exclusions.with(skipped, rival.attribute);
              Optional<Group> home =
                  groups.stream().filter(group -> fits(group, own, skipped)).findFirst();
              if (home.isPresent()) {
                home.get().members.add(rival);
                home.get().skipped.or(own);
              } else {
                groups.add(new Group(new ArrayList<>(List.of(rival)), own));
              }
            });
    return groups;
  }

  private boolean fits(Group group, BitSet own, BitSet skipped) {
    int most =
        group.members.stream()
            .mapToInt(member -> weighing.rowsBeside(exclusions.with(skipped, member.attribute)))
            .reduce(weighing.rowsBeside(own), Math::max);
    return weighing.rowsBeside(Gaps.union(group.skipped, own)) >= TOGETHER * most;
  }
}
