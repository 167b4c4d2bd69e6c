package org.iilasso;

import java.util.List;
import java.util.Optional;

/**
 * The result of nested cross-validation, in which each outer fold tunes its own model. {@code
 * toString} is its report. Later releases may add methods, so do not implement it or its parts.
 */
public interface Evaluation {
  /** Returns the outer folds. */
  List<Fold> folds();

  /** Returns the family's figures, and then the number of attributes and their correlation. */
  List<Figure> figures();

  /** Returns the figure of a name, such as {@code "AUC"}, if the family has it. */
  default Optional<Figure> figure(String name) {
    return figures().stream().filter(figure -> figure.name().equals(name)).findFirst();
  }

  /**
   * Returns the figures of the given options with 95% intervals, and their calibration. A figure
   * that {@link #figures} has too has the same value.
   */
  Performance performance();

  /** Returns the figures under each limit on size that was asked for. */
  List<AtLimit> panels();

  /** Returns a prediction for each held-out row, in the order of the rows. */
  List<Prediction> predictions();

  /** Returns the notes on the data and the warnings of the folds, the most serious first. */
  List<Note> notes();

  /** Returns the report. */
  Report toReport();

  /**
   * A weighted mean over the outer folds, which is NaN if none of them gives it.
   *
   * @param standardError its standard error among the folds; somewhat too small, as folds share
   *     training rows
   */
  record Estimate(double value, double standardError) {}

  /** One figure of the given options, beside the Lasso's with the same options otherwise. */
  interface Figure {
    /** Returns its name, as the report has it. */
    String name();

    /** Returns the figure of the given options. */
    Estimate estimate();

    /** Returns that of the Lasso. */
    Estimate lasso();

    /** Returns the first less the second, paired by fold. */
    Estimate difference();
  }

  /** The figures under one value of {@link Option#MAX_FEATURES}. */
  interface AtLimit {
    /** Returns that value. */
    int limit();

    /** Returns them beside those of the Lasso under the same limit. */
    List<Figure> figures();

    /** Returns them beside those of the relaxed Lasso. */
    List<Figure> againstRelaxed();
  }

  /** What the model of the fold that held a row out predicts for it. */
  interface Prediction {
    /** Returns the row's index in the caller's data. */
    int row();

    /** Returns the index of the fold. */
    int fold();

    /**
     * Returns what {@link Model#predict} gives, or NaN if the fold had no training row of its
     * stratum.
     */
    double value();

    /** Returns the probability of each of the target's labels; none for a numeric target. */
    List<Double> probabilities();

    /** Returns a Cox model's risk score, which is comparable within its fold, or else NaN. */
    double riskScore();
  }
}
