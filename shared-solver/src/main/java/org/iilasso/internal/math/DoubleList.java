package org.iilasso.internal.math;

import java.util.List;

/** An immutable list of numbers that does not box them. */
public final class DoubleList extends java.util.AbstractList<Double>
    implements java.util.RandomAccess {
  private final double[] values;

  /** Takes over the array. */
  public DoubleList(double[] values) {
    this.values = values;
  }

  public static List<Double> copyOf(List<Double> values) {
    return values instanceof DoubleList
        ? values
        : new DoubleList(values.stream().mapToDouble(value -> value).toArray());
  }

  @Override
  public Double get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
