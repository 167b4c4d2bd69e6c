package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.iilasso.Survival;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.math.Quantiles;

/** The product-limit estimate of some rows' survival (Kaplan and Meier, JASA, 1958). */
public record KaplanMeier(
    int rows, List<Double> times, List<Double> survival, SortedMap<Double, Integer> atRisk)
    implements Survival.RiskGroup {
  private static final int GROUPS = 3;

  /** The rows at risk are counted at up to so many steps of time. */
  private static final int MOST_STEPS = 7;

  public KaplanMeier {
    atRisk = Collections.unmodifiableSortedMap(atRisk);
  }

  /** Cuts at the thirds. Equal scores stay together, so there may be fewer groups. */
  public static List<Survival.RiskGroup> byRisk(Targets rows, double[] scores) {
    List<Double> marks = roundTimes(Arrays.stream(rows.y).max().orElse(0));
    return Quantiles.groups(scores, GROUPS).stream()
        .<Survival.RiskGroup>map(group -> of(rows.on(group), marks))
        .toList();
  }

  private static List<Double> roundTimes(double longest) {
    if (!(longest > 0)) {
      return List.of(0.0);
    }
    double power = Math.pow(10, Math.floor(Math.log10(longest / MOST_STEPS)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(size -> longest / size < MOST_STEPS + 1)
            .findFirst()
            .orElse(longest);
    return IntStream.rangeClosed(0, (int) (longest / step)).mapToObj(k -> k * step).toList();
  }

  /** Takes the times at which to count the rows at risk. */
  public static KaplanMeier of(Targets group, List<Double> marks) {
    RiskSets sets = new RiskSets(group.unstratified());
    double[] hazards = sets.hazards(sets.atRisk(group.weights));
    double[] times = Arrays.copyOf(sets.times, hazards.length + 1);
    times[hazards.length] = Arrays.stream(group.y).max().orElseThrow();
    double[] survival = new double[times.length];
    double left = 1;
    for (int k = 0; k < times.length; k++) {
      left *= k < hazards.length ? Math.max(0, 1 - hazards[k]) : 1;
      survival[k] = left;
    }
    SortedMap<Double, Integer> atRisk = new TreeMap<>();
    marks.forEach(time -> atRisk.put(time, atRisk(group, time)));
    return new KaplanMeier(group.y.length, new DoubleList(times), new DoubleList(survival), atRisk);
  }

  /** A row is at risk after its entry. One that enters at 0 counts from the start. */
  private static int atRisk(Targets group, double time) {
    return (int)
        IntStream.range(0, group.y.length)
            .filter(i -> group.y[i] >= time)
            .filter(
                i -> group.entries.length == 0 || group.entries[i] < time || group.entries[i] <= 0)
            .count();
  }

  /** Returns the curve at a time, or NaN if the last row was censored before it. */
  public double at(double time) {
    int steps = (int) times.stream().filter(own -> own <= time).count();
    double value = steps == 0 ? 1 : survival.get(steps - 1);
    return time > times.get(times.size() - 1) && value > 0 ? Double.NaN : value;
  }
}
