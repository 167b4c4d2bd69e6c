package org.iilasso.report.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.iilasso.Survival;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis of time, below which each group has a line of its numbers at risk. */
@SuppressWarnings("serial") // Charts are never serialised.
final class RiskAxis extends NumberAxis {
  private static final int LINE = 15;

  private final List<Survival.RiskGroup> groups;
  private final List<String> names;
  private final Theme theme;

  RiskAxis(String label, List<Survival.RiskGroup> groups, List<String> names, Theme theme) {
    super(label);
    this.groups = groups;
    this.names = names;
    this.theme = theme;
  }

  @Override
  public AxisSpace reserveSpace(
      Graphics2D g, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
    AxisSpace reserved = super.reserveSpace(g, plot, area, edge, space);
    reserved.add(LINE * (groups.size() + 1.0), edge);
    return reserved;
  }

  @Override
  public AxisState draw(
      Graphics2D g,
      double cursor,
      Rectangle2D whole,
      Rectangle2D area,
      RectangleEdge edge,
      PlotRenderingInfo info) {
    AxisState state = super.draw(g, cursor, whole, area, edge, info);
    float left = (float) whole.getMinX();
    float top = (float) state.getCursor();
    g.setFont(Theme.FONT.deriveFont(11f));
    g.setPaint(theme.ink());
    TextUtils.drawAlignedString("Number at risk", g, left, top, TextAnchor.TOP_LEFT);
    for (int k = 0; k < groups.size(); k++) {
      float y = top + LINE * (k + 1);
      TextUtils.drawAlignedString(names.get(k), g, left, y, TextAnchor.TOP_LEFT);
      groups
          .get(k)
          .atRisk()
          .forEach(
              (time, count) -> {
                if (getRange().contains(time)) {
                  float x = (float) valueToJava2D(time, area, edge);
                  TextUtils.drawAlignedString(count.toString(), g, x, y, TextAnchor.TOP_CENTER);
                }
              });
    }
    state.cursorDown(LINE * (groups.size() + 1.0));
    return state;
  }
}
