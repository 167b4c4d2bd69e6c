package org.iilasso.internal.penalty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.design.Column;
import org.iilasso.internal.design.ColumnIndex;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.PairLists;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Running sums of a correlation similarity over thousands of sparse columns, without a matrix. Two
 * columns that share no row have absolute correlation {@code u_j u_k}, where u is a column's mean
 * in standard deviations. For light columns, whose u is small, R is a short power series in that
 * product, so their sums follow from a few moments of u. Pairs that share a row, and pairs with a
 * heavy column, are listed with the difference.
 */
final class OverlapSums extends SimilaritySums {
  /** The first omitted term is below 1e-13 of the first. */
  private static final int POWERS = 8;

  private final Design design;
  private final Shape shape;
  private final double[] coefficients = new double[POWERS];
  private final ColumnIndex[] indices;

  /** By vector and power: the sum of mass times that power of u, over light members. */
  private final double[][] moments;

  /** The same within each nominal attribute of a vector, to be left out. */
  private final Map<Long, double[]> attributeMoments = new HashMap<>();

  private final List<Member> members = new ArrayList<>();
  private final List<Integer> heavy = new ArrayList<>();
  private final PairLists listed = new PairLists();
  private double[] listedSums = new double[0];

  private static final class Member {
    final int attribute;
    final Column column;
    final double mean;

    /** The size of the mean if the column is light, and else 0. */
    final double u;

    final boolean light;
    double @Nullable [] ownMoments;

    Member(int attribute, Column column) {
      this.attribute = attribute;
      this.column = column;
      mean = column.mean();
      light = column.isLight();
      u = light ? Math.abs(mean) : 0;
    }
  }

  private interface Pairs {
    void accept(int member, double difference);
  }

  OverlapSums(WorkingSet set, Design design, Shape shape) {
    super(set);
    this.design = design;
    this.shape = shape;
    Arrays.setAll(coefficients, t -> shape.series(t + 1));
    indices = new ColumnIndex[set.vectors()];
    Arrays.setAll(indices, c -> new ColumnIndex(design.weights()));
    moments = new double[set.vectors()][POWERS];
    for (int c = 0; c < set.vectors(); c++) {
      members.add(new Member(-1, Column.ones(0)));
    }
  }

  private Member describe(int feature, int vector, Column column) {
    int attribute = design.schema().attributeOf(feature);
    Member member = new Member(attribute, column);
    if (design.schema().width(attribute) > 1) {
      member.ownMoments =
          attributeMoments.computeIfAbsent(
              (long) vector << 32 | attribute, key -> new double[POWERS]);
    }
    return member;
  }

  /**
   * Gives the pairs of a column with the vector's members in which R is not what the moments say.
   */
  private void pairs(Member own, int vector, Column column, Pairs sink) {
    ColumnIndex index = indices[vector];
    int touched = index.cross(column);
    if (own.light) {
      for (int t = 0; t < touched; t++) {
        if (members.get(index.touched(t)).light) {
          pair(own, index, index.touched(t), sink);
        }
      }
      for (int v : heavy) {
        if (set.vector[v] == vector) {
          pair(own, index, v, sink);
        }
      }
    } else {
      for (int t = 0; t < set.count(vector) && set.members(vector)[t] < members.size(); t++) {
        pair(own, index, set.members(vector)[t], sink);
      }
    }
  }

  private void pair(Member own, ColumnIndex index, int v, Pairs sink) {
    Member other = members.get(v);
    if (other.attribute != own.attribute) {
      sink.accept(
          v, shape.of(index.product(v) - own.mean * other.mean) - shape.of(own.u * other.u));
    }
  }

  @Override
  void restart(int first) {
    for (int v = members.size(); v < set.size(); v++) {
      Interrupts.poll();
      int added = v;
      Column column = design.training().column(set.feature[v]);
      Member member = describe(set.feature[v], set.vector[v], column);
      pairs(
          member,
          set.vector[v],
          column,
          (partner, difference) -> listed.link(added, partner, difference));
      members.add(member);
      indices[set.vector[v]].add(v, column);
      if (!member.light) {
        heavy.add(v);
      }
    }
    listed.pack(set.size());
    listedSums = new double[set.size()];
    for (double[] sums : moments) {
      Arrays.fill(sums, 0);
    }
    for (double[] sums : attributeMoments.values()) {
      Arrays.fill(sums, 0);
    }
    addAll();
  }

  @Override
  void add(int v, double change) {
    Member member = members.get(v);
    listed.addRow(v, change, listedSums);
    addPowers(moments[set.vector[v]], member.u, change);
    if (member.ownMoments != null) {
      addPowers(member.ownMoments, member.u, change);
    }
  }

  private static void addPowers(double[] sums, double u, double change) {
    double term = change;
    for (int t = 0; t < POWERS; t++) {
      term *= u;
      sums[t] += term;
    }
  }

  private double series(double[] sums, double u) {
    double total = 0;
    for (int t = POWERS - 1; t >= 0; t--) {
      total = (total + coefficients[t] * sums[t]) * u;
    }
    return total;
  }

  private double background(Member member, int vector, double ownMass) {
    double own =
        member.ownMoments != null
            ? series(member.ownMoments, member.u)
            : ownMass * shape.of(member.u * member.u);
    return series(moments[vector], member.u) - own;
  }

  @Override
  double at(int v) {
    return listedSums[v] + background(members.get(v), set.vector[v], mass[v]);
  }

  @Override
  double outside(int feature, int vector) {
    Column column = design.training().column(feature);
    Member member = describe(feature, vector, column);
    double[] sum = {background(member, vector, 0)};
    pairs(member, vector, column, (partner, difference) -> sum[0] += difference * mass[partner]);
    return Math.max(0, sum[0]);
  }

  @Override
  double between(int member, int other) {
    Member a = members.get(member);
    Member b = members.get(other);
    return a.attribute == b.attribute ? 0 : listed.between(member, other) + shape.of(a.u * b.u);
  }

  /**
   * Two columns with product q have {@code |r| >= q - u_j u_k} if they share a row, and else {@code
   * |r| = u_j u_k}. Summed over the members, that bound is one product with a vector over the rows.
   */
  @Override
  IntToDoubleFunction narrow(int vector, Shortlist shortlist, double lambda, double alpha) {
    if (shape == Shape.SQUARED) {
      return feature -> 0;
    }
    double[] weights = design.weights();
    double[] products = new double[weights.length];
    double[] shared = new double[weights.length];
    double total = 0;
    for (int t = 0; t < set.count(vector); t++) {
      int v = set.members(vector)[t];
      Member member = members.get(v);
      double background = mass[v] * Math.abs(member.mean);
      total += background;
      member.column.addTo(products, mass[v], weights);
      for (int e = 0; background > 0 && e < member.column.values().length; e++) {
        shared[member.column.row(e)] += background;
      }
    }
    shortlist.list();
    for (int t = 0; t < shortlist.size; t++) {
      int j = shortlist.feature[t];
      if (!set.contains(j, vector) && design.schema().width(design.schema().attributeOf(j)) == 1) {
        Column column = design.training().column(j);
        double apart = total;
        for (int e = 0; e < column.values().length; e++) {
          apart -= 2 * shared[column.row(e)];
        }
        shortlist.floor[t] *=
            1
                + alpha
                    * (1 - 1e-9)
                    * Math.max(0, column.dot(products) + Math.abs(column.mean()) * apart);
      }
    }
    return feature -> 0;
  }
}
