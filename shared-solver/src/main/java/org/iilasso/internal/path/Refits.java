package org.iilasso.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.descent.PointSolver;
import org.iilasso.internal.descent.Problem;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.penalty.RidgePenalty;
import org.iilasso.internal.state.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Fits a few given features on one set of training rows, without the Lasso's penalty. Numbers get
 * least squares. The other families get the normal prior under which support is weighed, which
 * keeps the coefficients of separable classes finite and matters little once rows are many.
 */
public final class Refits {
  private final TrainingFold training;
  private final Schema schema;
  private final boolean polishes;
  private final Map<List<Entry>, Solution> fitted = new HashMap<>();
  private @Nullable Problem problem;

  /** One coefficient of a model. */
  public record Entry(int feature, int vector) {}

  /** Takes whether the fits may be handed out, and so need every digit. */
  public Refits(TrainingFold training, boolean polishes) {
    this.training = training;
    this.polishes = polishes;
    schema = training.design.schema();
  }

  /** Returns a solution's coefficients, the largest first. */
  public List<Entry> ranked(Solution solution) {
    return Arrays.stream(solution.entries(schema))
        .mapToObj(t -> new Entry(solution.features[t], solution.vectors[t]))
        .toList();
  }

  /**
   * Fits the features of penalty factor 0, and the attributes of some entries in their order, as
   * far as a size and the user's limit on correlation allow.
   */
  public Solution of(List<Entry> ranked, int size) {
    return training.isConstant()
        ? training.constantSolution()
        : fitted.computeIfAbsent(within(ranked, size), this::fit);
  }

  private List<Entry> within(List<Entry> ranked, int size) {
    int[] fixed =
        Arrays.stream(training.spec.constraints.unpenalised())
            .filter(j -> !training.design.scaling().isConstant(j))
            .toArray();
    BitSet attributes = new BitSet();
    Arrays.stream(fixed).map(schema::attributeOf).forEach(attributes::set);
    List<Entry> taken = new ArrayList<>();
    ranked.stream()
        .filter(entry -> training.spec.constraints.factor(entry.feature) > 0)
        .collect(
            Collectors.groupingBy(
                entry -> schema.attributeOf(entry.feature),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (attribute, own) -> {
              if ((attributes.get(attribute) || attributes.cardinality() < size)
                  && own.stream().noneMatch(entry -> isTooAlike(entry, fixed, taken))) {
                attributes.set(attribute);
                taken.addAll(own);
              }
            });
    taken.sort(
        Comparator.comparing(Entry::feature, schema::compare).thenComparingInt(Entry::vector));
    return taken;
  }

  private boolean isTooAlike(Entry entry, int[] fixed, List<Entry> taken) {
    double limit = training.spec.settings.number(Option.MAX_CORRELATION);
    return limit < 1
        && IntStream.concat(
                Arrays.stream(fixed),
                taken.stream()
                    .filter(other -> other.vector == entry.vector)
                    .mapToInt(Entry::feature))
            .filter(j -> schema.attributeOf(j) != schema.attributeOf(entry.feature))
            .anyMatch(
                j -> Math.abs(training.design.correlations().between(j, entry.feature)) > limit);
  }

  private Solution fit(List<Entry> entries) {
    if (problem == null) {
      problem = training.newProblem();
    }
    PointSolver solver =
        PointSolver.start(
            problem,
            set -> new RidgePenalty(set, training.spec.constraints),
            entries.stream().mapToInt(Entry::feature).toArray(),
            entries.stream().mapToInt(Entry::vector).toArray(),
            new double[entries.size()]);
    double[] weights = training.design.weights();
    double deviation = training.family.priorDeviation();
    solver.settleOnly(
        problem.loss().leastSquaresTargets() == null
            ? Vectors.dot(weights, weights) / deviation / deviation
            : 0,
        polishes
            ? PointSolver.polishTolerance(problem)
            : Precision.LOOSE * Precision.LOOSE * training.spec.response.spread);
    return solver.solution();
  }
}
