package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A quick look at what else could be added to a fit, by the quadratic model alone. Where the noise
 * is not normal it looks at the ranks too, as a few wild rows can hide an effect from the plain
 * fit. So can the rows that lack a strong signal, and it looks without those as well.
 */
final class Survey {
  /** So many attributes, the most correlated with the residual, are scored given the fit. */
  private static final int SHORTLIST = 200;

  /** A degree of freedom costs about this much of a chi-squared statistic in a Bayes factor. */
  private static final double FREEDOM = 3;

  /** A thousand attributes that each fall short by these log odds would make even odds. */
  private static final double HOPE = 7;

  /** A look at an attribute's own rows refits nothing, and can understate log odds by this much. */
  private static final double ROUGH = 5;

  private final Weighing weighing;
  private final List<Baseline> views = new ArrayList<>();

  private final Map<Baseline, List<BitSet>> shortlists = new HashMap<>();

  /** Neighbourhoods overlap, so what each view says of a block is kept. */
  private final Map<Baseline, Map<Key, Glance>> seen = new HashMap<>();

  /** Stands for all blocks that have the same coordinates. */
  private record Key(Block block) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(block.coordinates, key.block.coordinates);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(block.coordinates);
    }
  }

  /** A block's score, and its log Bayes factor under the prior that was last asked for. */
  private static final class Glance {
    @Nullable Score score;
    double deviation = Double.NaN;
    double logFactor;
  }

  Survey(Baseline fit) {
    weighing = fit.weighing;
    views.add(fit);
    if (fit.isWild(fit.count)) {
      views.add(fit.ranked());
    }
    BitSet noisy = new Exclusions(weighing).noisy(fit);
    if (!noisy.isEmpty() && weighing.space.vectors() == 1) {
      double[] residuals = Residuals.pearson(fit.rows(), weighing.design.weights());
      noisy.stream().forEach(i -> residuals[i] = 0);
      views.add(LinearBaseline.fit(weighing, residuals, fit.slopes()));
    }
  }

  /** Returns the survey of a fit, which is this one if the fit has not changed. */
  Survey on(Baseline fit) {
    return fit.equals(views.get(0)) ? this : new Survey(fit);
  }

  /** Returns the evidence of some rivals in each view, the plain fit first. */
  List<Evidence> of(List<Block> rivals) {
    return views.stream()
        .map(view -> Evidence.of(weighing, rivals, logFactors(view, rivals)))
        .toList();
  }

  /** Takes blocks that all differ. Least squares averages over priors of its own. */
  private double[] logFactors(Baseline view, List<Block> blocks) {
    Map<Key, Glance> known = seen.computeIfAbsent(view, unseen -> new HashMap<>());
    Glance[] glances = new Glance[blocks.size()];
    List<Block> fresh = new ArrayList<>();
    for (int t = 0; t < glances.length; t++) {
      glances[t] = known.computeIfAbsent(new Key(blocks.get(t)), key -> new Glance());
      if (glances[t].score == null) {
        fresh.add(blocks.get(t));
      }
    }
    Score[] scores = view.projection.scores(fresh);
    double[] logs = new double[glances.length];
    for (int t = 0, next = 0; t < logs.length; t++) {
      Block block = blocks.get(t);
      Glance glance = glances[t];
      Score score = glance.score == null ? scores[next++] : glance.score;
      double deviation = view instanceof LinearBaseline ? 0 : block.deviation;
      if (deviation != glance.deviation) {
        glance.score = score;
        glance.deviation = deviation;
        glance.logFactor =
            view.withinSigns(
                view.logFactor(block, score, view.independentRows(block)), block, score);
      }
      logs[t] = glance.logFactor;
    }
    return logs;
  }

  /**
   * Returns for each view the best attribute in its best vector, if the data favours it at all.
   *
   * @param alike attributes that are much like those of the fit, which hides them from the residual
   */
  List<Block> best(BitSet alike, BitSet excluded) {
    List<Block> found = new ArrayList<>();
    for (Baseline view : views) {
      List<Block> blocks = tried(view, alike, excluded);
      double[] keys = Arrays.stream(logFactors(view, blocks)).map(log -> -log).toArray();
      Arrays.stream(
              Ranking.ascending(
                  keys,
                  keys.length,
                  (s, t) ->
                      weighing.schema.compare(
                          blocks.get(s).features[0], blocks.get(t).features[0])))
          .limit(1)
          .filter(t -> keys[t] < 0)
          .forEach(t -> found.add(blocks.get(t)));
    }
    return found;
  }

  /**
   * Returns the attributes that come so close to paying for their search that a neighbourhood of
   * them could.
   *
   * @param alike attributes to try beside those that are most correlated with the residual
   */
  BitSet hopeful(BitSet alike, BitSet excluded) {
    BitSet hopeful = new BitSet();
    for (Baseline view : views) {
      List<Block> blocks = tried(view, alike, excluded);
      double[] logs = logFactors(view, blocks);
      IntStream.range(0, logs.length)
          .filter(t -> logs[t] > weighing.logSearch - HOPE)
          .forEach(t -> hopeful.set(blocks.get(t).attribute));
    }
    return hopeful;
  }

  /**
   * Returns the attributes whose gaps hide an effect that their own rows show, the best first, each
   * in its best vector.
   */
  Stream<Block> hidden(BitSet excluded) {
    Baseline fit = views.get(0);
    Map<Block, Double> logOdds = new LinkedHashMap<>();
    int attributes = weighing.gaps.areIgnored() ? 0 : weighing.schema.attributes().size();
    for (int a = excluded.nextClearBit(0); a < attributes; a = excluded.nextClearBit(a + 1)) {
      double[] statistics = new double[weighing.space.vectors()];
      for (int vector = 0; vector < statistics.length; vector++) {
        statistics[vector] =
            HiddenEffect.isPossible(fit, a, vector) ? HiddenEffect.statistic(fit, a, vector) : 0;
      }
      int best = Ranking.largest(statistics, 1)[0];
      if (statistics[best] > FREEDOM) {
        Block block = inVector(a, best);
        logOdds.put(block, (statistics[best] - FREEDOM) / 2 - weighing.logPrice(block));
      }
    }
    return logOdds.entrySet().stream()
        .filter(look -> look.getValue() > Evidence.WELL_SUPPORTED - ROUGH)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .filter(block -> block.features.length > 0);
  }

  private Block inVector(int attribute, int vector) {
    return weighing.block(attribute, new int[] {vector}, weighing.training.family.priorDeviation());
  }

  private List<Block> tried(Baseline view, BitSet alike, BitSet excluded) {
    List<BitSet> own =
        shortlists.computeIfAbsent(
            view,
            unseen ->
                IntStream.range(0, weighing.space.vectors())
                    .mapToObj(vector -> shortlist(view, vector))
                    .toList());
    List<Block> blocks = new ArrayList<>();
    for (int vector = 0; vector < own.size(); vector++) {
      BitSet tried = Gaps.union(own.get(vector), alike);
      tried.andNot(excluded);
      int present = vector;
      tried.stream()
          .mapToObj(a -> inVector(a, present))
          .filter(block -> block.features.length > 0)
          .forEach(blocks::add);
    }
    return blocks;
  }

  private BitSet shortlist(Baseline view, int vector) {
    int attributes = weighing.schema.attributes().size();
    BitSet shortlist = new BitSet();
    if (attributes <= SHORTLIST) {
      shortlist.set(0, attributes);
      return shortlist;
    }
    Design design = weighing.design;
    double[] residual = view.rows().residual[vector];
    double[] spread = new double[design.data().rows()];
    design.spread(residual, spread);
    double[] products = new double[design.features()];
    design.products(
        IntStream.range(0, products.length).toArray(), products.length, spread, products);
    double variance = Vectors.dot(residual, residual) + Double.MIN_NORMAL;
    double[] statistics = new double[attributes];
    for (int j = 0; j < products.length; j++) {
      double statistic = products[j] * products[j] / variance;
      if (statistic > view.split().within()) {
        statistic /= weighing.dependence.designEffect(new int[] {j}, view.split());
      }
      int attribute = weighing.schema.attributeOf(j);
      statistics[attribute] +=
          weighing.constraints.pull(j, products[j]) > 0 ? statistic - FREEDOM : -FREEDOM;
    }
    Arrays.stream(Ranking.largest(statistics, SHORTLIST)).forEach(shortlist::set);
    return shortlist;
  }
}
