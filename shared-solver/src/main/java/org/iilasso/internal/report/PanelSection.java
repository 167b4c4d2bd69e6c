package org.iilasso.internal.report;

import java.util.List;
import org.iilasso.Panel;
import org.iilasso.Report;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/** The part of the report that shows what a smaller panel of attributes would cost. */
final class PanelSection {
  private static final int PRINTED = 5;

  private PanelSection() {}

  static void write(Document out, Fitted fitted) {
    List<Panel> panels = fitted.sizes().panels();
    Settings settings = fitted.settings();
    if (panels.size() < 2 || settings == null) {
      return;
    }
    out.section(Report.Topic.PANELS, "Smaller panels");
    out.paragraph("What a smaller panel costs:");
    out.table(
        List.of(
            Document.numbers("max-features"),
            Document.numbers(ModelReport.lossName(fitted)),
            Document.numbers("std. error"),
            Document.words("form"),
            Document.words("attributes")),
        panels.stream().map(panel -> cells(fitted, panel)).toList());
    out.aside(
        "The last row is this model.",
        !fitted.pools().isEmpty()
            ? "The others are without pooling."
            : settings.refitsPanels()
                ? "Setting max-features gives the model of a row."
                : "Setting max-features gives the model of a row, or one from a lambda close by.");
  }

  private static List<String> cells(Fitted fitted, Panel panel) {
    return List.of(
        Integer.toString(panel.limit()),
        Text.number(panel.loss(), ModelReport.DIGITS),
        Text.number(panel.standardError(), 2),
        OptionParser.word(panel.form()),
        Text.first(
            PRINTED,
            panel.attributes().stream()
                .map(a -> Text.name(fitted.core().attributes().get(a).name()))
                .toList()));
  }
}
