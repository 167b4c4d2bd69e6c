package org.iilasso;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * What a Cox model knows beside its equation. A risk score is a value of {@link Model#riskScore}. A
 * model with {@link #strata} has no one baseline hazard: {@link #cumulativeHazard}, {@link
 * #probability} and {@link #restrictedMean} then throw an {@link IllegalStateException}, and {@link
 * #forRow} gives a stratum's. Later releases may add methods, so do not implement it.
 */
public interface Survival {
  /** Returns the distinct times of the training events, ascending. */
  List<Double> times();

  /**
   * Returns Breslow's estimate of the cumulative hazard at each of the times, for a risk score of
   * 0.
   */
  List<Double> cumulativeHazard();

  /** Returns the longest training time, censored or not. */
  double horizon();

  /** Returns the probability of being free of the event beyond a time. */
  double probability(double riskScore, double time);

  /**
   * Returns the mean time free of the event up to the horizon: the area under the survival curve.
   */
  double restrictedMean(double riskScore);

  /** Returns the number of training rows that ended in the event. */
  int events();

  /**
   * Returns Harrell's concordance as {@link Model#performance} has it, or NaN without
   * cross-validation.
   */
  double concordance();

  /** Returns the concordance on the training rows, which flatters the model. */
  double trainingConcordance();

  /**
   * Returns up to three groups by held-out risk score, the lowest risk first; none without
   * cross-validation.
   */
  List<RiskGroup> riskGroups();

  /**
   * Returns the column and the value that marked the event, such as {@code status = dead}; empty in
   * a model of release 1.1.0.
   */
  default String event() {
    return "";
  }

  /** Returns the strata, if the model has {@link Option#STRATA}. */
  default Optional<Strata> strata() {
    return Optional.empty();
  }

  /**
   * Returns what holds for a row: its stratum's curves, or else this.
   *
   * @throws IllegalArgumentException if its stratum is missing, or had no training row
   */
  default Survival forRow(Row row) {
    return strata().map(strata -> strata.of(row)).orElse(this);
  }

  /** The groups of rows that each have their own baseline hazard. */
  interface Strata {
    /** Returns the index of the attribute that tells them apart. */
    int attribute();

    /** Returns that attribute's number or label index in each, ascending. */
    List<Double> values();

    /**
     * Returns the times, hazard and number of events of each. All else is the whole model's, the
     * horizon too.
     */
    List<Survival> curves();

    /** Returns the curves of a row's stratum, as {@link Survival#forRow} does. */
    Survival of(Row row);
  }

  /** Some rows with their Kaplan-Meier curve, which starts at 1. */
  interface RiskGroup {
    /** Returns the number of rows. */
    int rows();

    /** Returns the times at which the curve steps down, and then the group's longest time. */
    List<Double> times();

    /** Returns the curve's value from each of those times on. */
    List<Double> survival();

    /**
     * Returns the number of rows at risk at a few round times; none in a model of release 1.1.0.
     */
    default SortedMap<Double, Integer> atRisk() {
      return Collections.emptySortedMap();
    }
  }
}
