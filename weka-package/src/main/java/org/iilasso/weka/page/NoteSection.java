package org.iilasso.weka.page;

import org.iilasso.Model;
import org.iilasso.weka.export.Provenance;

/** What the solver noted about the data and the fit. */
final class NoteSection implements Section {
  @Override
  public void write(Html html, Model model, Provenance provenance) {
    if (!model.notes().isEmpty()) {
      html.element("h2", "Notes").list(model.notes());
    }
  }
}
