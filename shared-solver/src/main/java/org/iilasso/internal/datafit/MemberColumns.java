package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.CrossProducts;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.SquareMatrix;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** The columns of a working set's members, and their products. */
final class MemberColumns {
  /** From this many full columns on, the vectorised product is the quicker way to a Hessian. */
  private static final int BLOCKED_MEMBERS = 64;

  private final Design design;
  private final WorkingSet set;
  private final Column ones;
  private Column[] byMember = new Column[0];

  /** Each vector's columns, in the order of its members. */
  private final Column[][] byVector;

  private Column[] active = new Column[0];
  private double[] scratch = new double[0];
  private double[] means = new double[0];
  private @Nullable PackedColumns packed;
  private int size;
  private long storedValues;
  private boolean allFull = true;

  MemberColumns(Design design, WorkingSet set, Column ones) {
    this.design = design;
    this.set = set;
    this.ones = ones;
    byVector = new Column[set.vectors()][0];
    grow();
  }

  /** Takes in the set's new members. */
  void grow() {
    byMember = Vectors.room(byMember, set.size());
    active = Vectors.room(active, set.size());
    means = Vectors.room(means, set.size());
    scratch = Vectors.room(scratch, set.size());
    for (; size < set.size(); size++) {
      Column column = size < set.vectors() ? ones : design.training().column(set.feature[size]);
      byMember[size] = column;
      means[size] = column.mean();
      storedValues += column.values().length;
      allFull &= column.isFull();
      if (size >= set.vectors()) {
        int c = set.vector[size];
        byVector[c] = Vectors.room(byVector[c], set.count(c));
        byVector[c][set.rank[size]] = column;
      }
    }
    if (packed != null) {
      packed.grow();
    }
  }

  /** Packs the columns, and works on the packed copy from now on. */
  PackedColumns pack() {
    if (packed == null) {
      packed = new PackedColumns(this);
    }
    return packed;
  }

  double mean(int member) {
    return means[member];
  }

  int size() {
    return size;
  }

  long storedValues() {
    return storedValues;
  }

  Column of(int member) {
    return byMember[member];
  }

  /** Writes a vector's linear predictor. */
  void predict(int c, double[] out) {
    Arrays.fill(out, set.coefficient[c]);
    int count = 0;
    int[] members = set.members(c);
    for (int t = 0; t < set.count(c); t++) {
      double value = set.coefficient[members[t]];
      if (value != 0 && packed != null && !allFull) {
        packed.addTo(members[t], out, value);
      } else if (value != 0) {
        active[count] = byVector[c][t];
        scratch[count++] = value;
      }
    }
    Column.combine(active, count, scratch, out);
  }

  /** Writes by member the products of {@code v} with a vector's intercept and its first members. */
  void products(int c, int count, double[] v, double[] out) {
    out[c] = Vectors.sum(v);
    int[] members = set.members(c);
    if (packed != null && !allFull) {
      for (int t = 0; t < count; t++) {
        out[members[t]] = packed.dot(members[t], v);
      }
      return;
    }
    Column.dots(byVector[c], count, v, scratch);
    for (int t = 0; t < count; t++) {
      out[members[t]] = scratch[t];
    }
  }

  /** Writes the rows of the Hessian from {@code first} on, and their mirror images. */
  void hessian(Curvature curvature, int first, SquareMatrix out) {
    boolean blocked =
        first == 0 && size >= BLOCKED_MEMBERS && allFull && curvature.coupling == null;
    if (blocked && set.vectors() == 1) {
      double[] root = Arrays.stream(curvature.own[0]).map(Math::sqrt).toArray();
      crossProducts(new double[][] {root}, 1, out);
      return;
    }
    // This is right between vectors; the entries within each are overwritten below.
    if (blocked) {
      crossProducts(curvature.rootShare, -1, out);
    }
    double[] weighted = new double[design.training().size()];
    int[] upTo = new int[set.vectors()];
    for (int v = 0; v < size; v++) {
      int c = set.vector[v];
      upTo[c] += v < set.vectors() ? 0 : 1;
      if (v >= first) {
        Interrupts.poll();
        byMember[v].multiply(curvature.own[c], weighted);
        if (curvature.coupling != null) {
          curvature.coupling.addProduct(byMember[v].expanded(weighted.length), weighted);
        }
        products(c, upTo[c], weighted, out.row(v));
        if (set.vectors() > 1 && !blocked) {
          betweenVectors(v, curvature.rootShare, upTo, weighted, out.row(v));
        }
      }
    }
    out.mirrorFrom(first);
  }

  private void betweenVectors(
      int v, double[][] rootShare, int[] upTo, double[] buffer, double[] out) {
    double[] negated = new double[buffer.length];
    byMember[v].addTo(negated, -1, rootShare[set.vector[v]]);
    for (int d = 0; d < set.vectors(); d++) {
      if (d != set.vector[v]) {
        Vectors.multiply(buffer, negated, rootShare[d]);
        products(d, upTo[d], buffer, out);
      }
    }
  }

  /** Writes the signed products of all columns, each scaled row by row as its vector says. */
  private void crossProducts(double[][] scales, double sign, SquareMatrix out) {
    double[][] product = new double[size][];
    Arrays.setAll(product, out::row);
    CrossProducts.write(
        scales[0].length,
        sign,
        (from, count, block) -> {
          for (int v = 0; v < size; v++) {
            double[] x = byMember[v].values();
            double[] scale = scales[set.vector[v]];
            for (int i = 0; i < count; i++) {
              block[i][v] = x[from + i] * scale[from + i];
            }
          }
        },
        product);
  }
}
