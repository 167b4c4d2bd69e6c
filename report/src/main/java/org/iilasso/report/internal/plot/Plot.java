package org.iilasso.report.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Report.Topic;
import org.jfree.chart.JFreeChart;

/** The pictures of a model. Each is one chart, or two side by side. */
enum Plot {
  SIGNALS("Signals", "signals", Topic.SIGNALS),
  DATA("Data", "data", Topic.SIGNALS),
  EFFECTS("Effects", "effects", Topic.EFFECTS),
  PERFORMANCE("Performance", "performance", Topic.PERFORMANCE),
  SURVIVAL("Risk groups", "risk-groups", Topic.PERFORMANCE),
  PANELS("Panels", "panels", Topic.PANELS),
  PATHS("Coefficient paths", "paths", Topic.TUNING),
  LOSS("Cross-validation", "cross-validation", Topic.TUNING),
  TRADE_OFF("Trade-off", "trade-off", Topic.TUNING),
  HEAT_MAPS("Heat maps", "heat-maps", Topic.EQUATIONS);

  final String title;

  /** The section of the page that it ends. */
  final Topic topic;

  private final String stem;

  Plot(String title, String stem, Topic topic) {
    this.title = title;
    this.stem = stem;
    this.topic = topic;
  }

  /** Returns the plots that a model has. */
  static List<Plot> of(Model model) {
    return Arrays.stream(values()).filter(plot -> plot.suits(model)).toList();
  }

  private boolean suits(Model model) {
    return switch (this) {
      case DATA -> !model.scatters().isEmpty();
      case EFFECTS -> model.signals().stream().anyMatch(signal -> !signal.effects().isEmpty());
      case PERFORMANCE -> model.performance().isPresent() && model.kind() != ModelKind.COX;
      case SURVIVAL -> model.kind() == ModelKind.COX;
      case PANELS -> model.panels().size() > 1;
      default -> true;
    };
  }

  List<JFreeChart> charts(View view) {
    Model model = view.model();
    return switch (this) {
      case SIGNALS -> SignalChart.of(view);
      case DATA ->
          List.of(
              ScatterChart.ofSignal(
                  model.scatters().get(view.part()), model.target(), view.theme()));
      case EFFECTS -> List.of(EffectChart.of(view));
      case PERFORMANCE ->
          PerformanceCharts.of(model.performance().orElseThrow(), true, view.theme());
      case SURVIVAL -> List.of(SurvivalChart.of(view));
      case PANELS -> List.of(PanelChart.of(view));
      case PATHS -> List.of(PathChart.of(view));
      case LOSS -> List.of(LossChart.of(view));
      case TRADE_OFF -> TradeOffChart.of(view);
      case HEAT_MAPS -> HeatMapChart.of(view);
    };
  }

  boolean hasRows() {
    return this == SIGNALS || this == EFFECTS;
  }

  boolean showsOneEquation() {
    return this == PATHS || this == HEAT_MAPS;
  }

  /** Returns the names of the classes or the signals that each have such a picture, or one name. */
  List<String> parts(Model model) {
    if (this == DATA) {
      return model.scatters().stream()
          .map(scatter -> "Signal: " + Captions.brief(scatter.column().name()))
          .toList();
    }
    return IntStream.range(0, showsOneEquation() ? model.equations().size() : 1)
        .mapToObj(e -> "Equation " + (e + 1) + ": " + Captions.equation(model, e))
        .toList();
  }

  /** Parts are told apart by number, since a name need not be a file name. */
  String fileName(View view) {
    return stem + (parts(view.model()).size() > 1 ? "-" + (view.part() + 1) : "") + ".png";
  }
}
