package org.iilasso.weka.page;

import org.iilasso.Model;
import org.iilasso.weka.export.Provenance;

/** A part of the page. */
interface Section {
  /** Writes the part with its heading, or nothing if it has nothing to say. */
  void write(Html html, Model model, Provenance provenance);
}
