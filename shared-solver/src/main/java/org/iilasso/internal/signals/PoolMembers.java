package org.iilasso.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.family.RowState;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.state.Solution;

/**
 * Finds the pools of one vector: each neighbour is weighed by the likelihood with it in the
 * selected feature's place.
 */
final class PoolMembers {
  /**
   * The selected feature was chosen on the same rows, which flatters its likelihood, so weights
   * follow this power of it.
   */
  private static final double TEMPERING = 0.5;

  private final TrainingFold training;
  private final Design design;
  private final Solution solution;
  private final int vector;
  private final Loss loss;
  private final double[] predictor;
  private final RowState rows;
  private final Dependence dependence;

  private final Dependence.Split split;

  private final double dispersion;
  private final int[] entries;

  /** Takes what tells how many independent rows the likelihood is worth. */
  PoolMembers(TrainingFold training, Solution solution, int vector, Dependence dependence) {
    this.dependence = dependence;
    this.training = training;
    this.solution = solution;
    this.vector = vector;
    design = training.design;
    loss = Objects.requireNonNull(training.family.loss(training.targets));
    rows = training.evaluate(solution);
    predictor = rows.predictor[vector].clone();
    dispersion = training.family.dispersion(rows, design.weights());
    split = dependence.split(() -> rows);
    entries = solution.entries(vector, design.schema());
  }

  /**
   * Returns a pool of at most so many members for each selected feature, by falling coefficient.
   */
  List<PooledFeature> pools(int most) {
    int[] features = Arrays.stream(entries).map(t -> solution.features[t]).toArray();
    BitSet selected = new BitSet();
    Arrays.stream(features).forEach(selected::set);
    Neighbours[] neighbours =
        design
            .correlations()
            .neighbours(features, Neighbourhoods.CORRELATION, design.features(), selected);
    // Each neighbour belongs to the selected feature that it is most correlated with.
    int[] owner = new int[design.features()];
    float[] closest = new float[owner.length];
    for (int s = 0; s < features.length; s++) {
      for (int t = 0; t < neighbours[s].features.length; t++) {
        int j = neighbours[s].features[t];
        float size = (float) Math.abs(neighbours[s].correlations[t]);
        owner[j] = size > closest[j] ? s : owner[j];
        closest[j] = Math.max(closest[j], size);
      }
    }
    return IntStream.range(0, features.length)
        .mapToObj(s -> pool(entries[s], neighbours[s], j -> owner[j] == s, most))
        .toList();
  }

  private PooledFeature pool(int entry, Neighbours neighbours, IntPredicate belongs, int most) {
    int feature = solution.features[entry];
    int[] eligible =
        IntStream.range(0, neighbours.features.length)
            .filter(
                t ->
                    belongs.test(neighbours.features[t])
                        && mayReplace(feature, neighbours.features[t], neighbours.correlations[t]))
            .toArray();
    int[] members =
        IntStream.concat(
                IntStream.of(feature), Arrays.stream(eligible).map(t -> neighbours.features[t]))
            .toArray();
    double[] signs =
        DoubleStream.concat(
                DoubleStream.of(1),
                Arrays.stream(eligible).mapToDouble(t -> Math.signum(neighbours.correlations[t])))
            .toArray();
    double[] logs = new double[members.length];
    if (members.length > 1) {
      double[] without = predictor.clone();
      add(without, feature, -solution.values[entry]);
      double count =
          dependence.rows / dependence.designEffect(new int[] {feature}, split) / dispersion;
      Arrays.setAll(
          logs, t -> logLikelihood(without, members[t], signs[t] * solution.values[entry], count));
    }
    double best = Arrays.stream(logs).max().orElseThrow();
    List<Integer> chosen = new ArrayList<>();
    // A copy of a member adds nothing to the mean. Of copies, the selected feature comes first.
    for (int t :
        Ranking.ascending(
            Arrays.stream(logs).map(log -> -Math.exp(log - best)).toArray(), logs.length)) {
      if (chosen.size() < most
          && chosen.stream()
              .noneMatch(other -> design.duplicates().areCopies(members[other], members[t]))) {
        chosen.add(t);
      }
    }
    return new PooledFeature(
        design,
        vector,
        feature,
        solution.values[entry],
        chosen.stream().mapToInt(t -> members[t]).toArray(),
        chosen.stream()
            .mapToDouble(t -> signs[t] * Math.exp(TEMPERING * (logs[t] - best)))
            .toArray());
  }

  /**
   * A feature that the user keeps in stays itself, and one that is harder to select does not come
   * in this way.
   */
  private boolean mayReplace(int feature, int other, double alike) {
    Constraints constraints = training.spec.constraints;
    return design.schema().labelOf(feature) < 0
        && design.schema().labelOf(other) < 0
        && constraints.factor(other) > 0
        && constraints.factor(other) <= constraints.factor(feature)
        && constraints.pull(other, alike) > 0;
  }

  private double logLikelihood(double[] without, int feature, double coefficient, double count) {
    Interrupts.poll();
    System.arraycopy(without, 0, rows.predictor[vector], 0, without.length);
    add(rows.predictor[vector], feature, coefficient);
    double log = training.family.logLikelihood(loss.evaluate(rows), count, entries.length);
    return Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
  }

  private void add(double[] values, int feature, double coefficient) {
    Column column = design.training().column(feature);
    column.addTo(values, coefficient);
    for (int i = 0; column.mean() != 0 && i < values.length; i++) {
      values[i] -= coefficient * column.mean();
    }
  }
}
