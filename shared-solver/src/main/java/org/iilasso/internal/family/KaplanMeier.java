package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.List;
import org.iilasso.Survival;
import org.iilasso.internal.math.DoubleList;

/** The product-limit estimate of some rows' survival (Kaplan and Meier, JASA, 1958). */
public record KaplanMeier(int rows, List<Double> times, List<Double> survival)
    implements Survival.RiskGroup {
  static KaplanMeier of(Targets group) {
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
    return new KaplanMeier(group.y.length, new DoubleList(times), new DoubleList(survival));
  }
}
