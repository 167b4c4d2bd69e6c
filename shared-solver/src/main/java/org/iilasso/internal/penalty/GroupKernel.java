package org.iilasso.internal.penalty;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.state.Shortlist;
import org.iilasso.internal.state.WorkingSet;

/**
 * R is 1 inside a group and 0 between groups. With every feature in a group of its own, it is the
 * identity.
 */
public final class GroupKernel implements Kernel {
  /** Says which group a feature is in, by a number that no other group has. */
  public interface Grouping {
    int of(int feature);

    /**
     * As {@link #of}, but may give a feature a group of its own if none of its group has been asked
     * for.
     */
    default int soFar(int feature) {
      return of(feature);
    }
  }

  private final Grouping grouping;

  public GroupKernel(Grouping grouping) {
    this.grouping = grouping;
  }

  @Override
  public double diagonal(int feature) {
    return 1;
  }

  @Override
  public double between(int j, int k, double correlation) {
    return grouping.of(j) == grouping.of(k) ? 1 : 0;
  }

  @Override
  public boolean isConvex() {
    return true;
  }

  @Override
  public Function<WorkingSet, SimilaritySums> sums() {
    return Totals::new;
  }

  /** A member's sum is its group's total mass less its own. */
  private final class Totals extends SimilaritySums {
    private final Map<Long, Integer> slots = new HashMap<>();
    private int[] slotOf = new int[0];
    private double[] totals = new double[0];

    Totals(WorkingSet set) {
      super(set);
    }

    @Override
    void restart(int first) {
      slotOf = Vectors.room(slotOf, set.size());
      for (int v = Math.max(first, set.vectors()); v < set.size(); v++) {
        long key = key(set.vector[v], grouping.of(set.feature[v]));
        slots.putIfAbsent(key, slots.size());
        slotOf[v] = slots.getOrDefault(key, 0);
      }
      totals = new double[slots.size()];
      addAll();
    }

    private static long key(int vector, int group) {
      return (long) vector << 32 | group;
    }

    @Override
    void add(int member, double change) {
      totals[slotOf[member]] += change;
    }

    @Override
    double at(int member) {
      return totals[slotOf[member]] - mass[member];
    }

    @Override
    double outside(int feature, int vector) {
      Integer slot = slots.get(key(vector, grouping.soFar(feature)));
      return slot == null ? 0 : totals[slot];
    }

    @Override
    double between(int member, int other) {
      return slotOf[member] == slotOf[other] ? 1 : 0;
    }

    @Override
    IntToDoubleFunction narrow(int vector, Shortlist shortlist, double lambda, double alpha) {
      shortlist.list();
      for (int t = 0; t < shortlist.size; t++) {
        shortlist.floor[t] *= 1 + alpha * outside(shortlist.feature[t], vector);
      }
      return feature -> 0;
    }
  }
}
