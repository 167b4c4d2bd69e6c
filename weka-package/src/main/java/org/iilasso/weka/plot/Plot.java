package org.iilasso.weka.plot;

import java.util.List;
import org.jfree.chart.JFreeChart;

/** The four pictures of a model. Each is one chart, or two side by side. */
enum Plot {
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

  List<JFreeChart> charts(View view) {
    return switch (this) {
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
