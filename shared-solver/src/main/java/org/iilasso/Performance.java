package org.iilasso;

import java.util.List;
import java.util.Optional;

/**
 * How well a target is predicted in rows that the model was not trained on. Later releases may add
 * methods, so do not implement it or its parts.
 */
public interface Performance {
  /** Returns the kind of model that was judged. */
  ModelKind kind();

  /** Returns its target. */
  Attribute target();

  /** Returns the indices of the model's labels, as {@link Model#classes} has them. */
  List<Integer> classes();

  /** Returns the number of rows that were predicted. */
  int rows();

  /** Returns the figures that those rows give, the main one first. */
  List<Figure> figures();

  /** Returns the figure of a name, such as {@code "auc"}, if there is one. */
  default Optional<Figure> figure(String name) {
    return figures().stream().filter(figure -> figure.name().equals(name)).findFirst();
  }

  /** Returns whether the main figure's whole interval is better than a model with no predictor. */
  boolean isBetterThanChance();

  /**
   * Returns for each of the {@link #classes} how many of its rows were predicted as each; none for
   * a numeric target.
   */
  List<List<Integer>> confusion();

  /**
   * Returns up to ten groups of rows by rising prediction. With two classes, that is the
   * probability of the second. With more, it is the probability of the predicted class, and what is
   * observed is how often that is right. For survival, it is that of an event by the {@link
   * #calibrationTime}.
   */
  List<Group> calibration();

  /** Returns the time at which survival is calibrated, or NaN. */
  double calibrationTime();

  /** Returns the ROC curve of the second of two classes, or of each of more against the rest. */
  List<Roc> roc();

  /** Returns up to three groups by risk score, the lowest first; none but for survival. */
  List<Survival.RiskGroup> riskGroups();

  /** Returns the predictions against a numeric target. A saved model does not keep them. */
  Optional<Scatter> scatter();

  /** A figure with its 95% interval. */
  interface Figure {
    /**
     * Returns one of {@code r2}, {@code rmse}, {@code deviance_explained}, {@code auc}, {@code
     * error}, {@code log_loss}, {@code sensitivity}, {@code specificity}, {@code concordance}, and
     * for a new cohort {@code calibration_slope} and {@code observed_minus_predicted}.
     */
    String name();

    /** Returns what the report calls it. */
    String label();

    /** Returns the estimate. */
    double value();

    /** Returns the lower end of the interval. */
    double low();

    /** Returns the upper end of the interval. */
    double high();

    /** Returns the figure of a model with no predictor but any offset, or NaN if that has none. */
    double baseline();
  }

  /** Some rows with like predictions. */
  interface Group {
    /** Returns their number. */
    int rows();

    /** Returns their mean prediction. */
    double predicted();

    /** Returns the mean of what was observed. */
    double observed();
  }

  /** A receiver operating characteristic, thinned to at most about 200 points. */
  interface Roc {
    /** Returns the index of its label. */
    int label();

    /** Returns one minus the specificity at each point, ascending. */
    List<Double> falsePositives();

    /** Returns the sensitivity at each point. */
    List<Double> truePositives();
  }
}
