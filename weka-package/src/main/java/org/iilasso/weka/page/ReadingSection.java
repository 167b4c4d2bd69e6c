package org.iilasso.weka.page;

import org.iilasso.Model;
import org.iilasso.weka.export.Provenance;

/** How the data was read. */
final class ReadingSection implements Section {
  @Override
  public void write(Html html, Model model, Provenance provenance) {
    if (!provenance.reading().isEmpty()) {
      html.element("h2", "How the data was read").list(provenance.reading());
    }
  }
}
