package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.CorrelationMap;
import org.iilasso.Equation;
import org.iilasso.StandIn;
import org.iilasso.Term;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;
import org.iilasso.internal.design.Scaling;
import org.iilasso.internal.family.Response;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.path.PairCorrelations;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.state.Solution;

/**
 * What a solution selects, in the user's terms: its equations, their stand-ins and their
 * correlations.
 */
final class Selected {
  private static final int STAND_INS = 3;

  /** A feature less correlated than this cannot stand in. */
  private static final double STAND_IN_CORRELATION = 0.5;

  /** Stand-ins are sought for the most important features of an equation alone. */
  private static final int WITH_STAND_INS = 500;

  private static final int MAPPED = 40;

  private final TrainingFold training;
  private final Design design;
  private final Solution solution;
  private final PairCorrelations.Source pairs;

  /** For each vector, its entries of the solution by falling importance. */
  private final int[][] entries;

  /** Takes the source of the correlations between what the selected features stand for. */
  Selected(TrainingFold training, Solution solution, PairCorrelations.Source pairs) {
    this.pairs = pairs;
    this.training = training;
    this.solution = solution;
    design = training.design;
    entries = new int[solution.intercepts.length][];
    Arrays.setAll(entries, c -> solution.entries(c, design.schema()));
  }

  private int[] features(int vector) {
    return Arrays.stream(entries[vector]).map(t -> solution.features[t]).toArray();
  }

  List<CorrelationMap> maps() {
    return IntStream.range(0, entries.length).mapToObj(this::map).toList();
  }

  private CorrelationMap map(int vector) {
    int size = Math.min(MAPPED, entries[vector].length);
    int[] features = Arrays.copyOf(features(vector), size);
    double[] values = new double[size * size];
    pairs.forEachRow(
        vector,
        features,
        (row, correlations) -> {
          values[row * size + row] = 1;
          for (int k = 0; k < row; k++) {
            values[row * size + k] = correlations[k];
            values[k * size + row] = correlations[k];
          }
        });
    return new CorrelationMap(
        Arrays.stream(features).mapToObj(design.schema()::name).toList(),
        new DoubleList(values),
        entries[vector].length);
  }

  List<Equation> equations() {
    return IntStream.range(0, entries.length).mapToObj(this::equation).toList();
  }

  private Equation equation(int vector) {
    Response response = training.spec.response;
    List<Term> terms = terms(vector);
    double baseline =
        training.family.hasIntercept()
            ? response.centre
                + response.scale * training.family.baselines(solution.intercepts)[vector]
            : terms.stream().mapToDouble(term -> term.coefficient() * term.mean()).sum();
    return new Equation(
        training.family.equationName(design.data().target, training.classes, vector),
        baseline,
        terms);
  }

  private List<Term> terms(int vector) {
    int[] features = features(vector);
    BitSet selected = new BitSet();
    Arrays.stream(features).forEach(selected::set);
    Neighbours[] neighbours =
        design
            .correlations()
            .neighbours(
                Arrays.copyOf(features, Math.min(features.length, WITH_STAND_INS)),
                STAND_IN_CORRELATION,
                STAND_INS,
                selected);
    Schema schema = design.schema();
    Scaling scaling = design.scaling();
    List<Term> terms = new ArrayList<>();
    for (int t = 0; t < features.length; t++) {
      int j = features[t];
      Neighbours near = t < neighbours.length ? neighbours[t] : Neighbours.NONE;
      List<StandIn> standIns =
          IntStream.range(0, near.features.length)
              .mapToObj(
                  k ->
                      new StandIn(
                          schema.name(near.features[k]),
                          Math.max(-1, Math.min(1, near.correlations[k]))))
              .toList();
      double standardised = solution.values[entries[vector][t]] * training.spec.response.scale;
      double coefficient = standardised * scaling.inverseScale(j);
      if (!Double.isFinite(coefficient)) {
        throw new IllegalArgumentException(
            "The coefficient of '"
                + schema.name(j)
                + "' is too large to store; give it or the target in other units.");
      }
      terms.add(
          new Term(
              schema.name(j),
              design.data().sourceAttribute(j),
              schema.labelOf(j),
              coefficient,
              standardised,
              scaling.mean(j),
              scaling.fill(j),
              standIns,
              training.spec.scales.of(j)));
    }
    return terms;
  }
}
