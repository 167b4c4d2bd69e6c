package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.internal.family.RowState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A ridge fit and its quadratic model, against differences of the family's loss. */
class RidgeFitTest {
  private static final double STEP = 1e-4;
  private static final double RIDGE = 0.05;

  private static double loss(Weighing weighing, int[] coordinates, double[] values) {
    double[][] predictors = weighing.space.predictors(coordinates, values);
    RowState rows = new RowState(predictors.length, predictors[0].length);
    weighing.loss.startPredictors(rows);
    for (int c = 0; c < predictors.length; c++) {
      for (int i = 0; i < predictors[c].length; i++) {
        rows.predictor[c][i] += predictors[c][i];
      }
    }
    return weighing.loss.evaluate(rows);
  }

  private static double[] moved(double[] values, int at, double by) {
    return Algebra.vector(values.length, t -> values[t] + (t == at ? by : 0));
  }

  private static double slope(ToDoubleFunction<double[]> function, double[] values, int at) {
    return (function.applyAsDouble(moved(values, at, STEP))
            - function.applyAsDouble(moved(values, at, -STEP)))
        / (2 * STEP);
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void itEndsAtTheMinimumWithTheLossesOwnDerivatives(ModelKind kind) {
    Frame frame = new Frame(1, 40).normal("a", "c", "shift").like("b", "a", 0.5);
    frame.target(kind, i -> frame.at("a", i));
    Scales scales =
        new Scales(frame, Frame.options(kind).offset(kind == ModelKind.MULTINOMIAL ? "" : "shift"));
    Weighing weighing = scales.weighing;
    int last = weighing.space.vectors() - 1;
    // The last coordinate is outside the fit.
    int[] all = {
      scales.block("a", last).coordinates[0],
      scales.block("b").coordinates[0],
      scales.block("c", last).coordinates[0],
      scales.block("c").coordinates[0]
    };
    int[] some = Arrays.stream(all).distinct().toArray();
    int[] basis = Arrays.copyOf(some, some.length - 1);
    double[] far = Algebra.vector(basis.length, t -> 6);
    double[] further = Algebra.vector(basis.length, t -> -9);
    RidgeFit fit =
        new RidgeFit(weighing.space, weighing.loss, basis, c -> RIDGE, 1e-15, far, further);
    double[] at = Arrays.stream(some).mapToDouble(fit::coefficient).toArray();
    ToDoubleFunction<double[]> loss = values -> loss(weighing, some, values);
    double[] gradient = Algebra.vector(some.length, t -> slope(loss, at, t));
    double[][] hessian =
        Algebra.matrix(some.length, (a, b) -> slope(values -> slope(loss, values, a), at, b));
    for (int t = 0; t < some.length; t++) {
      assertThat(fit.cross(some[t], some)).containsExactly(hessian[t], within(1e-5));
      assertThat(fit.diagonal(some)[t]).isCloseTo(hessian[t][t], within(1e-5));
      assertThat(fit.linear(some)[t])
          .isCloseTo(Algebra.dot(hessian[t], at) - gradient[t], within(1e-5));
    }
    assertThat(Algebra.vector(basis.length, t -> gradient[t] + RIDGE * at[t]))
        .containsOnly(new double[1], within(1e-6));
    double objective = loss.applyAsDouble(at) + RIDGE * Algebra.dot(at, at) / 2;
    assertThat(fit.objective()).isCloseTo(objective, within(1e-10));
    double[][] relative =
        Algebra.matrix(basis.length, (a, b) -> hessian[a][b] / RIDGE + (a.equals(b) ? 1 : 0));
    assertThat(fit.logEvidence(40))
        .isCloseTo(-40 * objective - Algebra.logDeterminant(relative) / 2, within(1e-4));
  }

  @Test
  void stepsByANearbyModelsCurvatureEndAtTheSameFit() {
    String[] names = Frame.names("x", 8);
    Frame frame = new Frame(2, 200).normal(names);
    frame.target(ModelKind.MULTINOMIAL, i -> 2 * frame.at(names[0], i) - frame.at(names[1], i));
    Scales scales = new Scales(frame, ModelKind.MULTINOMIAL);
    Weighing weighing = scales.weighing;
    int[] basis =
        Arrays.stream(names)
            .flatMapToInt(
                name -> IntStream.of(2, 1).map(vector -> scales.block(name, vector).coordinates[0]))
            .toArray();
    RidgeFit plain =
        new RidgeFit(
            weighing.space, weighing.loss, basis, c -> RIDGE, 1e-15, new double[basis.length]);
    int[] some = Arrays.copyOf(basis, 4);
    Projection near = plain.projection().without(some).with(some, c -> 10 * RIDGE);
    RidgeFit again =
        new RidgeFit(
            weighing.space, weighing.loss, near.basis, c -> RIDGE, 1e-15, near, near.coefficients);
    for (int c : basis) {
      assertThat(again.coefficient(c)).isCloseTo(plain.coefficient(c), within(1e-6));
    }
    assertThat(again.logEvidence(200)).isCloseTo(plain.logEvidence(200), within(1e-6));
  }

  @Test
  void aLooseFitKeepsItsBestStartAndItsProjectionTakesTheLastStep() {
    Frame frame = new Frame(1, 40).normal("a");
    Scales scales = new Scales(frame.target(i -> frame.at("a", i)), ModelKind.LINEAR);
    int[] basis = scales.block("a").coordinates;
    // The minimum is at 1, and a step from 0.5 gains 0.125.
    double[][] starts = {{3}, {0.5}, {-1}};
    RidgeFit loose =
        new RidgeFit(scales.weighing.space, scales.weighing.loss, basis, c -> 0, 0.13, starts);
    assertThat(loose.coefficient(basis[0])).isEqualTo(0.5);
    assertThat(loose.projection().coefficient(basis[0])).isCloseTo(1, within(1e-9));
    assertThat(
            new RidgeFit(scales.weighing.space, scales.weighing.loss, basis, c -> 0, 0.12, starts)
                .coefficient(basis[0]))
        .isCloseTo(1, within(1e-9));
  }
}
