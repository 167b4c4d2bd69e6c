package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each outer fold is fitted again through the public API, and scored by plain formulas. */
class EvaluationFiguresTest {
  /** A fold's figure, and how much it counts. */
  private record Part(double value, double weight) {}

  private static Frame study(ModelKind kind) {
    Frame frame = new Frame(1, 72).normal("a", "c").like("b", "a", 0.8);
    frame.add("shift", i -> frame.random.nextDouble());
    frame.target(
        kind,
        i ->
            0.7 * frame.at("a", i)
                + 0.5 * frame.at("b", i)
                - 0.5 * frame.at("c", i)
                + frame.at("shift", i));
    frame.weights(i -> i == 9 ? 0 : 1 + i % 3);
    frame.y[4] = Double.NaN;
    return frame;
  }

  private static Options.Builder options(ModelKind kind) {
    return Frame.options(kind)
        .offset(kind == ModelKind.MULTINOMIAL ? "" : "shift")
        .lambda(0.1, 0.03)
        .folds(2)
        .noSignals(true);
  }

  private static List<Model> refit(Frame frame, List<Fold> folds, Options.Builder options) {
    return folds.stream()
        .map(fold -> IILasso.fit(frame.dataset(fold.training()), options.build()))
        .toList();
  }

  private static Part mean(Frame frame, int[] rows, IntToDoubleFunction loss) {
    double total = Arrays.stream(rows).mapToDouble(i -> frame.weights[i]).sum();
    return new Part(
        Arrays.stream(rows).mapToDouble(i -> frame.weights[i] * loss.applyAsDouble(i)).sum()
            / total,
        total);
  }

  /** Returns the weighted share of some pairs in which the first row scores higher. */
  private static Part ordered(
      Frame frame, int[] rows, BiPredicate<Integer, Integer> isPair, IntToDoubleFunction score) {
    double right = 0;
    double pairs = 0;
    for (int i : rows) {
      for (int k : rows) {
        double weight = isPair.test(i, k) ? frame.weights[i] * frame.weights[k] : 0;
        right += weight * (1 + Math.signum(score.applyAsDouble(i) - score.applyAsDouble(k))) / 2;
        pairs += weight;
      }
    }
    return new Part(right / pairs, pairs);
  }

  private static Map<String, Part> figures(Frame frame, Model model, int[] rows) {
    double[] y = frame.y;
    IntToDoubleFunction value = i -> model.predict(frame.row(i));
    Map<String, Part> figures = new LinkedHashMap<>();
    if (model.kind() == ModelKind.COX) {
      double[] event = frame.column("event");
      figures.put(
          "concordance",
          ordered(
              frame,
              rows,
              (i, k) -> event[i] == 1 && (y[k] > y[i] || (y[k] == y[i] && event[k] == 0)),
              i -> model.riskScore(frame.row(i))));
    } else if (model.target().isNominal()) {
      figures.put("error rate", mean(frame, rows, i -> value.applyAsDouble(i) == y[i] ? 0 : 1));
      figures.put(
          "log loss",
          mean(frame, rows, i -> -Math.log(model.probabilities(frame.row(i))[(int) y[i]])));
      figures.put(
          "AUC",
          mean(
              frame,
              rows,
              own ->
                  ordered(
                          frame,
                          rows,
                          (i, k) -> i == own && y[k] != y[own],
                          i -> model.probabilities(frame.row(i))[(int) y[own]])
                      .value));
    } else {
      figures.put(
          "squared error", mean(frame, rows, i -> Math.pow(y[i] - value.applyAsDouble(i), 2)));
      figures.put(
          "absolute error", mean(frame, rows, i -> Math.abs(y[i] - value.applyAsDouble(i))));
    }
    if (model.kind() == ModelKind.POISSON) {
      figures.put(
          "deviance",
          mean(
              frame,
              rows,
              i ->
                  2
                      * (Math.log(Math.pow(y[i] / value.applyAsDouble(i), y[i]))
                          - y[i]
                          + value.applyAsDouble(i))));
    }
    figures.put("selected attributes", new Part(model.size(), 1));
    figures.put("largest correlation", new Part(model.maxCorrelation(), 1));
    return figures;
  }

