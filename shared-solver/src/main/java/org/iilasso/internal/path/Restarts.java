package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.descent.Problem;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.penalty.Kernel;
import org.iilasso.internal.state.Solution;

/**
 * Descends again from seeded random starts. Each start takes the Lasso's features, drops some,
 * replaces some by a correlated one, and rescales all. Draws follow feature names, so column order
 * does not matter.
 */
final class Restarts {
  private final TrainingFold training;
  private final Map<Integer, Neighbours> neighbours = new HashMap<>();

  Restarts(TrainingFold training) {
    this.training = training;
  }

  /** Returns the incumbent, or a solver that reached a lower objective. */
  PointSolver best(
      Problem problem,
      PointSolver incumbent,
      Solution lasso,
      double lambda,
      double strength,
      boolean exchanges) {
    PointSolver best = incumbent;
    for (int restart = 0; restart < training.spec.settings.count(Option.RESTARTS); restart++) {
      PointSolver solver = draw(problem, lasso, restart);
      solver.solve(lambda, strength, 0, exchanges);
      best = solver.objective() < best.objective() * (1 - 1e-7) ? solver : best;
    }
    return best;
  }

  private PointSolver draw(Problem problem, Solution lasso, int restart) {
    Design design = training.design;
    int[] features = new int[lasso.features.length];
    int[] vectors = new int[features.length];
    double[] values = new double[features.length];
    int count = 0;
    for (int t :
        Ranking.ascending(
            new double[features.length],
            features.length,
            (a, b) -> design.schema().compare(lasso.features[a], lasso.features[b]))) {
      int j = lasso.features[t];
      SplittableRandom random =
          new SplittableRandom(
              Objects.hash(training.spec.seed(), restart, design.schema().name(j)));
      Neighbours near =
          neighbours.computeIfAbsent(
              j, k -> design.correlations().neighbours(k, Kernel.RIVAL_CORRELATION, Kernel.RIVALS));
      double fate = random.nextDouble();
      int other =
          fate < 0.5 && near.features.length > 0 ? random.nextInt(near.features.length) : -1;
      boolean replace =
          other >= 0
              && !design
                  .duplicates()
                  .areCopies(near.features[other], other == 0 ? j : near.features[other - 1]);
      features[count] = replace ? near.features[other] : j;
      vectors[count] = lasso.vectors[t];
      values[count] =
          2
              * random.nextDouble()
              * lasso.values[t]
              * (replace ? Math.signum(near.correlations[other]) : 1);
      int last = count;
      boolean repeated =
          IntStream.range(0, last)
              .anyMatch(
                  k ->
                      vectors[k] == vectors[last]
                          && design.duplicates().areCopies(features[k], features[last]));
      boolean allowed = training.spec.constraints.pull(features[last], values[last]) > 0;
      count += fate < 0.75 && allowed && !repeated ? 1 : 0;
    }
    return PointSolver.start(
        problem, problem.penalties(), Arrays.copyOf(features, count), vectors, values);
  }
}
