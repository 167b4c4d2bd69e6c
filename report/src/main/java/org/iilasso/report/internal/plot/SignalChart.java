package org.iilasso.report.internal.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.Options;
import org.iilasso.Signal;
import org.iilasso.report.internal.plot.BoxRenderer.Box;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * A row for each signal: its support, divided among its candidates, and, if features have an order,
 * where the candidates lie among the data's columns.
 */
final class SignalChart {
  private static final int MOST_ROWS = 15;

  /** Further candidates are too thin to see in a bar. */
  private static final int MOST_CANDIDATES = 50;

  /** Features have an order if most of those that are alike lie within so many columns. */
  private static final int NEARBY = 15;

  /** Half the height of a bar, in rows. */
  private static final double HALF = 0.38;

  private final Model model;
  private final Theme theme;
  private final List<Signal> signals;

  private SignalChart(View view) {
    model = view.model();
    theme = view.theme();
    signals = model.signals().stream().limit(MOST_ROWS).toList();
  }

  static List<JFreeChart> of(View view) {
    if (view.model().signals().isEmpty()) {
      return List.of(view.theme().notice("Signals", whyNone(view.model())));
    }
    SignalChart chart = new SignalChart(view);
    return chart.hasOrder() ? List.of(chart.support(), chart.places()) : List.of(chart.support());
  }

  /** Wavelengths and linked markers are alike to their neighbours, and genes in a list are not. */
  private boolean hasOrder() {
    Map<String, Integer> places = new HashMap<>();
    List<Attribute> attributes = model.attributes();
    IntStream.range(0, attributes.size()).forEach(a -> places.put(attributes.get(a).name(), a));
    IntStream standIns =
        model.equations().stream()
            .flatMap(equation -> equation.terms().stream())
            .flatMapToInt(
                term ->
                    term.standIns().stream()
                        .mapToInt(
                            other ->
                                places.getOrDefault(other.name(), term.attribute())
                                    - term.attribute()));
    IntStream rivals =
        signals.stream()
            .flatMapToInt(
                signal ->
                    signal.candidates().stream()
                        .limit(NEARBY)
                        .mapToInt(one -> one.attribute() - signal.attribute()));
    int[] distances =
        IntStream.concat(standIns, rivals)
            .map(Math::abs)
            .filter(distance -> distance > 0)
            .toArray();
    // In a narrow table, most columns are near each other by chance.
    int near = Math.max(1, Math.min(NEARBY, attributes.size() / 12));
    // In a wide one, a pair or two may be replicate probes.
    return distances.length > (near < NEARBY ? 0 : 2)
        && 2 * IntStream.of(distances).filter(distance -> distance <= near).count()
            > distances.length;
  }

  private static String whyNone(Model model) {
    if (model.hasSupport()) {
      return model.size() == 0
          ? "No feature is selected."
          : "No feature is selected, but for those that a penalty factor of 0 keeps in the model.";
    }
    if (model.options().filter(options -> !options.time().isEmpty()).isPresent()) {
      return "Support is left out, because it assumes independent rows, and these are in time"
          + " order.";
    }
    return model.options().filter(Options::noSignals).isPresent()
        ? "Support was skipped, as -no-signals asks."
        : "This model was saved without signals. Train it again to see them.";
  }

  private JFreeChart support() {
    List<Box> boxes = new ArrayList<>();
    for (int row = 0; row < signals.size(); row++) {
      Signal signal = signals.get(row);
      Range height = new Range(row - HALF, row + HALF);
      boxes.add(
          new Box(new Range(0, signal.support()), height, shade(signal, 0.15), "", tip(signal)));
      double from = 0;
      for (int c = 0; c < Math.min(MOST_CANDIDATES, signal.candidates().size()); c++) {
        Signal.Candidate candidate = signal.candidates().get(c);
        double to = from + signal.support() * candidate.share();
        boxes.add(
            new Box(
                new Range(from, to),
                height,
                shade(signal, c % 2 == 0 ? 0.55 : 0.35),
                Captions.brief(candidate.name()),
                tip(signal, candidate)));
        from = to;
      }
    }
    NumberAxis axis = Axes.numbers("support");
    axis.setTickUnit(new NumberTickUnit(0.2));
    XYPlot plot = BoxRenderer.plot(boxes, new Range(0, 1.16), axis, rows(), theme);
    for (int row = 0; row < signals.size(); row++) {
      double support = signals.get(row).support();
      plot.addAnnotation(text(figure(support), 1.02, row, TextAnchor.CENTER_LEFT));
    }
    plot.addDomainMarker(
        new ValueMarker(Signal.WELL_SUPPORTED, theme.ink(), Theme.dashes(1, 1.2f)),
        Layer.BACKGROUND);
    plot.setRangeGridlinesVisible(false);
    long supported = model.signals().stream().filter(Signal::isSupported).count();
    return theme.chart(
        plot,
        "Signals: "
            + (supported == 0 ? "none" : Long.toString(supported))
            + " of "
            + model.signals().size()
            + " well supported",
        (signals.size() < model.signals().size() ? "The best " + MOST_ROWS + ". " : "")
            + "Candidates divide a bar by their shares.",
        false);
  }

