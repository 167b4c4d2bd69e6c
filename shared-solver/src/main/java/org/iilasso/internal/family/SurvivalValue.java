package org.iilasso.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Survival;
import org.iilasso.internal.math.Vectors;

/** The content of a {@link Survival}. */
public record SurvivalValue(
    BaselineHazard baseline,
    int events,
    double concordance,
    double trainingConcordance,
    List<Survival.RiskGroup> riskGroups)
    implements Survival {
  private static final int GROUPS = 3;

  /** Takes each row's risk score from the model, and from the fold that held it out or else NaN. */
  static Survival of(Targets all, double[] scores, double[] heldOut) {
    RiskSets sets = new RiskSets(all);
    double[] hazards =
        sets.hazards(
            sets.atRisk(PartialLikelihood.risks(PartialLikelihood.shifted(scores), all.weights)));
    double largest = Arrays.stream(scores).max().orElseThrow();
    double sum = 0;
    for (int k = 0; k < hazards.length; k++) {
      sum += hazards[k];
      hazards[k] = Math.exp(Math.log(sum) - largest);
      if (Double.isInfinite(hazards[k])) {
        throw tooExtreme();
      }
    }
    if (hazards[hazards.length - 1] == 0) {
      throw tooExtreme();
    }
    int[] scored =
        IntStream.range(0, heldOut.length).filter(i -> !Double.isNaN(heldOut[i])).toArray();
    Targets validated = all.on(scored);
    double[] validatedScores = Arrays.stream(scored).mapToDouble(i -> heldOut[i]).toArray();
    return new SurvivalValue(
        new BaselineHazard(sets.times, hazards, Arrays.stream(all.y).max().orElseThrow()),
        (int) Vectors.sum(all.events),
        Concordance.of(validated, validatedScores).value(),
        Concordance.of(all, scores).value(),
        groups(validated, validatedScores));
  }

  private static IllegalArgumentException tooExtreme() {
    return new IllegalArgumentException(
        "The risk scores are too large for a baseline hazard. If there is an offset, it must be the"
            + " logarithm of a hazard ratio; otherwise raise lambda.");
  }

  /** Cuts at the thirds. Equal scores stay together, so there may be fewer groups. */
  private static List<RiskGroup> groups(Targets rows, double[] scores) {
    double[] sorted = Arrays.stream(scores).sorted().toArray();
    List<RiskGroup> groups = new ArrayList<>();
    double below = Double.NEGATIVE_INFINITY;
    for (int g = 1; g <= GROUPS && sorted.length > 0; g++) {
      double from = below;
      double to = sorted[(int) (((long) g * sorted.length - 1) / GROUPS)];
      if (to > from) {
        groups.add(
            KaplanMeier.of(
                rows.on(
                    IntStream.range(0, scores.length)
                        .filter(i -> scores[i] > from && scores[i] <= to)
                        .toArray())));
      }
      below = to;
    }
    return List.copyOf(groups);
  }

  @Override
  public List<Double> times() {
    return baseline.times();
  }

  @Override
  public List<Double> cumulativeHazard() {
    return baseline.hazards();
  }

  @Override
  public double horizon() {
    return baseline.horizon();
  }

  @Override
  public double probability(double riskScore, double time) {
    return baseline.probability(riskScore, time);
  }

  @Override
  public double restrictedMean(double riskScore) {
    return baseline.restrictedMean(riskScore);
  }
}
