package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Ranking;

/** Decides in which equations of a multinomial model a signal has an effect. */
final class ClassSets {
  /** To join, an equation needs this much more log evidence than to stay, so that none flips. */
  private static final double MARGIN = 2;

  private ClassSets() {}

  /** Returns a block's attribute in one vector. */
  static Block part(Weighing weighing, Block block, int vector) {
    return weighing.block(block.attribute, new int[] {vector}, block.deviation);
  }

  /** Returns the part in another vector that the data asks for most, if it asks for any. */
  static Optional<Block> missingPart(Baseline fit, Block own) {
    Weighing weighing = fit.weighing;
    int vectors = weighing.space.vectors();
    if (own.vectors.length + 1 >= vectors) {
      return Optional.empty();
    }
    List<Block> parts =
        IntStream.range(0, vectors)
            .filter(vector -> Arrays.stream(own.vectors).noneMatch(used -> used == vector))
            .mapToObj(vector -> part(weighing, own, vector))
            .toList();
    Baseline present = whereItHas(own, fit);
    double[] logs = present.exact(present.independentRows(own)).logFactors(parts);
    int best = Ranking.descending(logs)[0];
    return logs[best] > Math.log(vectors) + MARGIN
        ? Optional.of(parts.get(best))
        : Optional.empty();
  }

  /** Returns the part that the fit needs least, if it does not need it. */
  static Optional<Block> idlePart(Baseline all, Block own) {
    if (own.vectors.length < 2) {
      return Optional.empty();
    }
    Baseline fit = whereItHas(own, all);
    Block weakest =
        Arrays.stream(own.vectors)
            .mapToObj(vector -> part(all.weighing, own, vector))
            .min(Comparator.comparingDouble(fit::logFactorOf))
            .orElseThrow();
    // Wald's statistic errs on the low side, so only a part that fails it needs a refit.
    double bar = Math.log(fit.weighing.space.vectors());
    if (fit.logFactorOf(weakest) * fit.independentRows(own) > bar * fit.count) {
      return Optional.empty();
    }
    double log =
        fit.without(weakest).exact(fit.independentRows(own)).logFactors(List.of(weakest))[0];
    return log < bar ? Optional.of(weakest) : Optional.empty();
  }

  /** Imputed values would hide a block's effect on a class in which they are common. */
  private static Baseline whereItHas(Block own, Baseline fit) {
    return fit.weighing.gaps.has(own.attribute)
        ? fit.weighing
            .without(
                new Exclusions(fit.weighing).with(new BitSet(), own.attribute), fit.attributes())
            .map(fit::on)
            .orElse(fit)
        : fit;
  }

  /** Returns a block with a part added, or removed if it has that part. */
  static Block toggled(Weighing weighing, Block own, Block part) {
    BitSet vectors = new BitSet();
    Arrays.stream(own.vectors).forEach(vectors::set);
    vectors.flip(part.vectors[0]);
    return weighing.block(own.attribute, vectors.stream().toArray(), own.deviation);
  }
}
