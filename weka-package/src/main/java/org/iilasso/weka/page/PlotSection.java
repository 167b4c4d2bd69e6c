package org.iilasso.weka.page;

import org.iilasso.Model;
import org.iilasso.weka.export.Provenance;
import org.iilasso.weka.plot.Pictures;

/** The plots of the Explorer's window, one picture for each chart. */
final class PlotSection implements Section {
  /** Each class has three pictures, and the page should stay small enough to send by mail. */
  private static final int EQUATIONS = 6;

  @Override
  public void write(Html html, Model model, Provenance provenance) {
    html.element("h2", "Plots");
    if (model.equations().size() > EQUATIONS) {
      html.element(
          "p class=aside",
          "Paths and heat maps are shown for the first "
              + EQUATIONS
              + " of "
              + model.equations().size()
              + " classes.");
    }
    html.open("div class=plots");
    Pictures.figures(model, EQUATIONS).forEach(html::figure);
    html.close("div");
  }
}
