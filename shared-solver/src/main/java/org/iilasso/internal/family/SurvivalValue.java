package org.iilasso.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.iilasso.Survival;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Study;
import org.iilasso.internal.math.Vectors;

/**
 * The content of a {@link Survival}.
 *
 * @param baseline has no step if there are strata
 */
public record SurvivalValue(
    BaselineHazard baseline,
    int events,
    double concordance,
    double trainingConcordance,
    List<Survival.RiskGroup> riskGroups,
    String event,
    Optional<Survival.Strata> strata)
    implements Survival {
  /** Takes each row's risk score from the model. */
  static SurvivalValue of(Observations data, double[] scores) {
    Targets all = ModelFamily.targets(data);
    Study study = data.study;
    SurvivalValue whole = of(all, scores, study.coding == null ? "" : study.coding.description);
    if (study.strataColumn < 0) {
      return whole;
    }
    List<int[]> strata = all.byStratum();
    return whole.with(
        new StrataValue(
            study.attributes.get(study.strataColumn),
            study.strataColumn,
            strata.stream().map(rows -> all.strata[rows[0]] + 0.0).toList(),
            strata.stream()
                .map(
                    rows ->
                        whole.stratum(
                            baseline(all.on(rows), Vectors.gather(scores, rows), whole.horizon()),
                            (int) Vectors.sum(all.on(rows).events)))
                .toList()));
  }

  static SurvivalValue of(Targets all, double[] scores, String event) {
    double horizon = Arrays.stream(all.y).max().orElseThrow();
    return new SurvivalValue(
        all.strata.length == 0
            ? baseline(all, scores, horizon)
            : new BaselineHazard(new double[0], new double[0], horizon),
        (int) Vectors.sum(all.events),
        Double.NaN,
        Concordance.of(all, scores).value(),
        List.of(),
        event,
        Optional.empty());
  }

  /** Returns the same with what cross-validation shows. */
  public SurvivalValue validated(double heldOut, List<Survival.RiskGroup> groups) {
    SurvivalValue whole =
        new SurvivalValue(
            baseline, events, heldOut, trainingConcordance, groups, event, Optional.empty());
    return strata
        .map(
            own ->
                whole.with(
                    ((StrataValue) own)
                        .with(curve -> ((SurvivalValue) curve).validated(heldOut, groups))))
        .orElse(whole);
  }

  public SurvivalValue with(Survival.Strata own) {
    return new SurvivalValue(
        baseline, events, concordance, trainingConcordance, riskGroups, event, Optional.of(own));
  }

  /** Returns the part of this that is about one stratum. */
  public Survival stratum(BaselineHazard own, int ownEvents) {
    return new SurvivalValue(
        own, ownEvents, concordance, trainingConcordance, riskGroups, event, Optional.empty());
  }

  /** Returns Breslow's estimate for the rows of one stratum. */
  private static BaselineHazard baseline(Targets rows, double[] scores, double horizon) {
    RiskSets sets = new RiskSets(rows);
    double[] sums =
        sets.cumulative(
            sets.hazards(
                sets.atRisk(
                    PartialLikelihood.risks(PartialLikelihood.shifted(scores), rows.weights))));
    double largest = Arrays.stream(scores).max().orElseThrow();
    double[] hazards = new double[sets.times.length];
    Arrays.setAll(hazards, k -> Math.exp(Math.log(sums[k]) - largest));
    if (hazards.length > 0
        && (hazards[hazards.length - 1] == 0 || Double.isInfinite(hazards[hazards.length - 1]))) {
      throw tooExtreme();
    }
    return new BaselineHazard(sets.times, hazards, horizon);
  }

  private static IllegalArgumentException tooExtreme() {
    return new IllegalArgumentException(
        "The risk scores are too large for a baseline hazard. If there is an offset, it must be the"
            + " logarithm of a hazard ratio; otherwise raise lambda.");
  }

  @Override
  public List<Double> times() {
    return strata
        .map(
            all ->
                all.curves().stream()
                    .flatMap(curve -> curve.times().stream())
                    .distinct()
                    .sorted()
                    .toList())
        .orElseGet(baseline::times);
  }

  private BaselineHazard single() {
    if (strata.isPresent()) {
      throw new IllegalStateException(
          "Each stratum has its own baseline hazard; ask forRow or strata for one.");
    }
    return baseline;
  }

  @Override
  public List<Double> cumulativeHazard() {
    return single().hazards();
  }

  @Override
  public double horizon() {
    return baseline.horizon();
  }

  @Override
  public double probability(double riskScore, double time) {
    return single().probability(riskScore, time);
  }

  @Override
  public double restrictedMean(double riskScore) {
    return single().restrictedMean(riskScore);
  }
}
