package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds for any data and any combination of options. Each seed draws both. */
class PropertiesTest {
  private static final Similarity[] SIMILARITIES = {
    Similarity.RATIO,
    Similarity.RATIO,
    Similarity.ABSOLUTE,
    Similarity.SQUARED,
    Similarity.IDENTITY,
    Similarity.GROUPS
  };

  /**
   * Rows, features and density: small, wide, tall, sparse and very sparse, which take different
   * routes through the solver.
   */
  private static final double[][] SHAPES = {
    {40, 12, 1}, {30, 500, 1}, {200, 24, 1}, {80, 60, 0.3}, {300, 600, 0.015}
  };

  private static final class Case {
    final Random random;
    final Sample sample;
    final Similarity similarity;
    final Oracle oracle;
    final Options.Builder options = Options.builder().threads(1);
    final int classes;

    Case(long seed, int shapes) {
      random = new Random(new SplittableRandom(seed).nextLong());
      double[] shape = SHAPES[random.nextInt(shapes)];
      classes = random.nextInt(4);
      sample = Sample.random(random.nextLong(), (int) shape[0], (int) shape[1], classes, shape[2]);
      if (random.nextBoolean()) {
        Arrays.setAll(sample.weights, i -> 0.5 + random.nextInt(3));
      }
      oracle = new Oracle(sample);
      similarity = pick(SIMILARITIES);
      options.similarity(similarity).family(classes == 1 ? Family.POISSON : Family.GAUSSIAN);
      if (similarity == Similarity.GROUPS) {
        options.groups(ReferenceTest.groupsOfFour(sample));
      }
      oracle.nonNegative = random.nextInt(4) == 0;
      options.nonNegative(oracle.nonNegative);
      if (random.nextInt(3) == 0) {
        oracle.factors[2] = shape[2] == 1 ? 0 : 0.2;
        oracle.factors[5] = 2;
        options.penaltyFactors(Map.of("x03", oracle.factors[2], "x06", 2.0));
      }
    }

    <T> T pick(T[] values) {
      return values[random.nextInt(values.length)];
    }

    Options.Builder atOnePoint() {
      return options
          .alpha(Math.pow(10, random.nextDouble(-1.5, 1)))
          .lambda(Math.pow(10, random.nextDouble(-2.5, -1)));
    }

    Options.Builder tuned() {
      return options
          .folds(3)
          .numLambdas(12)
          .relax(random.nextInt(4) == 0)
          .maxFeatures(random.nextInt(3) == 0 ? 4 : 0)
          .select(pick(Selection.values()));
    }
  }

  static void assertSameCoefficients(Model actual, Model expected, double unit, double tolerance) {
    for (int e = 0; e < expected.equations().size(); e++) {
      Map<String, Double> found =
          actual.equations().get(e).terms().stream()
              .collect(Collectors.toMap(Term::name, Term::standardised));
      List<Term> terms = expected.equations().get(e).terms();
      assertThat(found.keySet())
          .containsExactlyInAnyOrderElementsOf(terms.stream().map(Term::name).toList());
      terms.forEach(
          term ->
              assertThat(found.get(term.name()) / unit)
                  .isCloseTo(term.standardised(), within(tolerance)));
    }
  }

  @Property(tries = 150, seed = "1")
  void everyModelIsStationaryOverAllFeatures(@ForAll long seed) {
    Case c = new Case(seed, SHAPES.length);
    Model model =
        c.sample.fit(
            c.atOnePoint()
                .start(c.pick(Start.values()))
                .restarts(c.random.nextInt(5) == 0 ? 2 : 0));
    assertThat(model.converged()).as(model::toString).isTrue();
    assertThat(c.oracle.violation(model, Oracle.entry(c.similarity)))
        .as(model::toString)
        .isLessThan(1e-9);
    if (c.oracle.nonNegative) {
      model
          .equations()
          .forEach(e -> assertThat(e.terms()).allMatch(term -> term.coefficient() > 0));
    }
  }

