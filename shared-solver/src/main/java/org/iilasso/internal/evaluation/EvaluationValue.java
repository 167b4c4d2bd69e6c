package org.iilasso.internal.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Evaluation;
import org.iilasso.Fold;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Report;
import org.iilasso.Role;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.report.ModelReport;
import org.iilasso.internal.report.PerformanceSection;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/** The content of an {@link Evaluation}, and its report. */
record EvaluationValue(
    String target,
    Settings settings,
    List<Fold> folds,
    List<Evaluation.Figure> figures,
    PerformanceValue performance,
    List<Evaluation.AtLimit> panels,
    List<Evaluation.Prediction> predictions,
    List<Note> notes)
    implements Evaluation {
  @Override
  public Report toReport() {
    Document out = new Document("How well " + Text.name(target) + " is predicted");
    out.section(Report.Topic.OPENING, "");
    out.paragraph(
        "Nested cross-validation of "
            + Text.quote(target)
            + ": "
            + Text.count(predictions.size(), "row")
            + " in "
            + Text.count(folds.size(), "outer fold")
            + ", seed "
            + settings.text(Option.SEED));

    boolean hasOffset = settings.roles().values().stream().anyMatch(Role::isOffset);
    out.paragraph(PerformanceSection.verdict(performance, hasOffset));
    out.section(Report.Topic.PERFORMANCE, "Held-out figures");
    out.table(
        Stream.of("", ModelReport.penaltyName(settings.penalty()), "Lasso", "difference")
            .map(Document::words)
            .toList(),
        figures.stream()
            .map(
                figure ->
                    List.of(
                        figure.name(),
                        shown(figure.estimate()),
                        shown(figure.lasso()),
                        shown(figure.difference())))
            .toList());
    out.aside(
        "Each model was tuned on its own training rows. Standard errors among the folds are in"
            + " brackets. The Lasso has the same options otherwise."
            + (figures.stream().anyMatch(figure -> Double.isNaN(figure.estimate().value()))
                ? " A dash stands where no fold had rows to compare; use fewer outer folds, unless"
                    + " one subject or period has all the rows of a class."
                : ""));
    out.paragraph(
        PerformanceSection.inWords(performance, hasOffset),
        PerformanceSection.sensitivity(performance));
    if (!panels.isEmpty()) {
      out.section(Report.Topic.PANELS, "Smaller panels");
    }
    panels.forEach(panel -> write(out, panel));
    // Scripts count on the table coming first, and it is short.
    out.notes(Report.Topic.WARNINGS, notes);
    out.notes(Report.Topic.NOTES, notes);
    return out;
  }

  private void write(Document out, Evaluation.AtLimit panel) {
    out.subheading("At most " + Text.count(panel.limit(), "attribute"));
    out.table(
        Stream.of("", ModelReport.penaltyName(settings.penalty()), "Lasso", "relaxed Lasso")
            .map(Document::words)
            .toList(),
        IntStream.range(0, panel.figures().size())
            .mapToObj(
                f ->
                    List.of(
                        panel.figures().get(f).name(),
                        shown(panel.figures().get(f).estimate()),
                        shown(panel.figures().get(f).lasso()),
                        shown(panel.againstRelaxed().get(f).lasso())))
            .toList());
  }

  private static String shown(Estimate estimate) {
    if (Double.isNaN(estimate.value())) {
      return "-";
    }
    return Text.brief(estimate.value(), 4)
        + (Double.isFinite(estimate.standardError())
            ? " (" + Text.brief(estimate.standardError(), 2) + ")"
            : "");
  }

  @Override
  public String toString() {
    return toReport().toString();
  }
}
