package org.iilasso.report.internal.plot;

import org.iilasso.Model;
import org.iilasso.TuningRow;

/**
 * What to draw.
 *
 * @param model the model
 * @param row the row of its tuning table whose paths are shown
 * @param equation the equation whose paths and correlations are shown
 * @param theme the colours
 */
record View(Model model, int row, int equation, Theme theme) {
  /** Returns the view of the fitted model's own alpha. */
  static View of(Model model, int equation, Theme theme) {
    return new View(
        model,
        model.tuning().stream().map(TuningRow::chosen).toList().indexOf(true),
        equation,
        theme);
  }

  TuningRow chosen() {
    return model.tuning().stream().filter(TuningRow::chosen).findFirst().orElseThrow();
  }
}