  @Property(tries = 60, seed = "2")
  void columnOrderDoesNotMatter(@ForAll long seed) {
    Case c = new Case(seed, SHAPES.length);
    Options.Builder options =
        c.random.nextInt(3) == 0 && c.sample.y.length < 300
            ? c.tuned()
            : c.atOnePoint().restarts(c.random.nextInt(5) == 0 ? 2 : 0);
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, c.sample.names.size()).boxed().toList());
    Collections.shuffle(order, c.random);
    assertSameCoefficients(c.sample.columns(order).fit(options), c.sample.fit(options), 1, 1e-7);
  }

  @Property(tries = 25, seed = "3")
  void threadsAndStorageDoNotChangeOneBit(@ForAll long seed) {
    Case c = new Case(seed, SHAPES.length - 1);
    Model model = c.sample.fit(c.tuned());
    assertThat(IILasso.fit(c.sample.sparseDataset(), c.options.threads(3).build()))
        .isEqualTo(model);
  }

  @Property(tries = 30, seed = "4")
  void unitsDoNotMatter(@ForAll long seed) {
    Case c = new Case(seed, 3);
    Sample other = c.sample.copy();
    for (int j = 0; j < other.names.size(); j++) {
      double unit = Math.pow(10, c.random.nextDouble(-200, 200));
      double origin = c.random.nextBoolean() ? 1000 : 0;
      for (double[] row : other.x) {
        row[j] = (row[j] + origin) * unit;
      }
    }
    double unit = c.classes == 0 ? Math.pow(10, c.random.nextDouble(-90, 90)) : 1;
    Arrays.setAll(other.y, i -> c.classes == 0 ? (other.y[i] + 1000) * unit : other.y[i]);
    assertSameCoefficients(other.fit(c.tuned()), c.sample.fit(c.options), unit, 1e-6);
  }

  @Property(tries = 40, seed = "5")
  void thePrintedValuesGiveTheSameModel(@ForAll long seed) {
    Case c = new Case(seed, SHAPES.length - 1);
    Model tuned = c.sample.fit(c.tuned().start(c.pick(Start.values())));
    Matcher printed =
        Pattern.compile("This model: alpha (\\S+), lambda (\\S+),").matcher(tuned.toString());
    assertThat(printed.find()).isEqualTo(tuned.form() != Form.REFITTED);
    Assume.that(tuned.form() != Form.REFITTED);
    c.options.prune(
        tuned.toString().replaceAll("\\s+", " ").contains("prune yes") ? Prune.YES : Prune.AUTO);
    assertSameCoefficients(
        c.sample.fit(
            c.options.set(Option.ALPHA, printed.group(1)).set(Option.LAMBDA, printed.group(2))),
        tuned,
        1,
        1e-7);
  }

  @Property(tries = 6, seed = "7")
  void manyClassesAreStationaryToo(@ForAll long seed) {
    Sample sample = Sample.random(seed, 150, 28, 8, seed % 2 == 0 ? 1 : 0.3);
    Model model = sample.fit(Options.builder().alpha(0.1).lambda(0.004));
    assertThat(model.equations().stream().mapToInt(equation -> equation.terms().size()).sum())
        .isGreaterThan(64);
    assertThat(new Oracle(sample).violation(model, Oracle.entry(Similarity.RATIO)))
        .isLessThan(1e-9);
  }

  @Property(tries = 8, seed = "6")
  void aModelTooLargeForAHessianIsStationaryToo(@ForAll long seed) {
    int classes = Math.floorMod(seed, 4);
    Sample sample = Sample.random(seed, 500, 1200, classes, 0.01);
    Model model =
        sample.fit(
            Options.builder()
                .alpha(0.2)
                .lambda(classes > 1 ? 0.002 : 0.01)
                .family(classes == 1 ? Family.POISSON : Family.GAUSSIAN));
    assertThat(model.equations().stream().mapToInt(equation -> equation.terms().size()).sum())
        .isGreaterThan(150);
    assertThat(new Oracle(sample).violation(model, Oracle.entry(Similarity.RATIO)))
        .isLessThan(1e-9);
  }
}
