package org.iilasso.internal.datafit;

import java.util.Arrays;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/** The columns of a working set's members, and their products. */
final class MemberColumns {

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

  boolean areFull() {
    return allFull;
  }
}
