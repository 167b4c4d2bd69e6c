package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PoolingTest {
  /** Six noisy readings of each of three hidden causes, of which every third is negated. */
  private static Sample readings(long seed, int rows) {
    Random random = new Random(seed);
    double[][] x = new double[rows][18];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      double[] causes = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      Arrays.setAll(
          x[i], j -> (j % 3 == 2 ? -1 : 1) * (causes[j / 6] + 0.5 * random.nextGaussian()));
      y[i] = causes[0] + causes[1] + causes[2] + random.nextGaussian();
    }
    return Sample.of(x, y);
  }

  private final Sample sample = readings(1, 40);
  private final Options.Builder options = Options.builder().alpha(30).lambda(0.02);

  @Test
  void membersAreWeighedByLikelihoodAndTheirMeanTakesTheCoefficient() {
    Model plain = sample.fit(options);
    Model pooled = sample.fit(options.pool(4));
    Oracle oracle = new Oracle(sample);
    double[] b = oracle.standardised(plain.equations().get(0));
    double[] residual = oracle.residual(plain, 0);
    double[] after = oracle.standardised(pooled.equations().get(0));
    assertThat(pooled.pools()).hasSize(plain.size()).anyMatch(pool -> pool.members().size() > 2);
    assertThat(pooled.size())
        .isEqualTo(pooled.pools().stream().mapToInt(pool -> pool.members().size()).sum());
    for (Pool pool : pooled.pools()) {
      int j = sample.names.indexOf(pool.name());
      int[] members = pool.members().stream().mapToInt(sample.names::indexOf).toArray();
      double[] likelihoods =
          Arrays.stream(members)
              .mapToDouble(
                  k -> {
                    double[] left =
                        IntStream.range(0, 40)
                            .mapToDouble(
                                i ->
                                    residual[i]
                                        + b[j]
                                            * (oracle.z[j][i]
                                                - Math.signum(oracle.correlation(j, k))
                                                    * oracle.z[k][i]))
                            .toArray();
                    return Math.pow(oracle.product(left, left), -(40 - plain.size() - 1) / 4.0);
                  })
              .toArray();
      for (int t = 0; t < members.length; t++) {
        assertThat(pool.weights().get(t))
            .isGreaterThan(0.02)
            .isCloseTo(likelihoods[t] / Arrays.stream(likelihoods).sum(), within(1e-9));
      }
      double[] mean =
          IntStream.range(0, 40)
              .mapToDouble(
                  i -> Arrays.stream(members).mapToDouble(k -> after[k] * oracle.z[k][i]).sum())
              .toArray();
      assertThat(Math.sqrt(oracle.product(mean, mean))).isCloseTo(Math.abs(b[j]), within(1e-9));
    }
    assertThat(pooled.signals()).isEqualTo(plain.signals());
    assertThat(pooled.toString()).contains("pooled into " + plain.size() + " signals", ", pooled");
    assertThat(Model.fromBytes(pooled.toBytes())).isEqualTo(pooled);
  }

  @Test
  void theLossIsThatOfPoolingInsideEachFold() {
    options.alpha(0).lambda(0.7, 0.6).pool(4);
    Model model = sample.plus("fold", i -> i % 4).fit(options.subject("fold"));
    double squares = 0;
    for (int fold = 0; fold < 4; fold++) {
      int held = fold;
      Sample numbered = sample.plus("fold", i -> i % 4);
      Model inner =
          numbered
              .rows(IntStream.range(0, 40).filter(i -> i % 4 != held).toArray())
              .fit(options.lambda(model.lambda()));
      squares +=
          IntStream.range(0, 40)
              .filter(i -> i % 4 == held)
              .mapToDouble(i -> Math.pow(inner.predict(numbered.x[i]) - sample.y[i], 2))
              .sum();
    }
    assertThat(model.cvLoss()).isCloseTo(squares / 40, within(1e-5));
    assertThat(model.pools()).anyMatch(pool -> pool.members().size() > 1);
  }

  @Test
  void itHonoursSignsFactorsAndLimits() {
    Model free = sample.fit(options.pool(6));
    String member =
        free.pools().stream()
            .flatMap(pool -> pool.members().stream().filter(name -> !name.equals(pool.name())))
            .findFirst()
            .orElseThrow();
    Options base = options.build();
    assertThat(free.equations().get(0).terms()).anyMatch(term -> term.coefficient() < 0);
    assertThat(sample.fit(base.toBuilder().nonNegative(true)).equations().get(0).terms())
        .allMatch(term -> term.coefficient() > 0);
    assertThat(
            sample
                .fit(base.toBuilder().penaltyFactors(Map.of(member, 100.0)))
                .equations()
                .get(0)
                .coefficient(member))
        .isZero();
    assertThat(sample.fit(base.toBuilder().penaltyFactors(Map.of("x01", 0.0))).pools())
        .anyMatch(pool -> pool.members().equals(List.of("x01")));
    for (int limit = free.pools().size(); limit < free.size(); limit++) {
      assertThat(sample.fit(base.toBuilder().maxFeatures(limit)).size())
          .isBetween(limit - 1, limit);
    }
    double unpooled = sample.fit(base.toBuilder().pool(1)).maxCorrelation();
    assertThat(free.maxCorrelation()).isGreaterThan(unpooled + 1e-6);
    assertThat(sample.fit(base.toBuilder().maxCorrelation(unpooled + 1e-6)).maxCorrelation())
        .isLessThanOrEqualTo(unpooled + 1e-6);
  }

  @Test
  void nominalAttributesAreLeftAlone() {
    List<Attribute> attributes =
        sample.names.stream().map(name -> Attribute.nominal(name, List.of("low", "high"))).toList();
    Dataset data =
        Dataset.of(
            attributes,
            Attribute.numeric("y"),
            i -> Row.dense(Arrays.stream(sample.x[i]).map(x -> x > 0 ? 1 : 0).toArray()),
            sample.y,
            sample.weights);
    Model plain = IILasso.fit(data, options.build());
    assertThat(plain.equations().get(0).terms()).anyMatch(term -> !term.standIns().isEmpty());
    assertThat(IILasso.fit(data, options.pool(5).build()).equations()).isEqualTo(plain.equations());
  }

  @Test
  void poolsOfSparseColumnsHaveTheDeviationOfTheirCoefficient() {
    Sample sparse = Sample.random(2, 400, 80, 0, 0.08);
    Model model = sparse.fit(Options.builder().alpha(10).lambda(0.05).pool(3));
    Oracle oracle = new Oracle(sparse);
    double[] b = oracle.standardised(model.equations().get(0));
    assertThat(model.pools()).anyMatch(pool -> pool.members().size() > 1);
    for (Pool pool : model.pools()) {
      double[] mean =
          IntStream.range(0, 400)
              .mapToDouble(
                  i ->
                      pool.members().stream()
                          .mapToInt(sparse.names::indexOf)
                          .mapToDouble(k -> b[k] * oracle.z[k][i])
                          .sum())
              .toArray();
      assertThat(Math.sqrt(oracle.product(mean, mean)))
          .isCloseTo(Math.abs(pool.standardised()), within(1e-9));
    }
  }
}
