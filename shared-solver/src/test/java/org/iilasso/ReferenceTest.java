package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the solver with outside programs. */
class ReferenceTest {
  private static Stream<String> rows(String file) {
    return Sample.referenceLines(file).stream().skip(1);
  }

  static Stream<String> coefficients() {
    return rows("coefficients.csv");
  }

  static Stream<String> objectives() {
    return rows("objectives.csv");
  }

  static Map<String, String> groupsOfFour(Sample sample) {
    return IntStream.range(0, sample.names.size())
        .boxed()
        .collect(Collectors.toMap(sample.names::get, j -> "g" + j / 4));
  }

  @ParameterizedTest
  @MethodSource("coefficients")
  void matchesTheCoefficientsOfOutsidePrograms(String row) {
    String[] cells = row.split(",", -1);
    Sample sample = Sample.reference(cells[0]);
    Options.Builder options = Options.builder().lambda(Double.parseDouble(cells[3]));
    switch (cells[1]) {
      case "lasso" -> {}
      case "poisson" -> options.family(Family.POISSON);
      case "non-negative" -> options.nonNegative(true);
      case "factors" -> options.set(Option.PENALTY_FACTORS, "x01=0,x02=2");
      case "groups" -> options.similarity(Similarity.GROUPS).groups(groupsOfFour(sample));
      case "mcp", "scad" -> options.set(Option.PENALTY, cells[1]).gamma(3.7);
      default -> options.set(Option.SIMILARITY, cells[1]);
    }
    Model model =
        sample.fit(cells[5].startsWith("ncvreg") ? options : options.set(Option.ALPHA, cells[2]));
    Equation equation =
        model.equations().stream()
            .filter(e -> cells[4].isEmpty() || e.name().equals(cells[4]))
            .findFirst()
            .orElseThrow();
    for (int j = 0; j < sample.names.size(); j++) {
      double expected = Double.parseDouble(cells[7 + j]);
      assertThat(equation.coefficient(sample.names.get(j)))
          .as(sample.names.get(j))
          .isCloseTo(expected, within(expected == 0 ? 0 : 1e-6));
    }
    // The reference's multinomial intercepts sum to zero.
    double shift =
        model.link() == Link.SOFTMAX
            ? model.equations().stream().mapToDouble(Equation::intercept).average().orElseThrow()
            : 0;
    assertThat(equation.intercept() - shift).isCloseTo(Double.parseDouble(cells[6]), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("objectives")
  void reachesTheBetterObjectiveOfTheAuthorsPackage(String row) {
    String[] cells = row.split(",", -1);
    Sample sample = Sample.reference(cells[0]);
    Model model =
        sample.fit(
            Options.builder()
                .set(Option.SIMILARITY, cells[1])
                .set(Option.ALPHA, cells[2])
                .set(Option.LAMBDA, cells[3]));
    double better = Math.min(Double.parseDouble(cells[4]), Double.parseDouble(cells[5]));
    // The reference has ten significant digits.
    assertThat(
            new Oracle(sample)
                .objective(
                    model, Oracle.entry(Similarity.valueOf(cells[1].toUpperCase(Locale.ROOT)))))
        .isLessThanOrEqualTo(better + 5e-10);
  }
}
