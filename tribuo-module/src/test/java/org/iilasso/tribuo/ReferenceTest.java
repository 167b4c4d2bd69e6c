package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Family;
import org.iilasso.Similarity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTest {
  /** MCP and SCAD are baselines, which Tribuo does not offer. */
  static Stream<String> rows() {
    return Data.lines("reference/coefficients.csv").stream()
        .skip(1)
        .filter(line -> !line.startsWith("independent,"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("rows")
  void matchesOutsidePrograms(String line) {
    String[] cells = line.split(",", -1);
    boolean numeric = cells[4].isEmpty();
    IILassoModel<?> model =
        numeric
            ? configure(IILassoRegressionTrainer.builder(), cells).train(Data.regression(cells[0]))
            : configure(IILassoClassificationTrainer.builder(), cells)
                .train(Data.classification(cells[0]));
    String equation = numeric ? "y" : cells[4];
    double[] expected = Arrays.stream(cells).skip(7).mapToDouble(Double::parseDouble).toArray();

    assertThat(Data.weights(model, equation)).as(line).containsExactly(expected, within(1e-6));
    assertThat(model.getActiveFeatures().get(equation))
        .as(line)
        .isEqualTo(
            IntStream.range(0, 24).filter(j -> expected[j] != 0).mapToObj(Data::name).toList());
    // Multinomial intercepts are fixed only up to a shared constant.
    double shift =
        cells[0].equals("multinomial")
            ? model.getIntercepts().get("a") - interceptOfA(cells[3])
            : 0;
    assertThat(model.getIntercepts().get(equation) - shift)
        .as(line)
        .isCloseTo(Double.parseDouble(cells[6]), within(1e-6));
  }

  private static double interceptOfA(String lambda) {
    String line =
        rows()
            .filter(row -> row.startsWith("multinomial,lasso,0," + lambda + ",a,"))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(line.split(",", -1)[6]);
  }

  private static <R extends IILassoTrainer<?>> R configure(
      IILassoTrainerBuilder<R> builder, String[] cells) {
    builder.alpha(Double.parseDouble(cells[2])).lambda(Double.parseDouble(cells[3]));
    return (switch (cells[1]) {
          case "lasso" -> builder;
          case "poisson" -> builder.family(Family.POISSON);
          case "non-negative" -> builder.nonNegative(true);
          case "factors" -> builder.penaltyFactors(Map.of("x01", 0.0, "x02", 2.0));
          case "squared" -> builder.similarity(Similarity.SQUARED);
          case "identity" -> builder.similarity(Similarity.IDENTITY);
          case "groups" ->
              builder
                  .similarity(Similarity.GROUPS)
                  .groups(
                      IntStream.range(0, 24)
                          .boxed()
                          .collect(Collectors.toMap(Data::name, j -> "g" + j / 4)));
          default -> throw new AssertionError(cells[1]);
        })
        .build();
  }

  @Test
  void relaxedFitIsLeastSquaresOnTheSelectedFeatures() {
    var model = Data.regressor(0, 1.5).relax(true).build().train(Data.orthogonal());
    assertThat(Data.weights(model, "y")).containsExactly(new double[] {3, 0, 0}, within(1e-9));
  }

  @Test
  void sizeBudgetKeepsTheStrongestFeature() {
    var model =
        IILassoRegressionTrainer.builder().maxFeatures(1).folds(0).build().train(Data.orthogonal());
    assertThat(model.getActiveFeatures()).isEqualTo(Map.of("y", List.of("a")));
  }
}
