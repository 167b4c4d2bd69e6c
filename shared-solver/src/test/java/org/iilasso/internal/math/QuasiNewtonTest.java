package org.iilasso.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class QuasiNewtonTest {
  private static final double[][] HESSIAN = {{4, 1, 0}, {1, 3, -1}, {0, -1, 2}};

  private static double[] curved(double[] x) {
    return Arrays.stream(HESSIAN).mapToDouble(row -> Vectors.dot(row, x)).toArray();
  }

  @Test
  void exactLineSearchesMinimiseAQuadraticInAsManyStepsAsItHasVariables() {
    double[] minimum = {1, -2, 3};
    double[] point = new double[3];
    QuasiNewton newton = new QuasiNewton(pull -> pull);
    for (int taken = 0; taken < 3; taken++) {
      double[] pull = curved(minimum);
      Vectors.add(pull, -1, curved(point), 0, 3);
      double[] step = newton.step(point, pull);
      Vectors.add(point, Vectors.dot(pull, step) / Vectors.dot(step, curved(step)), step, 0, 3);
    }
    assertThat(point).containsExactly(minimum, within(1e-12));
  }

  @Test
  void aMoveWithoutCurvatureTeachesNothing() {
    QuasiNewton newton = new QuasiNewton(pull -> new double[] {pull[0] / 2});
    assertThat(newton.step(new double[] {0}, new double[] {6})).containsExactly(3);
    assertThat(newton.step(new double[] {1}, new double[] {6})).containsExactly(3);
    assertThat(newton.step(new double[] {2}, new double[] {2})).containsExactly(0.5);
  }
}