  private static List<Map<String, Part>> figures(
      Frame frame, List<Fold> folds, Options.Builder options) {
    List<Model> models = refit(frame, folds, options);
    return IntStream.range(0, folds.size())
        .mapToObj(f -> figures(frame, models.get(f), folds.get(f).heldOut()))
        .toList();
  }

  private static void assertMean(
      Evaluation.Estimate estimate, int folds, IntFunction<Part> ofFold) {
    List<Part> parts =
        IntStream.range(0, folds).mapToObj(ofFold).filter(part -> part.weight > 0).toList();
    double total = parts.stream().mapToDouble(Part::weight).sum();
    double mean = parts.stream().mapToDouble(part -> part.weight * part.value).sum() / total;
    double variance =
        parts.stream().mapToDouble(part -> part.weight * Math.pow(part.value - mean, 2)).sum()
            / total;
    assertThat(estimate.value()).isCloseTo(mean, within(1e-6));
    assertThat(estimate.standardError())
        .isCloseTo(Math.sqrt(variance / (parts.size() - 1)), within(1e-6));
  }

  private static Evaluation assertFigures(
      Frame frame, int count, Options.Builder options, Options.Builder lassoOptions) {
    Evaluation evaluation =
        IILasso.evaluate(frame.dataset(), options.build(), count, Progress.NONE);
    List<Fold> folds = IILasso.folds(frame.dataset(), options.build(), count);
    assertThat(evaluation.folds()).hasSize(count).isEqualTo(folds);
    List<Map<String, Part>> own = figures(frame, folds, options);
    List<Map<String, Part>> lasso = figures(frame, folds, lassoOptions);
    assertThat(evaluation.figures())
        .extracting(Evaluation.Figure::name)
        .containsExactlyElementsOf(own.get(0).keySet());
    for (Evaluation.Figure figure : evaluation.figures()) {
      String name = figure.name();
      assertMean(figure.estimate(), count, f -> own.get(f).get(name));
      assertMean(figure.lasso(), count, f -> lasso.get(f).get(name));
      assertMean(
          figure.difference(),
          count,
          f ->
              new Part(
                  own.get(f).get(name).value - lasso.get(f).get(name).value,
                  own.get(f).get(name).weight));
    }
    return evaluation;
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void figuresErrorsAndDifferencesAreThoseOfRefittingEachFold(ModelKind kind) {
    Evaluation evaluation =
        assertFigures(study(kind), 4, options(kind).alpha(30), options(kind).alpha(0));
    // So strong a penalty never selects both near-copies, as the Lasso does.
    assertThat(evaluation.figure("largest correlation").orElseThrow().difference().value())
        .isLessThan(-0.1);
  }

  @Test
  void anotherPenaltyIsComparedWithTheLassoToo() {
    ModelKind kind = ModelKind.LINEAR;
    assertFigures(
        study(kind), 3, options(kind).penalty(Penalty.MCP).gamma(3), options(kind).alpha(0));
  }

  @Test
  void aFoldWithoutAnEventGivesNoConcordance() {
    Frame frame = new Frame(2, 40).normal("a").add("event", i -> i < 3 ? 1 : 0).target(i -> 1 + i);
    Options.Builder options = Frame.options(ModelKind.COX).alpha(0).lambda(0.001);
    assertFigures(frame, 5, options, options);
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void eachRowIsPredictedOnceByTheModelThatNeverSawIt(ModelKind kind) {
    Frame frame = study(kind);
    Options.Builder options = options(kind).alpha(30).lambda(0.05);
    Evaluation evaluation = IILasso.evaluate(frame.dataset(), options.build(), 3, Progress.NONE);
    List<Model> models = refit(frame, evaluation.folds(), options);
    assertThat(evaluation.predictions().stream().mapToInt(Evaluation.Prediction::row).toArray())
        .containsExactly(IntStream.range(0, frame.rows).filter(i -> i != 4 && i != 9).toArray());
    for (Evaluation.Prediction prediction : evaluation.predictions()) {
      Fold fold = evaluation.folds().get(prediction.fold());
      Model model = models.get(prediction.fold());
      Row row = frame.row(prediction.row());
      assertThat(fold.heldOut()).contains(prediction.row());
      assertThat(fold.training()).doesNotContain(prediction.row(), 4, 9);
      assertThat(prediction.value()).isCloseTo(model.predict(row), within(1e-6));
      assertThat(prediction.probabilities().stream().mapToDouble(p -> p).toArray())
          .containsExactly(
              model.target().isNominal() ? model.probabilities(row) : new double[0], within(1e-6));
      assertThat(prediction.riskScore())
          .isCloseTo(kind == ModelKind.COX ? model.riskScore(row) : Double.NaN, within(1e-6));
    }
  }

  @Test
  void aClassThatTheFoldNeverSawIsAnError() {
    Frame frame =
        new Frame(3, 31)
            .add("a", i -> i % 2 + i / 1000.0)
            .target(i -> i == 30 ? 2 : i % 2, "p", "q", "rare");
    Options options = Frame.options(ModelKind.MULTINOMIAL).alpha(0).lambda(0.05).build();
    assertThat(
            IILasso.evaluate(frame.dataset(), options, 3, Progress.NONE)
                .figure("error rate")
                .orElseThrow()
                .estimate()
                .value())
        .isCloseTo(1.0 / 31, within(1e-12));
  }

  @Test
  void theReportShowsEachFigureWithItsStandardError() {
    Options options = options(ModelKind.LINEAR).alpha(30).seed(7).build();
    Evaluation evaluation =
        IILasso.evaluate(study(ModelKind.LINEAR).dataset(), options, 3, Progress.NONE);
    ReportContent report = ReportContent.of(evaluation.toReport());
    assertThat(report.words(Report.Topic.OPENING))
        .contains("'y'", "70 rows", "3 outer folds", "seed 7");
    assertThat(report.words(Report.Topic.PERFORMANCE)).contains("Standard errors");
    assertThat(evaluation.toString()).contains("3 outer folds", "squared error");
    for (Map<String, String> row : report.rows(Report.Topic.PERFORMANCE)) {
      Evaluation.Figure figure = evaluation.figure(row.get("")).orElseThrow();
      assertShown(row.get("IILasso"), figure.estimate());
      assertShown(row.get("Lasso"), figure.lasso());
      assertShown(row.get("difference"), figure.difference());
    }
    assertThat(report.rows(Report.Topic.PERFORMANCE)).hasSameSizeAs(evaluation.figures());
  }

  private static void assertShown(String cell, Evaluation.Estimate estimate) {
    String[] numbers = cell.split("[ ()]+", -1);
    assertThat(Double.parseDouble(numbers[0])).isCloseTo(estimate.value(), withinPercentage(0.1));
    assertThat(Double.parseDouble(numbers[1]))
        .isCloseTo(estimate.standardError(), withinPercentage(5));
  }

  @Test
  void aFigureThatNoFoldGivesIsADash() {
    // Each subject is a fold, and has one class.
    Frame frame =
        new Frame(4, 24)
            .normal("a")
            .add("id", i -> Math.floorDiv(i, 4))
            .target(i -> i / 4 % 2, "no", "yes");
    Evaluation evaluation =
        IILasso.evaluate(
            frame.dataset(),
            Options.builder().subject("id").alpha(0).lambda(0.1).build(),
            6,
            Progress.NONE);
    assertThat(evaluation.figure("AUC").orElseThrow().estimate().value()).isNaN();
    assertThat(ReportContent.of(evaluation.toReport()).cells(Report.Topic.PERFORMANCE))
        .contains(List.of("AUC", "-", "-", "-"));
  }
}
