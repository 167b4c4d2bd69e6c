package org.iilasso.report.internal.plot;

import org.iilasso.Model;
import org.iilasso.TuningRow;

/**
 * What to draw.
 *
 * @param model the model
 * @param row the row of its tuning table whose paths are shown
 * @param part the equation whose paths and correlations are shown, or the signal whose data is
 * @param theme the colours
 */
record View(Model model, int row, int part, Theme theme) {
  /** Returns the view of the fitted model's own alpha. */
  static View of(Model model, int part, Theme theme) {
    return new View(
        model, model.tuning().stream().map(TuningRow::chosen).toList().indexOf(true), part, theme);
  }

  TuningRow chosen() {
    return model.tuning().stream().filter(TuningRow::chosen).findFirst().orElseThrow();
  }
}
