package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.math.CrossProducts;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;

/** Computes the Hessian over a working set from its columns and the rows' curvature. */
final class HessianBuilder {
  /** From this many full columns on, the vectorised product is the quicker way to a Hessian. */
  private static final int BLOCKED_MEMBERS = 64;

  private final WorkingSet set;
  private final MemberColumns columns;
  private final Curvature curvature;
  private final SquareMatrix out;
  private final int size;
  private final int rows;

  HessianBuilder(WorkingSet set, MemberColumns columns, Curvature curvature, SquareMatrix out) {
    this.set = set;
    this.columns = columns;
    this.curvature = curvature;
    this.out = out;
    size = columns.size();
    rows = curvature.own[0].length;
  }

  /** Writes the rows from {@code first} on, and their mirror images. */
  void write(int first) {
    boolean whole = first == 0 && columns.areFull() && curvature.coupling == null;
    boolean byPairs = whole && curvature.likely.length > 0;
    boolean blocked = whole && size >= BLOCKED_MEMBERS;
    if (blocked && set.vectors() == 1) {
      crossProducts(new double[][] {Arrays.stream(curvature.own[0]).map(Math::sqrt).toArray()}, 1);
      return;
    }
    // These are right between vectors; the entries within each are overwritten below.
    if (byPairs) {
      likelyPairs();
    } else if (blocked) {
      crossProducts(curvature.rootShare, -1);
    }
    double[] weighted = new double[rows];
    int[] upTo = new int[set.vectors()];
    for (int v = 0; v < size; v++) {
      int c = set.vector[v];
      upTo[c] += v < set.vectors() ? 0 : 1;
      if (v >= first) {
        Interrupts.poll();
        columns.of(v).multiply(curvature.own[c], weighted);
        if (curvature.coupling != null) {
          curvature.coupling.addProduct(columns.of(v).expanded(rows), weighted);
        }
        columns.products(c, upTo[c], weighted, out.row(v));
        if (set.vectors() > 1 && !blocked && !byPairs) {
          betweenVectors(v, upTo, weighted);
        }
      }
    }
    out.mirrorFrom(first);
  }

  private void betweenVectors(int v, int[] upTo, double[] buffer) {
    double[] negated = new double[rows];
    columns.of(v).addTo(negated, -1, curvature.rootShare[set.vector[v]]);
    for (int d = 0; d < set.vectors(); d++) {
      if (d != set.vector[v]) {
        Vectors.multiply(buffer, negated, curvature.rootShare[d]);
        curvature.mask(set.vector[v], d, buffer);
        columns.products(d, upTo[d], buffer, out.row(v));
      }
    }
  }

  /** Writes the signed products of all columns, each scaled row by row as its vector says. */
  private void crossProducts(double[][] scales, double sign) {
    double[][] product = new double[size][];
    Arrays.setAll(product, out::row);
    CrossProducts.write(
        rows,
        sign,
        (from, count, block) -> {
          for (int v = 0; v < size; v++) {
            double[] x = columns.of(v).values();
            double[] scale = scales[set.vector[v]];
            for (int i = 0; i < count; i++) {
              block[i][v] = x[from + i] * scale[from + i];
            }
          }
        },
        product);
  }

  /**
   * Sums each class's entries over the rows in which it is likely, and then adds their mirror
   * images.
   */
  private void likelyPairs() {
    for (int v = 0; v < size; v++) {
      Arrays.fill(out.row(v), 0);
    }
    double[][] block = new double[4][size];
    double[][] values = new double[size][];
    Arrays.setAll(values, v -> columns.of(v).values());
    double[] scales = new double[set.vectors()];
    for (int c = 0; c < set.vectors(); c++) {
      Interrupts.poll();
      int count = 0;
      for (int i = 0; i < rows; i++) {
        if (curvature.likely[c][i] > 0) {
          scaledRow(i, values, scales, block[count++]);
          if (count == block.length) {
            addRows(c, block, count);
            count = 0;
          }
        }
      }
      addRows(c, block, count);
    }
    for (int v = 0; v < size; v++) {
      for (int u = 0; u < v; u++) {
        out.row(v)[u] += out.row(u)[v];
      }
    }
  }

  /** A pair of two likely classes is met from both sides, so a likely class's values are halved. */
  private void scaledRow(int i, double[][] values, double[] scales, double[] row) {
    for (int d = 0; d < scales.length; d++) {
      scales[d] = curvature.rootShare[d][i] * (1 - curvature.likely[d][i] / 2);
    }
    for (int v = 0; v < size; v++) {
      row[v] = values[v][i] * scales[set.vector[v]];
    }
  }

  private void addRows(int c, double[][] block, int count) {
    double[] scales = new double[count];
    for (int t = -1; t < set.count(c); t++) {
      int v = t < 0 ? c : set.members(c)[t];
      for (int k = 0; k < count; k++) {
        scales[k] = -2 * block[k][v];
      }
      Vectors.combine(out.row(v), scales, block, count, size);
    }
  }
}
