package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.iilasso.Curve;
import org.iilasso.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Feature;

/** Offsets, exposures, Cox models and given folds against glmnet. */
class StudyReferenceTest {
  static Stream<String> rows() {
    return Stream.of("studies", "strata")
        .flatMap(file -> Data.lines("reference/" + file + ".csv").stream().skip(1));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("rows")
  void matchesGlmnet(String line) {
    String[] cells = line.split(",", -1);
    double lambda = Double.parseDouble(cells[2]);
    IILassoModel<?> model =
        switch (cells[1]) {
          case "-family poisson -exposure years" ->
              Data.regressor(0, lambda)
                  .family(Family.POISSON)
                  .exposure("years")
                  .build()
                  .train(Data.regression(cells[0]));
          case "-family cox -event event" ->
              Data.cox(0, lambda).build().train(Data.regression(cells[0]));
          case "-family cox -event event -strata site" ->
              Data.cox(0, lambda).strata("site").build().train(Data.regression(cells[0]));
          case "-family cox -event event -entry start" ->
              Data.cox(0, lambda).entry("start").build().train(Data.regression(cells[0]));
          case "-family cox -event event -strata site -entry start" ->
              Data.cox(0, lambda)
                  .strata("site")
                  .entry("start")
                  .build()
                  .train(Data.regression(cells[0]));
          case "-offset prior" ->
              Data.classifier(0, lambda)
                  .offset("prior")
                  .build()
                  .train(Data.classification(cells[0]));
          default -> throw new AssertionError(cells[1]);
        };
    String equation = cells[0].equals("offset") ? "yes" : "y";
    double[] weights = Data.weights(model, equation);
    for (int j = 0; j < 24; j++) {
      assertThat(weights[model.getFeatureIDMap().getID(Data.name(j))])
          .as(line)
          .isCloseTo(Double.parseDouble(cells[4 + j]), within(1e-6));
    }
    assertThat(model.getIntercepts().get(equation))
        .as(line)
        .isCloseTo(Double.parseDouble(cells[3]), within(1e-6));
  }

  @Test
  void foldNumbersGiveGlmnetsLossesAsAFeatureAndAsAField() {
    var numeric = Data.regression("folds");
    var categorical =
        Data.mapFeatures(
            numeric,
            f ->
                Stream.of(f.getName().equals("fold") ? new Feature("fold@" + f.getValue(), 1) : f));
    var trainer = Data.regressor(0, 0).lambda(0.5, 0.2, 0.05).subject("fold").build();
    double[] expected =
        Data.lines("reference/folds.csv").stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
            .toArray();
    assertThat(Stream.of(numeric, categorical))
        .allSatisfy(
            data ->
                assertThat(
                        trainer.train(data).getFit().curves().get(0).points().stream()
                            .mapToDouble(Curve.Point::loss)
                            .toArray())
                    .containsExactly(expected, within(1e-6)));
  }
}
