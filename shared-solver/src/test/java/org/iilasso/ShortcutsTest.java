package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Ranking;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.penalty.Convexity;
import org.iilasso.internal.penalty.CorrelationKernel;
import org.iilasso.internal.penalty.Kernel;
import org.iilasso.internal.penalty.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver's bounds, caches and proofs save time, and must never change a result. */
class ShortcutsTest {
  private static final Budget AMPLE = new Budget(1 << 28, 1 << 28);

  private static TrainingFold training(Sample sample, int[] rows, Budget budget) {
    return new TrainingFold(
        new FitSpec(sample.dataset().observations(), Settings.defaults()), rows, budget);
  }

  private static int[] allRows(Sample sample) {
    return IntStream.range(0, sample.y.length).toArray();
  }

  @Property(tries = 40, seed = "1")
  void quickProductsStayWithinTheirBounds(@ForAll long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Sample sample =
        Sample.random(seed, 5 + random.nextInt(600), 12, 0, random.nextBoolean() ? 1 : 0.3);
    Arrays.setAll(sample.weights, i -> Math.pow(10, random.nextDouble(-3, 3)));
    sample.x[0][1] = 1e6;
    sample.x[1][2] = 1e4;
    sample.x[2][3] = Double.NaN;
    Design design = training(sample, IntStream.range(1, sample.y.length).toArray(), AMPLE).design;
    int[] features = IntStream.range(0, 12).filter(j -> !design.scaling().isConstant(j)).toArray();
    double[][] vectors = new double[features.length][design.training().size()];
    for (int v = 0; v < vectors.length; v++) {
      Column column = design.training().column(features[v]);
      column.addTo(vectors[v], 1, design.weights());
      Vectors.add(vectors[v], -column.mean(), design.weights(), 0, vectors[v].length);
    }
    float[][] products = new float[vectors.length][12];
    design.approximateProducts().multiply(vectors, products);
    for (int v = 0; v < vectors.length; v++) {
      double[] exact = design.correlations().exact(features[v]);
      for (int j : features) {
        assertThat((double) products[v][j])
            .isCloseTo(exact[j], within((double) design.approximateProducts().error()[j]));
      }
    }
    assertThat(design.approximateProducts().error()[5]).isLessThan(0.01f);
  }

  @Test
  void aPassOverVeryManySparseColumnsGivesTheirProducts() {
    int width = 530_000;
    Random random = new Random(1);
    double[] x = random.doubles(80).map(u -> u < 0.7 ? 0 : 1 + u).toArray();
    Dataset data =
        Dataset.of(
            IntStream.range(0, width).mapToObj(j -> Attribute.numeric("x" + j)).toList(),
            Attribute.numeric("y"),
            i -> Row.sparse(new int[] {i, width - 1}, new double[] {1, x[i]}),
            Arrays.stream(x).map(value -> 3 * value).toArray(),
            Arrays.stream(x).map(value -> 1).toArray());
    Design design =
        new TrainingFold(
                new FitSpec(data.observations(), Settings.defaults()),
                IntStream.range(0, x.length).toArray(),
                AMPLE)
            .design;
    double[] vector = new double[x.length];
    vector[3] = 1;
    vector[Ranking.largest(x, 1)[0]] -= 1;
    float[][] products = new float[1][width];
    design.approximateProducts().multiply(new double[][] {vector}, products);
    for (int j : new int[] {3, 4, width - 1}) {
      assertThat((double) products[0][j])
          .isCloseTo(design.training().column(j).dot(vector), within(1e-5));
    }
    assertThat(products[0][3]).isPositive();
  }

  @Property(tries = 8, seed = "2")
  void starvedCachesDoNotChangeOneBit(@ForAll long seed) {
    Sample sample = Sample.random(seed, 40, 900, Math.floorMod(seed, 2) * 2, 1);
    TrainingFold ample = training(sample, allRows(sample), AMPLE);
    double[] strengths = {0, 0.3, 3};
    PathSolver path = new PathSolver(ample, strengths, Precision.EXACT);
    PathSolver starved =
        new PathSolver(
            training(sample, allRows(sample), new Budget(60_000, 10_000)),
            strengths,
            Precision.EXACT);
    for (int t = 1; t < 20; t++) {
      double lambda = ample.largestLambda() * Math.pow(0.85, t);
      assertThat(starved.next(lambda)).usingRecursiveComparison().isEqualTo(path.next(lambda));
    }
  }

