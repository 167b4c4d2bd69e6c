package org.iilasso.report.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.jfree.chart.JFreeChart;

/** The pictures of a model. Each is one chart, or two side by side. */
enum Plot {
  SIGNALS("Signals", "signals"),
  SURVIVAL("Risk groups", "risk-groups"),
  PANELS("Panels", "panels"),
  PATHS("Coefficient paths", "paths"),
  LOSS("Cross-validation", "cross-validation"),
  TRADE_OFF("Trade-off", "trade-off"),
  HEAT_MAPS("Heat maps", "heat-maps");

  final String title;
  private final String stem;

  Plot(String title, String stem) {
    this.title = title;
    this.stem = stem;
  }

  /** Returns the plots that a model of its kind has. */
  static List<Plot> of(Model model) {
    return Arrays.stream(values())
        .filter(plot -> plot != SURVIVAL || model.kind() == ModelKind.COX)
        .filter(plot -> plot != PANELS || model.panels().size() > 1)
        .toList();
  }

  List<JFreeChart> charts(View view) {
    return switch (this) {
      case SIGNALS -> SignalChart.of(view);
      case SURVIVAL -> List.of(SurvivalChart.of(view));
      case PANELS -> List.of(PanelChart.of(view));
      case PATHS -> List.of(PathChart.of(view));
      case LOSS -> List.of(LossChart.of(view));
      case TRADE_OFF -> TradeOffChart.of(view);
      case HEAT_MAPS -> HeatMapChart.of(view);
    };
  }

  boolean showsOneEquation() {
    return this == PATHS || this == HEAT_MAPS;
  }

  /** Classes are told apart by number, since a label need not be a file name. */
  String fileName(View view) {
    boolean numbered = showsOneEquation() && view.model().equations().size() > 1;
    return stem + (numbered ? "-" + (view.equation() + 1) : "") + ".png";
  }
}
