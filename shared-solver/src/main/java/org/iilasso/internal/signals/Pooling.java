package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.path.PairCorrelations;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.state.Solution;

/**
 * Replaces each selected feature by a weighted mean of features like it, as one gene is a noisier
 * reading of a pathway than the mean of several. The result is again a linear model.
 */
public final class Pooling implements PairCorrelations.Source {
  private final TrainingFold training;
  private final Design design;
  private final Solution selected;
  private final List<PooledFeature> pools = new ArrayList<>();

  /** Takes the clusters of all the data's rows. */
  public Pooling(TrainingFold training, Solution selected, Partition clusters) {
    this.training = training;
    this.selected = selected;
    design = training.design;
    Dependence dependence = new Dependence(design, clusters);
    for (int c = 0; c < selected.intercepts.length && selected.features.length > 0; c++) {
      pools.addAll(
          new PoolMembers(training, selected, c, dependence)
              .pools(training.spec.settings.count(Option.POOL)));
    }
    keepSize(Math.max(training.spec.maxSize(), training.size(selected)));
    keepCorrelation(training.spec.settings.number(Option.MAX_CORRELATION));
  }

  /**
   * Drops the members that add least, and if that is not enough goes back to the selected features.
   */
  private void keepSize(int limit) {
    while (training.size(solution()) > limit) {
      Optional<PooledFeature> weakest =
          pools.stream()
              .filter(pool -> pool.members.length > 1)
              .min(
                  Comparator.comparingDouble(
                      pool -> Math.abs(pool.coefficient * pool.weights[pool.weights.length - 1])));
      if (weakest.isPresent()) {
        pools.set(pools.indexOf(weakest.get()), weakest.get().withoutLightest(design));
      } else {
        pools.replaceAll(pool -> pool.alone(design));
      }
    }
  }

  /**
   * Means are more alike than their members, so a pair of pools that is too alike goes back to its
   * selected features.
   */
  private void keepCorrelation(double limit) {
    for (boolean changed = limit < 1; changed; ) {
      PairCorrelations pairs = new PairCorrelations(design, selected, this);
      List<Integer> closest =
          pairs.largest() > limit ? pairs.closest().boxed().toList() : List.of();
      Predicate<PooledFeature> undone =
          pool ->
              closest.contains(pool.feature)
                  && !Arrays.equals(pool.members, new int[] {pool.feature});
      changed = pools.stream().anyMatch(undone);
      pools.replaceAll(pool -> undone.test(pool) ? pool.alone(design) : pool);
    }
  }

  /** Returns them by vector and falling coefficient. */
  public List<PooledFeature> pools() {
    return pools;
  }

  /** Returns the pooled model, in which every member has its own coefficient. */
  public Solution solution() {
    return selected.with(
        pools.stream().flatMapToInt(pool -> Arrays.stream(pool.members)).toArray(),
        pools.stream()
            .flatMapToInt(pool -> Arrays.stream(pool.members).map(j -> pool.vector))
            .toArray(),
        pools.stream()
            .flatMapToDouble(
                pool ->
                    IntStream.range(0, pool.members.length)
                        .mapToDouble(t -> pool.coefficient * pool.loading(t)))
            .toArray());
  }

  @Override
  public void forEachRow(int vector, int[] features, Correlations.RowVisitor visitor) {
    Map<Integer, PooledFeature> byFeature =
        pools.stream()
            .filter(pool -> pool.vector == vector)
            .collect(Collectors.toMap(pool -> pool.feature, pool -> pool));
    List<PooledFeature> some =
        Arrays.stream(features).mapToObj(j -> Objects.requireNonNull(byFeature.get(j))).toList();
    int[] owners =
        IntStream.range(0, some.size())
            .flatMap(s -> Arrays.stream(some.get(s).members).map(j -> s))
            .toArray();
    double[] loadings =
        some.stream()
            .flatMapToDouble(
                pool -> IntStream.range(0, pool.members.length).mapToDouble(pool::loading))
            .toArray();
    double[] sums = new double[some.size()];
    design
        .correlations()
        .forEachRow(
            some.stream().flatMapToInt(pool -> Arrays.stream(pool.members)).toArray(),
            (row, correlations) -> {
              for (int k = 0; k < row; k++) {
                sums[owners[k]] += loadings[row] * loadings[k] * correlations[k];
              }
              if (row + 1 == owners.length || owners[row + 1] != owners[row]) {
                visitor.visit(owners[row], sums);
                Arrays.fill(sums, 0);
              }
            });
  }
}
