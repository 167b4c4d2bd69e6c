package org.iilasso.internal.model;

import java.util.List;
import org.iilasso.Attribute;
import org.iilasso.CorrelationMap;
import org.iilasso.Curve;
import org.iilasso.CvLoss;
import org.iilasso.Equation;
import org.iilasso.Link;
import org.iilasso.ModelKind;
import org.iilasso.Note;
import org.iilasso.Penalty;
import org.iilasso.Selection;
import org.iilasso.Similarity;
import org.iilasso.TuningRow;

/**
 * What every model holds, and all that format version 1 stores but for the kinds of its notes. Its
 * lists are immutable.
 */
public record Core(
    List<Attribute> attributes,
    Attribute target,
    Link link,
    List<Integer> classes,
    List<Equation> equations,
    Method method,
    double meanCorrelation,
    double violation,
    boolean converged,
    List<Note> notes,
    List<TuningRow> tuning,
    List<Curve> curves,
    List<CorrelationMap> correlations,
    List<CorrelationMap> lassoCorrelations) {
  /**
   * How the model was fitted.
   *
   * @param folds 0 without cross-validation
   * @param rows the number of training rows
   */
  public record Method(
      Penalty penalty,
      Similarity similarity,
      Selection selection,
      CvLoss cvLoss,
      int folds,
      boolean relaxed,
      int rows) {}

  public Core with(List<Equation> newEquations, List<Note> newNotes) {
    return new Core(
        attributes,
        target,
        link,
        classes,
        newEquations,
        method,
        meanCorrelation,
        violation,
        converged,
        newNotes,
        tuning,
        curves,
        correlations,
        lassoCorrelations);
  }

  public ModelKind kind(boolean hasSurvival) {
    return switch (link) {
      case IDENTITY -> ModelKind.LINEAR;
      case LOG -> hasSurvival ? ModelKind.COX : ModelKind.POISSON;
      case LOGIT -> ModelKind.LOGISTIC;
      case SOFTMAX -> ModelKind.MULTINOMIAL;
    };
  }

  public TuningRow chosen() {
    return tuning.stream().filter(TuningRow::chosen).findFirst().orElseThrow();
  }
}
