package org.iilasso.internal.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.internal.path.TrainingFold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each family's loss against its likelihood, and its derivatives against differences. */
class LossTest {
  private static final int ROWS = 14;
  private static final double STEP = 1e-5;

  private static TrainingFold fold(ModelKind kind, boolean hasOffset) {
    Frame frame = new Frame(2, ROWS).normal("a", "shift").weights(i -> 1 + Math.floorDiv(i, 5));
    frame.target(kind, i -> kind == ModelKind.COX ? 2.5 : 0.3);
    return frame.whole(Frame.options(kind).offset(hasOffset ? "shift" : ""));
  }

  private static RowState rowsOf(TrainingFold fold) {
    return new RowState(fold.family.vectors(fold.classes.length), ROWS);
  }

  private static RowState randomRows(TrainingFold fold) {
    RowState rows = rowsOf(fold);
    Random random = new Random(1);
    Arrays.stream(rows.predictor)
        .forEach(eta -> Arrays.setAll(eta, i -> 2 * random.nextGaussian()));
    return rows;
  }

  /** Returns a row's negative log-likelihood, less that of a perfect fit. */
  private static double plain(ModelKind kind, Targets rows, double[][] predictors, int i) {
    double y = rows.y[i];
    double eta = predictors[0][i];
    return switch (kind) {
      case LINEAR -> (y - eta) * (y - eta) / 2;
      case LOGISTIC -> Math.log1p(Math.exp(eta)) - y * eta;
      case POISSON -> Math.exp(eta) - y * eta - y + Math.log(Math.pow(y, y));
      case MULTINOMIAL ->
          Math.log(Arrays.stream(predictors).mapToDouble(each -> Math.exp(each[i])).sum())
              - predictors[(int) y][i];
      case COX -> {
        double risk =
            IntStream.range(0, ROWS)
                .filter(k -> rows.y[k] >= y)
                .mapToDouble(k -> rows.weights[k] * Math.exp(predictors[0][k]))
                .sum();
        double tied =
            IntStream.range(0, ROWS)
                .filter(k -> rows.y[k] == y)
                .mapToDouble(k -> rows.weights[k] * rows.events[k])
                .sum();
        yield rows.events[i] == 0 ? 0 : Math.log(risk / tied) - eta;
      }
    };
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void theValueIsHalfTheMeanDeviance(ModelKind kind) {
    TrainingFold fold = fold(kind, false);
    RowState rows = randomRows(fold);
    double expected =
        IntStream.range(0, ROWS)
            .mapToDouble(
                i -> fold.targets.weights[i] * plain(kind, fold.targets, rows.predictor, i))
            .sum();
    assertThat(fold.family.loss(fold.targets).evaluate(rows)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void residualsAndCurvatureAreItsDerivatives(ModelKind kind) {
    TrainingFold fold = fold(kind, false);
    Loss loss = fold.family.loss(fold.targets);
    double[] weights = fold.targets.weights;
    RowState at = randomRows(fold);
    loss.evaluate(at);
    for (int c = 0; c < at.predictor.length; c++) {
      for (int i = 0; i < ROWS; i++) {
        RowState up = rowsOf(fold);
        RowState down = rowsOf(fold);
        RowState.copy(at.predictor, up.predictor);
        RowState.copy(at.predictor, down.predictor);
        up.predictor[c][i] += STEP;
        down.predictor[c][i] -= STEP;
        assertThat(at.residual[c][i])
            .isCloseTo((loss.evaluate(down) - loss.evaluate(up)) / (2 * STEP), within(1e-8));
        double[] column = new double[ROWS];
        column[i] = at.ownCurvature(c)[i];
        if (kind == ModelKind.COX) {
          double[] unit = new double[ROWS];
          unit[i] = 1;
          loss.coupling(at).addProduct(unit, column);
        }
        for (int k = 0; k < ROWS; k++) {
          // The partial likelihood adds the outer product of the weights, to hold the intercept.
          double held = kind == ModelKind.COX ? weights[i] * weights[k] : 0;
          assertThat(column[k] - held)
              .isCloseTo((down.residual[c][k] - up.residual[c][k]) / (2 * STEP), within(1e-8));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LOGISTIC, false",
    "MULTINOMIAL, false",
    "POISSON, false",
    "POISSON, true",
    "COX, true"
  })
  void theNullInterceptsLeaveNoMeanResidual(ModelKind kind, boolean hasOffset) {
    TrainingFold fold = fold(kind, hasOffset);
    Loss loss = fold.family.loss(fold.targets);
    RowState rows = randomRows(fold);
    loss.startPredictors(rows);
    assertThat(rows.predictor[0])
        .containsExactly(hasOffset ? fold.targets.offsets : new double[ROWS]);
    for (int c = 0; c < rows.predictor.length; c++) {
      for (int i = 0; i < ROWS; i++) {
        rows.predictor[c][i] += loss.nullIntercepts()[c];
      }
    }
    loss.evaluate(rows);
    Arrays.stream(rows.residual)
        .forEach(residual -> assertThat(Arrays.stream(residual).sum()).isCloseTo(0, within(1e-12)));
  }

  @Test
  void aConstantOffsetComesOffTheNullIntercept() {
    Targets rows =
        new Targets(
            new double[] {1, 0}, new double[] {0.75, 0.25}, new double[] {900, 900}, new double[0]);
    assertThat(new LogisticLoss(rows).nullIntercepts()[0])
        .isCloseTo(Math.log(3) - 900, within(1e-12));
    assertThat(new PoissonLoss(rows).nullIntercepts()[0])
        .isCloseTo(Math.log(0.75) - 900, within(1e-12));
    assertThat(new SquaredLoss(rows.y, rows.weights).nullIntercepts()).containsExactly(0.75);
  }

  @ParameterizedTest
  @EnumSource(names = {"MULTINOMIAL", "COX"})
  void aHugeShiftOfAllPredictorsChangesNothing(ModelKind kind) {
    TrainingFold fold = fold(kind, false);
    Loss loss = fold.family.loss(fold.targets);
    for (double shift : new double[] {-2000, 2000}) {
      RowState rows = randomRows(fold);
      double before = loss.evaluate(rows);
      Arrays.stream(rows.predictor).forEach(eta -> Arrays.setAll(eta, i -> eta[i] + shift));
      assertThat(loss.evaluate(rows)).isCloseTo(before, within(1e-9));
    }
  }

  @Test
  void aLongSumOfLogarithmsDoesNotOverflow() {
    LogSum sum = new LogSum();
    IntStream.range(0, 5000).forEach(i -> sum.add(i < 4000 ? 0.5 : 2, 3));
    assertThat(sum.total()).isCloseTo(4000 * Math.log(3), within(1e-9));
  }
}