  private JFreeChart places() {
    List<Box> boxes = new ArrayList<>();
    for (int row = 0; row < signals.size(); row++) {
      Signal signal = signals.get(row);
      for (Signal.Candidate candidate : signal.candidates()) {
        // The smallest share still gets a stub, so that the whole stretch shows.
        double height =
            2 * HALF * (0.15 + 0.85 * candidate.share() / signal.candidates().get(0).share());
        boxes.add(
            new Box(
                new Range(candidate.attribute() - 0.45, candidate.attribute() + 0.45),
                new Range(row + HALF - height, row + HALF),
                shade(signal, 1),
                "",
                tip(signal, candidate)));
      }
    }
    List<String> names = model.attributes().stream().map(Attribute::name).toList();
    Range whole = Range.expand(new Range(-0.5, names.size() - 0.5), 0.02, 0.02);
    SymbolAxis rows = rows();
    rows.setGridBandsVisible(true);
    rows.setGridBandPaint(theme.grey(0.05));
    rows.setGridBandAlternatePaint(theme.paper());
    XYPlot plot =
        BoxRenderer.plot(
            boxes, whole, Axes.positions("attributes, in the data's order", names), rows, theme);
    for (int row = 0; row < signals.size(); row++) {
      nameStretch(plot, row, names);
    }
    plot.setRangeGridlinesVisible(false);
    return theme.chart(
        plot, "Where the candidates lie", "Within a row, taller marks have larger shares.", false);
  }

  /** Candidates form a stretch if they are at least half of the columns that they span. */
  private void nameStretch(XYPlot plot, int row, List<String> names) {
    IntSummaryStatistics columns =
        signals.get(row).candidates().stream()
            .mapToInt(Signal.Candidate::attribute)
            .distinct()
            .summaryStatistics();
    int first = columns.getMin();
    int last = columns.getMax();
    if (columns.getCount() > 1 && 2 * columns.getCount() > last - first) {
      String stretch =
          " " + Captions.brief(names.get(first)) + " to " + Captions.brief(names.get(last)) + " ";
      plot.addAnnotation(
          first > names.size() - 1 - last
              ? text(stretch, first - 1, row, TextAnchor.CENTER_RIGHT)
              : text(stretch, last + 1, row, TextAnchor.CENTER_LEFT));
    }
  }

  private SymbolAxis rows() {
    return Axes.rows(
        signals.stream().map(signal -> Captions.brief(signal.name()) + classOf(signal)).toList());
  }

  private String classOf(Signal signal) {
    int more = signal.equations().size() - 1;
    return (model.equations().size() == 1
            ? ""
            : ", "
                + Captions.equation(model, signal.equations().get(0))
                + (more > 0 ? " +" + more : ""))
        + (signal.isInModel() ? "" : " (left out)");
  }

  private Color shade(Signal signal, double strength) {
    return Theme.mix(
        theme.paper(), signal.isSupported() ? theme.series(0) : theme.grey(0.55), strength);
  }

  private XYTextAnnotation text(String text, double x, int row, TextAnchor anchor) {
    XYTextAnnotation annotation = new XYTextAnnotation(text, x, row);
    annotation.setFont(Theme.FONT.deriveFont(11f));
    annotation.setPaint(theme.ink());
    annotation.setTextAnchor(anchor);
    return annotation;
  }

  /** A probability is never shown as certain. */
  private static String figure(double probability) {
    return probability > 0.99
        ? ">0.99"
        : probability < 0.01 ? "<0.01" : String.format(Locale.ROOT, "%.2f", probability);
  }

  private String tip(Signal signal) {
    return "Signal "
        + Captions.plain(signal.name())
        + classOf(signal)
        + ": support "
        + figure(signal.support());
  }

  private String tip(Signal signal, Signal.Candidate candidate) {
    return tip(signal)
        + ". Candidate "
        + Captions.plain(candidate.name())
        + ": share "
        + figure(candidate.share())
        + ", correlation "
        + Captions.correlation(candidate.correlation());
  }
}