  /** Two features correlated r have the eigenvalues 1 - r and, in R, -r / (1 - r). */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 1})
  void theConvexLimitIsSafeAndNotFarOff(double noise) {
    Random random = new Random(1);
    double[][] x = new double[500][];
    Arrays.setAll(
        x,
        i -> {
          double first = random.nextGaussian();
          return new double[] {first, first + noise * random.nextGaussian(), 7};
        });
    Sample sample = Sample.of(x, random.doubles(500).toArray());
    Design design = training(sample, allRows(sample), AMPLE).design;
    double r = new Oracle(sample).correlation(0, 1);
    double exact = (1 - r) * (1 - r) / r;
    Kernel ratio = new CorrelationKernel(design, Shape.RATIO);
    assertThat(Convexity.limit(design, ratio, new Constraints(null, false)))
        .isBetween(exact / 2.1, exact);
    assertThat(Convexity.limit(design, ratio, new Constraints(new double[] {2, 3, 1}, false)))
        .isBetween(exact / 6 / 2.1, exact / 6);
  }

  @Test
  void copiesAreNeverConvex() {
    Sample base = Sample.random(1, 100, 8, 0, 1);
    Sample sample = base.plus("copy", i -> -2 * base.x[i][3]);
    Design design = training(sample, allRows(sample), AMPLE).design;
    assertThat(
            Convexity.limit(
                design, new CorrelationKernel(design, Shape.RATIO), new Constraints(null, false)))
        .isZero();
  }

  /**
   * A path reuses the last lambda's solution where it can: on tall data once convex, and on sparse
   * data by its trend.
   */
  @ParameterizedTest
  @CsvSource({
    "400, 80, 0, 1, 1",
    "900, 440, 0, 1, 0",
    "900, 440, 0, 1, 0.3",
    "500, 1200, 2, 0.01, 0",
    "500, 1200, 0, 0.01, 0.2"
  })
  void theEndOfAPathIsTheModelOfItsLambdaAlone(
      int rows, int features, int classes, double density, double alpha) {
    Sample sample = Sample.random(3, rows, features, classes, density);
    double[] lambdas = IntStream.range(0, 25).mapToDouble(t -> 0.02 * Math.pow(0.88, t)).toArray();
    Model end = sample.fit(Options.builder().alpha(alpha).lambda(lambdas).folds(0));
    assertThat(end.size()).isGreaterThan(70);
    assertThat(end.notes()).noneMatch(note -> note.contains("converge"));
    assertThat(new Oracle(sample).violation(end, Oracle.entry(Similarity.RATIO))).isLessThan(1e-9);
    for (Term term : end.equations().get(0).terms()) {
      end.curves().get(end.curves().size() - 1).traces().stream()
          .filter(trace -> trace.name().equals(term.name()))
          .forEach(
              trace ->
                  assertThat(trace.values().get(lambdas.length - 1))
                      .isCloseTo(term.standardised(), within(2e-3)));
    }
  }

  @Property(tries = 30, seed = "3")
  void noExchangeOfTwoCoordinatesIsLeftThatPays(@ForAll long seed) {
    Sample sample = Sample.random(seed, 30, 240, 0, 1);
    Model model = sample.fit(Options.builder().alpha(1).lambda(0.05));
    Oracle oracle = new Oracle(sample);
    Oracle.Entry ratio = Oracle.entry(Similarity.RATIO);
    double[] b = oracle.standardised(model.equations().get(0));
    double[] residual = oracle.residual(model, 0);
    assertThat(model.size()).isPositive();
    for (Term term : model.equations().get(0).terms()) {
      int k = term.attribute();
      double[] without = b.clone();
      without[k] = 0;
      IntStream.range(0, b.length)
          .filter(j -> j != k && Math.abs(oracle.correlation(j, k)) > 0.5)
          .boxed()
          .sorted(Comparator.comparingDouble(j -> -Math.abs(oracle.correlation(j, k))))
          .limit(Kernel.RIVALS)
          .filter(j -> b[j] == 0)
          .forEach(
              j -> {
                double pull =
                    Math.abs(
                        oracle.product(oracle.z[j], residual) + oracle.correlation(j, k) * b[k]);
                assertThat(
                        pull
                            - model.lambda()
                                * (1 + model.alpha() * oracle.coupling(without, j, ratio)))
                    .isLessThan(Math.abs(b[k]) + 1e-3);
              });
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e9})
  void aFoldsCorrelationsAreThoseOfItsOwnRows(double heldOutValue) {
    Sample sample = Sample.random(1, 90, 8, 0, 1);
    Arrays.setAll(sample.weights, i -> 1 + i % 3);
    sample.x[0][2] = heldOutValue;
    int[] rows = IntStream.range(10, 90).toArray();
    Oracle oracle = new Oracle(sample.rows(rows));
    Design design = training(sample, rows, AMPLE).design;
    for (int j = 0; j < 64; j++) {
      assertThat(design.correlations().between(j / 8, j % 8))
          .isCloseTo(oracle.correlation(j / 8, j % 8), within(1e-13));
    }
  }
}
