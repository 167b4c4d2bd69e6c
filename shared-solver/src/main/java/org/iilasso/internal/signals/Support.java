package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.family.Loss;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.state.WorkingSet;

/**
 * Weighs how strongly the data supports each selected feature, and which neighbours could be the
 * true one. A set that holds the true feature with a stated probability is the idea of Wang,
 * Sarkar, Carbonetto and Stephens (JRSS B, 2020).
 */
public final class Support {
  /** The time grows with the cube of the number of signals. */
  private static final int MOST_SIGNALS = 300;

  /** Further neighbours than so many would cost memory, and add next to nothing. */
  private static final int MOST_NEIGHBOURS = 5000;

  /**
   * The rows that must be left over, beside one for each feature: for the intercept, and to
   * estimate the noise.
   */
  private static final int SPARE_ROWS = 2;

  /** Looking for pairs takes a fit for each kept signal, which is too slow for more than these. */
  private static final int MOST_WITH_PAIRS = 60;

  private Support() {}

  /**
   * Returns the weighed signals of one vector by falling coefficient. If the selected features are
   * too many, the smallest are left out.
   *
   * @param rows the effective number of independent rows
   */
  public static List<Neighbourhood> of(
      TrainingFold training, Solution solution, int vector, double rows) {
    Design design = training.design;
    Constraints constraints = training.spec.constraints;
    int[] fixed =
        Arrays.stream(constraints.unpenalised())
            .filter(j -> !design.scaling().isConstant(j))
            .boxed()
            .sorted(design.schema()::compare)
            .mapToInt(j -> j)
            .toArray();
    int[] entries =
        Arrays.stream(solution.entries(vector, design.schema()))
            .filter(t -> constraints.factor(solution.features[t]) > 0)
            .limit(
                Math.max(0, Math.min(MOST_SIGNALS, Math.round(rows) - SPARE_ROWS - fixed.length)))
            .toArray();
    if (entries.length == 0) {
      return List.of();
    }
    int searched =
        (int)
            IntStream.range(0, design.features())
                .filter(j -> !design.scaling().isConstant(j))
                .count();
    Neighbours[] neighbours =
        design
            .correlations()
            .neighbours(
                Arrays.stream(entries).map(t -> solution.features[t]).toArray(),
                Neighbourhood.CORRELATION,
                MOST_NEIGHBOURS,
                new BitSet());
    List<Neighbourhood> signals =
        IntStream.range(0, entries.length)
            .mapToObj(
                s ->
                    new Neighbourhood(
                        solution.features[entries[s]],
                        solution.values[entries[s]],
                        neighbours[s],
                        constraints,
                        searched))
            .toList();
    Loss loss = training.family.lossOf(vector, training.targets);
    double[] y = loss.leastSquaresTargets();
    if (y != null) {
      weigh(new LeastSquares(design, y), new Elimination(fixed, signals), rows);
    } else {
      new LaplaceEvidence(
              training,
              loss,
              rows,
              new Elimination(
                  IntStream.concat(IntStream.of(WorkingSet.INTERCEPT), Arrays.stream(fixed))
                      .toArray(),
                  signals))
          .weighAll();
    }
    return signals;
  }

  private static void weigh(LeastSquares loss, Elimination signals, double rows) {
    for (boolean done = false; !done; ) {
      Projection projection =
          new Projection(
              loss, signals.basis(), new double[signals.basisSize()], signals.features());
      done =
          signals.sweep(
              projection,
              (signal, position, score) ->
                  loss.logBayesFactor(
                      score, rows, signals.basisSize() - 1, projection.explainedWithout(position)),
              0);
    }
    if (signals.kept().size() <= MOST_WITH_PAIRS) {
      signals.kept().forEach(signal -> PairShares.spread(loss, signals, signal, rows));
    }
  }
}
