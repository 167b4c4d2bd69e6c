package org.iilasso.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.performance.PerformanceValue.FigureValue;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/** The sentences and tables that say how well a model predicts. */
public final class PerformanceSection {
  /** A confusion table of more classes would be wider than a page. */
  private static final int MOST_COLUMNS = 8;

  private static final int MOST_MISTAKES = 3;

  private PerformanceSection() {}

  /**
   * Returns the main figure in a sentence, with a verdict if it is no better than chance.
   *
   * @param where begins the sentence
   */
  public static String gist(PerformanceValue performance, String where, boolean hasOffset) {
    if (performance.estimates().isEmpty()) {
      return "";
    }
    FigureValue main = performance.estimates().get(0);
    return (verdict(performance, hasOffset)
            + " "
            + where
            + " its "
            + main.label()
            + " is "
            + shown(performance, main, main.value())
            + " (95% interval "
            + interval(performance, main)
            + "), against "
            + shown(performance, main, main.baseline())
            + (hasOffset ? " with the offset alone." : " with no predictor."))
        .strip();
  }

  /** Nothing is said where the rows give no main figure, as those of one class give no AUC. */
  public static String verdict(PerformanceValue performance, boolean hasOffset) {
    if (performance.isBetterThanChance()
        || performance.estimates().isEmpty()
        || !performance.estimates().get(0).metric().isMain()) {
      return "";
    }
    FigureValue main = performance.estimates().get(0);
    return (main.value() > main.bar() + 1e-9 ? "It may be" : "It is")
        + " no better than chance"
        + (hasOffset ? ", given the offset." : ".");
  }

  /** Returns all the figures in one sentence. */
  public static String inWords(PerformanceValue performance, boolean hasOffset) {
    return performance.estimates().isEmpty()
        ? ""
        : performance.estimates().stream()
            .map(
                each ->
                    each.label()
                        + " "
                        + shown(performance, each, each.value())
                        + " ("
                        + interval(performance, each)
                        + "; "
                        + shown(performance, each, each.baseline())
                        + ")")
            .collect(
                Collectors.joining(
                    ", ",
                    "With 95% intervals, and "
                        + (hasOffset ? "the offset alone: " : "a model with no predictor: "),
                    "."));
  }

  public static void figures(Document out, PerformanceValue performance, boolean hasOffset) {
    out.table(
        List.of(
            Document.words("Figure"),
            Document.numbers("Value"),
            Document.numbers("95% interval"),
            Document.numbers(hasOffset ? "Offset alone" : "No predictor")),
        performance.estimates().stream()
            .map(
                each ->
                    List.of(
                        each.label(),
                        shown(performance, each, each.value()),
                        interval(performance, each),
                        Double.isNaN(each.baseline())
                            ? ""
                            : shown(performance, each, each.baseline())))
            .toList());
  }

  /** Returns which class the sensitivity is for, if there is one. */
  public static String sensitivity(PerformanceValue performance) {
    return performance.classes().size() == 2
        ? "Sensitivity is for "
            + label(performance, 1)
            + ", and a row gets its more probable class."
        : "";
  }

  private static String interval(PerformanceValue performance, FigureValue figure) {
    if (Double.isInfinite(figure.high() - figure.low())) {
      return "unknown";
    }
    return shown(performance, figure, figure.low())
        + " to "
        + shown(performance, figure, figure.high());
  }

  /** Two decimals are all that such a figure is known to, unless all the intervals are narrow. */
  private static String shown(PerformanceValue performance, FigureValue figure, double value) {
    if (!figure.metric().isPlain() || !(Math.abs(value) < 100)) {
      return Text.number(
          Math.abs(value) < 1e-9 * (figure.high() - figure.low())
                  && Double.isFinite(figure.high() - figure.low())
              ? 0
              : value,
          3);
    }
    double width =
        performance.estimates().stream()
            .filter(each -> each.metric().isPlain())
            .mapToDouble(each -> each.high() - each.low())
            .max()
            .orElseThrow();
    int places = width > 0.1 || width < 1e-9 ? 2 : width > 0.005 ? 3 : 4;
    return String.format(Locale.ROOT, "%." + places + "f", value).replaceFirst("^-(0\\.0*)$", "$1");
  }

  private static String label(PerformanceValue performance, int position) {
    return Text.name(performance.target().labels().get(performance.classes().get(position)));
  }

  public static void confusion(Document out, PerformanceValue performance) {
    List<List<Integer>> counts = performance.confusion();
    List<Integer> positions = IntStream.range(0, counts.size()).boxed().toList();
    boolean whole = counts.size() <= MOST_COLUMNS;
    out.paragraph("How the rows of each class were predicted:");
    out.table(
        Stream.concat(
                Stream.of(Document.words("Class")),
                whole
                    ? positions.stream().map(c -> Document.numbers("as " + label(performance, c)))
                    : Stream.of(
                        Document.numbers("Rows"),
                        Document.numbers("Right"),
                        Document.words("Taken for")))
            .toList(),
        positions.stream()
            .map(
                c ->
                    Stream.concat(
                            Stream.of(label(performance, c)),
                            whole
                                ? counts.get(c).stream().map(String::valueOf)
                                : mistakes(performance, c))
                        .toList())
            .toList());
  }

  private static Stream<String> mistakes(PerformanceValue performance, int own) {
    List<Integer> counts = performance.confusion().get(own);
    return Stream.of(
        Integer.toString(counts.stream().mapToInt(count -> count).sum()),
        counts.get(own).toString(),
        Text.first(
            MOST_MISTAKES,
            IntStream.range(0, counts.size())
                .filter(c -> c != own && counts.get(c) > 0)
                .boxed()
                .sorted((one, other) -> counts.get(other) - counts.get(one))
                .map(c -> label(performance, c) + " (" + counts.get(c) + ")")
                .toList()));
  }

  public static void calibration(Document out, PerformanceValue performance) {
    if (performance.calibration().isEmpty()) {
      return;
    }
    out.paragraph(
        "Calibration, in groups by "
            + switch (performance.kind()) {
              case LINEAR, POISSON -> "the prediction:";
              case LOGISTIC -> "the probability of " + label(performance, 1) + ":";
              case MULTINOMIAL -> "the probability of the predicted class:";
              case COX ->
                  "the probability of an event by "
                      + Text.brief(performance.calibrationTime(), 4)
                      + ":";
            });
    // A target such as a date may be far from 0 beside its spread.
    var means =
        performance.calibration().stream()
            .flatMapToDouble(group -> DoubleStream.of(group.predicted(), group.observed()))
            .summaryStatistics();
    double spread = means.getMax() - means.getMin();
    int digits =
        3
            + (spread > 0
                ? (int)
                    Math.min(
                        12, Math.max(0, Math.round(Math.log10(Math.abs(means.getMax()) / spread))))
                : 0);
    out.table(
        Stream.of("Group", "Rows", "Predicted", "Observed").map(Document::numbers).toList(),
        IntStream.range(0, performance.calibration().size())
            .mapToObj(
                g ->
                    List.of(
                        Integer.toString(g + 1),
                        Integer.toString(performance.calibration().get(g).rows()),
                        Text.number(performance.calibration().get(g).predicted(), digits),
                        Text.number(performance.calibration().get(g).observed(), digits)))
            .toList());
  }
}
