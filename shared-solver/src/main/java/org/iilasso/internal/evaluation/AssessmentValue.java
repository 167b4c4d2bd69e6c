package org.iilasso.internal.evaluation;

import java.util.List;
import org.iilasso.Assessment;
import org.iilasso.Note;
import org.iilasso.Report;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.report.ModelReport;
import org.iilasso.internal.report.PerformanceSection;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/**
 * The content of an {@link Assessment}, and its report.
 *
 * @param events a sentence on the cohort's events, or nothing
 */
record AssessmentValue(Fitted model, PerformanceValue performance, String events, List<Note> notes)
    implements Assessment {
  @Override
  public Report toReport() {
    boolean hasOffset = !model.offsets().isEmpty();
    Document out =
        new Document(
            "How well " + Text.name(performance.target().name()) + " is predicted in a new cohort");
    out.section(Report.Topic.OPENING, "");
    out.paragraph(
        ModelReport.headline(model) + ".",
        "The model is tested unchanged on a cohort of "
            + Text.count(performance.rows(), "row")
            + ".",
        events);
    out.paragraph(PerformanceSection.gist(performance, "In this cohort", hasOffset));
    out.notes(Report.Topic.WARNINGS, notes);
    out.section(Report.Topic.PERFORMANCE, "How well it predicts");
    PerformanceSection.figures(out, performance, hasOffset);
    out.aside(
        "The intervals are from a bootstrap of the cohort, and the last column is fitted to it. The"
            + " figures are fair only if none of its rows or subjects trained the model.",
        PerformanceSection.sensitivity(performance),
        performance.figure("calibration_slope").isPresent()
            ? "A calibration slope below 1 means that the predictions are too extreme."
            : "");
    if (performance.target().isNominal()) {
      PerformanceSection.confusion(out, performance);
    }
    PerformanceSection.calibration(out, performance);
    out.notes(Report.Topic.NOTES, notes);
    return out;
  }

  @Override
  public String toString() {
    return toReport().toString();
  }
}
