package org.iilasso.internal.signals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.math.Cholesky;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;

/**
 * A quadratic loss minimised over some coordinates, the basis. Adding or removing one is a rank-one
 * update of the inverse (the sweep operator), so trying each in turn costs little.
 */
final class Projection {
  /** A coordinate that the basis explains to within this share is a copy, and is not added. */
  private static final double ALIASED = 1e-9;

  /** So many blocks are scored at once, which bounds the memory. */
  private static final int BATCH = 512;

  final QuadraticLoss loss;
  final int[] basis;
  final double[] coefficients;

  /** Twice the fall of the loss from where all coefficients are 0. */
  final double explained;

  /** The inverse of H with the ridge penalties. Its rows may be longer than the basis. */
  private final double[][] inverse;

  /** Makes the projection on no coordinate. */
  Projection(QuadraticLoss loss) {
    this(loss, new int[0], new double[0], 0, new double[0][]);
  }

  Projection(
      QuadraticLoss loss,
      int[] basis,
      double[] coefficients,
      double explained,
      double[][] inverse) {
    this.loss = loss;
    this.basis = basis;
    this.coefficients = coefficients;
    this.explained = explained;
    this.inverse = inverse;
  }

  /** Returns the projection with more coordinates, each under a ridge penalty. */
  Projection with(int[] coordinates, IntToDoubleFunction ridge) {
    int most = basis.length + coordinates.length;
    int[] all = Arrays.copyOf(basis, most);
    double[] values = Arrays.copyOf(coefficients, most);
    double[][] grown = new double[most][most];
    for (int b = 0; b < basis.length; b++) {
      System.arraycopy(inverse[b], 0, grown[b], 0, basis.length);
    }
    double[] linear = loss.linear(coordinates);
    double total = explained;
    int size = basis.length;
    for (int t = 0; t < coordinates.length; t++) {
      Interrupts.poll();
      all[size] = coordinates[t];
      double[] entries = loss.cross(coordinates[t], Arrays.copyOf(all, size + 1));
      double[] regression = new double[size + 1];
      Vectors.combine(regression, entries, grown, size, size);
      double pivot =
          entries[size]
              + ridge.applyAsDouble(coordinates[t])
              - Vectors.dot(regression, entries, 0, size);
      if (pivot > ALIASED * entries[size]) {
        double value = (linear[t] - Vectors.dot(values, entries, 0, size)) / pivot;
        total += value * value * pivot;
        regression[size++] = -1;
        Vectors.add(values, -value, regression, 0, size);
        for (int b = 0; b < size; b++) {
          Vectors.add(grown[b], regression[b] / pivot, regression, 0, size);
        }
      }
    }
    return new Projection(
        loss, Arrays.copyOf(all, size), Arrays.copyOf(values, size), total, grown);
  }

  /** Returns the projection without those of some coordinates that it has. */
  Projection without(int[] coordinates) {
    int size = basis.length;
    int[] all = basis.clone();
    double[] values = coefficients.clone();
    double[][] shrunk = new double[size][];
    Arrays.setAll(shrunk, b -> inverse[b].clone());
    double total = explained;
    for (int coordinate : coordinates) {
      int at = position(all, size, coordinate);
      if (at >= 0) {
        double[] pivot = shrunk[at].clone();
        total -= values[at] * values[at] / pivot[at];
        Vectors.add(values, -values[at] / pivot[at], pivot, 0, size);
        size--;
        for (int b = 0; b <= size; b++) {
          Vectors.add(shrunk[b], -pivot[b] / pivot[at], pivot, 0, size + 1);
          shrunk[b][at] = shrunk[b][size];
        }
        shrunk[at] = shrunk[size];
        all[at] = all[size];
        values[at] = values[size];
      }
    }
    return new Projection(
        loss, Arrays.copyOf(all, size), Arrays.copyOf(values, size), total, shrunk);
  }

  /** Returns the projection, with no ridge penalty, of a loss that has the same H and another l. */
  Projection of(QuadraticLoss other) {
    double[] linear = other.linear(basis);
    double[] values = solve(linear);
    return new Projection(other, basis, values, Vectors.dot(values, linear), inverse);
  }

  /** Returns a coordinate's position in the basis, or -1. */
  int position(int coordinate) {
    return position(basis, basis.length, coordinate);
  }

  /** Returns a coordinate's coefficient, which is 0 outside the basis. */
  double coefficient(int coordinate) {
    int at = position(coordinate);
    return at < 0 ? 0 : coefficients[at];
  }

  static int position(int[] basis, int size, int coordinate) {
    int at = size - 1;
    while (at >= 0 && basis[at] != coordinate) {
      at--;
    }
    return at;
  }

  /** Returns the inverse times a vector over the basis. */
  double[] solve(double[] vector) {
    double[] product = new double[basis.length];
    Vectors.combine(product, vector, inverse, basis.length, basis.length);
    return product;
  }

  /** Returns the score that a block of the basis, under a ridge penalty, would have without it. */
  Score scoreOf(Block own, IntToDoubleFunction ridge) {
    int[] at = Arrays.stream(own.coordinates).map(this::position).filter(b -> b >= 0).toArray();
    Cholesky factor = new Cholesky();
    for (int t = 0; t < at.length; t++) {
      double[] row = inverse[at[t]];
      factor.appendWithJitter(Arrays.stream(at, 0, t + 1).mapToDouble(b -> row[b]).toArray(), 0);
    }
    double[] gradient = Arrays.stream(at).mapToDouble(b -> coefficients[b]).toArray();
    factor.solve(gradient);
    double[][] information = new double[at.length][];
    for (int t = 0; t < at.length; t++) {
      double[] row = new double[at.length];
      row[t] = 1;
      factor.solve(row);
      row[t] -= ridge.applyAsDouble(basis[at[t]]);
      information[t] = Arrays.copyOf(row, t + 1);
    }
    return new Score(gradient, information);
  }

  /** Returns the score of each of some blocks outside the basis. */
  Score[] scores(List<Block> blocks) {
    Score[] scores = new Score[blocks.size()];
    for (int from = 0; from < scores.length; from += BATCH) {
      Interrupts.poll();
      score(blocks.subList(from, Math.min(scores.length, from + BATCH)), scores, from);
    }
    return scores;
  }

  private void score(List<Block> blocks, Score[] out, int from) {
    int[] all = blocks.stream().flatMapToInt(block -> Arrays.stream(block.coordinates)).toArray();
    double[][] cross = new double[basis.length][];
    Arrays.setAll(cross, b -> loss.cross(basis[b], all));
    double[] gradients = loss.linear(all);
    double[] diagonal = loss.diagonal(all);
    double[][] regressions = new double[basis.length][all.length];
    for (int b = 0; b < basis.length; b++) {
      Vectors.combine(regressions[b], inverse[b], cross, basis.length, all.length);
      Vectors.add(gradients, -coefficients[b], cross[b], 0, all.length);
    }
    int first = 0;
    for (int k = 0; k < blocks.size(); k++) {
      int[] own = blocks.get(k).coordinates;
      double[][] information = new double[own.length][];
      for (int t = 0; t < own.length; t++) {
        double[] row =
            t == 0 ? new double[] {diagonal[first]} : loss.cross(own[t], Arrays.copyOf(own, t + 1));
        for (int b = 0; b < basis.length; b++) {
          for (int u = 0; u <= t; u++) {
            row[u] -= regressions[b][first + t] * cross[b][first + u];
          }
        }
        information[t] = row;
      }
      out[from + k] =
          new Score(Arrays.copyOfRange(gradients, first, first + own.length), information);
      first += own.length;
    }
  }
}
