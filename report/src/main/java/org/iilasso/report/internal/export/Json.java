package org.iilasso.report.internal.export;

import static org.iilasso.report.internal.export.Tree.object;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.iilasso.Assessment;
import org.iilasso.Evaluation;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Performance;
import org.iilasso.Report;
import org.iilasso.Signal;
import org.iilasso.Survival;
import org.iilasso.Term;

/** Results for pipelines. Within a version, members are added but never renamed or removed. */
public final class Json {
  private static final int VERSION = 1;

  private Json() {}

  /** Takes notes on how the data was read. */
  public static String of(Model model, List<Note> reading) {
    return document(
        "fit",
        object("kind", model.kind(), "target", model.target().name()),
        model.performance(),
        details(model),
        Stream.concat(reading.stream(), model.remarks().stream()),
        model.toReport());
  }

  public static String of(Evaluation evaluation, List<Note> reading) {
    return document(
        "nested",
        head(evaluation.performance()),
        Optional.of(evaluation.performance()),
        object(
            "folds", evaluation.folds().size(),
            "comparison", evaluation.figures().stream().map(Json::of),
            "panels",
                evaluation.panels().stream()
                    .map(
                        panel ->
                            object(
                                "limit", panel.limit(),
                                "comparison", panel.figures().stream().map(Json::of),
                                "against_relaxed", panel.againstRelaxed().stream().map(Json::of)))),
        Stream.concat(reading.stream(), evaluation.notes().stream()),
        evaluation.toReport());
  }

  public static String of(Assessment assessment, List<Note> reading) {
    return document(
        "cohort",
        head(assessment.performance()),
        Optional.of(assessment.performance()),
        object(),
        Stream.concat(reading.stream(), assessment.notes().stream()),
        assessment.toReport());
  }

  private static JsonObject head(Performance performance) {
    return object("kind", performance.kind(), "target", performance.target().name());
  }

  private static String document(
      String result,
      JsonObject head,
      Optional<Performance> performance,
      JsonObject details,
      Stream<Note> notes,
      Report report) {
    JsonObject figures = object();
    performance.stream()
        .flatMap(own -> own.figures().stream())
        .forEach(
            figure ->
                figures.add(
                    figure.name(),
                    object(
                        "value", figure.value(),
                        "low", figure.low(),
                        "high", figure.high(),
                        "baseline", figure.baseline())));
    JsonObject all = object("format", "iilasso", "version", VERSION, "result", result);
    Stream.of(
            head,
            object(
                "performance", figures,
                "better_than_chance", performance.map(Performance::isBetterThanChance),
                "validation", performance.map(Json::validation)),
            details,
            object("notes", notes.map(JsonReport::of), "report", JsonReport.of(report)))
        .forEach(part -> part.asMap().forEach(all::add));
    return Tree.text(all);
  }

  private static JsonObject validation(Performance performance) {
    List<String> labels = performance.target().labels();
    return object(
        "rows", performance.rows(),
        "classes", performance.classes().stream().map(labels::get),
        "confusion", performance.confusion(),
        "calibration_time", performance.calibrationTime(),
        "calibration",
            performance.calibration().stream()
                .map(
                    group ->
                        object(
                            "rows",
                            group.rows(),
                            "predicted",
                            group.predicted(),
                            "observed",
                            group.observed())),
        "roc",
            performance.roc().stream()
                .map(
                    curve ->
                        object(
                            "class", labels.get(curve.label()),
                            "false_positives", curve.falsePositives(),
                            "true_positives", curve.truePositives())),
        "risk_groups", performance.riskGroups().stream().map(Json::of));
  }

  private static JsonObject of(Survival.RiskGroup group) {
    return object(
        "rows", group.rows(),
        "times", group.times(),
        "survival", group.survival(),
        "at_risk",
            group.atRisk().entrySet().stream()
                .map(count -> object("time", count.getKey(), "rows", count.getValue())));
  }

  private static JsonObject of(Evaluation.Figure figure) {
    return object(
        "name", figure.name(),
        "estimate", of(figure.estimate()),
        "lasso", of(figure.lasso()),
        "difference", of(figure.difference()));
  }

  private static JsonObject of(Evaluation.Estimate estimate) {
    return object("value", estimate.value(), "standard_error", estimate.standardError());
  }

  private static JsonObject details(Model model) {
    return object(
        "model",
            object(
                "penalty", model.penalty(),
                "form", model.form(),
                "alpha", model.alpha(),
                "gamma", model.gamma(),
                "lambda", model.lambda(),
                "size", model.size(),
                "max_correlation", model.maxCorrelation(),
                "converged", model.converged(),
                "cv_loss", model.cvLoss(),
                "cv_loss_name", model.cvLossName(),
                "options", model.options().map(Json::of)),
        "signals", model.signals().stream().map(signal -> of(model, signal)),
        "equations",
            model.equations().stream()
                .map(
                    equation ->
                        object(
                            "name", equation.name(),
                            "intercept",
                                model.kind() == ModelKind.COX ? Double.NaN : equation.intercept(),
                            "terms", equation.terms().stream().map(Json::of))),
        "offsets",
            model.offsets().stream()
                .map(offset -> object("name", offset.name(), "role", offset.role())),
        "pools",
            model.pools().stream()
                .map(
                    pool ->
                        object(
                            "name", pool.name(),
                            "equation", model.equations().get(pool.equation()).name(),
                            "members", pool.members(),
                            "weights", pool.weights())),
        "panels",
            model.panels().stream()
                .map(
                    panel ->
                        object(
                            "limit", panel.limit(),
                            "form", panel.form(),
                            "loss", panel.loss(),
                            "standard_error", panel.standardError(),
                            "attributes",
                                panel.attributes().stream()
                                    .map(a -> model.attributes().get(a).name()))),
        "tuning",
            model.tuning().stream()
                .map(
                    row ->
                        object(
                            "form", model.form(row),
                            "strength", row.strength(),
                            "lambda", row.lambda(),
                            "loss", row.loss(),
                            "standard_error", row.standardError(),
                            "size", row.size(),
                            "max_correlation", row.maxCorrelation(),
                            "chosen", row.chosen())));
  }

  /** Returns the options that are not at their defaults. */
  private static JsonObject of(Options options) {
    JsonObject changed = object();
    for (Option option : Option.values()) {
      if (!options.get(option).equals(Options.defaults().get(option))) {
        changed.addProperty(option.flag(), options.get(option));
      }
    }
    return changed;
  }

  private static JsonObject of(Model model, Signal signal) {
    return object(
        "name", signal.name(),
        "support", signal.support(),
        "well_supported", signal.isSupported(),
        "in_model", signal.isInModel(),
        "equations", signal.equations().stream().map(e -> model.equations().get(e).name()),
        "candidates",
            signal.candidates().stream()
                .map(
                    one ->
                        object(
                            "name",
                            one.name(),
                            "share",
                            one.share(),
                            "correlation",
                            one.correlation())),
        "effects",
            signal.effects().stream()
                .map(
                    effect ->
                        object(
                            "name", effect.name(),
                            "against", effect.reference(),
                            "equation", model.equations().get(effect.equation()).name(),
                            "value", effect.value(),
                            "low", effect.low(),
                            "high", effect.high())));
  }

  private static JsonObject of(Term term) {
    return object(
        "name", term.name(),
        "coefficient", term.coefficient(),
        "standardised", term.standardised(),
        "mean", term.mean(),
        "if_missing", term.imputed(),
        "transform", term.scale().transform(),
        "stand_ins",
            term.standIns().stream()
                .map(one -> object("name", one.name(), "correlation", one.correlation())));
  }
}
