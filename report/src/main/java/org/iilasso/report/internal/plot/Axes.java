package org.iilasso.report.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.iilasso.Curve;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Axes that stay readable in very large and very small units. */
final class Axes {
  private static final String LAMBDA = "lambda (the model grows to the right)";

  /** Blank rows keep the bars of a small model from filling the chart. */
  private static final int FEWEST_ROWS = 3;

  private Axes() {}

  static NumberAxis numbers(String label) {
    return plain(new NumberAxis(label));
  }

  static NumberAxis plain(NumberAxis axis) {
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(1e-300);
    axis.setStandardTickUnits(new NumberTickUnitSource());
    axis.setNumberFormatOverride(new Digits());
    return axis;
  }

  /** Returns an axis of falling lambda, which is logarithmic unless a lambda is 0. */
  static ValueAxis lambda(List<Curve.Point> points) {
    DoubleSummaryStatistics lambdas =
        points.stream().mapToDouble(Curve.Point::lambda).summaryStatistics();
    double margin = lambdas.getMin() == lambdas.getMax() ? 2 : 1.1;
    ValueAxis axis =
        lambdas.getMin() > 0
            ? logarithmic(LAMBDA, new Range(lambdas.getMin() / margin, lambdas.getMax() * margin))
            : numbers(LAMBDA);
    if (lambdas.getMax() == 0) {
      axis.setRange(-1, 1);
    }
    axis.setInverted(true);
    return axis;
  }

  static ValueAxis logarithmic(String label, Range whole) {
    return new Logarithmic(label, whole);
  }

  /** Returns an axis of named rows, from the top down. */
  static SymbolAxis rows(List<String> names) {
    String[] labels = new String[Math.max(FEWEST_ROWS, names.size())];
    Arrays.setAll(labels, row -> row < names.size() ? names.get(row) : "");
    SymbolAxis axis = new SymbolAxis(null, labels);
    axis.setInverted(true);
    axis.setGridBandsVisible(false);
    axis.setTickMarksVisible(false);
    return axis;
  }

  /** Returns an axis of positions in a list, whose ticks are the names there. */
  static NumberAxis positions(String label, List<String> names) {
    NumberAxis axis = numbers(label);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    axis.setNumberFormatOverride(new Names(names));
    axis.setTickLabelInsets(new RectangleInsets(2, 10, 2, 10));
    return axis;
  }

  /** Has ticks at round numbers, where JFreeChart's has them at fractional powers. */
  private static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    private final Range whole;

    Logarithmic(String label, Range whole) {
      super(label);
      this.whole = whole;
      setSmallestValue(Double.MIN_NORMAL);
    }

    @Override
    protected void autoAdjustRange() {
      setRange(whole, false, false);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      double decades = Math.log10(getUpperBound() / getLowerBound());
      double[] steps =
          decades > 4
              ? new double[] {1}
              : decades > 1 ? new double[] {1, 2, 5} : new double[] {1, 1.5, 2, 3, 4, 5, 6, 8};
      List<NumberTick> ticks = new ArrayList<>();
      for (double power = Math.floor(Math.log10(getLowerBound()));
          power <= Math.log10(getUpperBound());
          power += Math.ceil(decades / 12 + 1e-9)) {
        double base = Math.pow(10, power);
        DoubleStream.of(steps)
            .map(step -> step * base)
            .filter(getRange()::contains)
            .forEach(
                value ->
                    ticks.add(
                        new NumberTick(
                            value,
                            Captions.number(value),
                            TextAnchor.TOP_CENTER,
                            TextAnchor.CENTER,
                            0)));
      }
      return ticks;
    }
  }

  private static final class Names extends Digits {
    private static final long serialVersionUID = 1L;

    private final String[] names;

    Names(List<String> names) {
      this.names = names.stream().map(Captions::brief).toArray(String[]::new);
    }

    /** The axis measures the names at its ends to space its ticks, so those are never empty. */
    @Override
    public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
      int nearest = (int) Math.max(0, Math.min(names.length - 1, Math.rint(value)));
      return text.append(value == Math.rint(value) && value != nearest ? "" : names[nearest]);
    }
  }

  private static class Digits extends NumberFormat {
    private static final long serialVersionUID = 1L;

    @Override
    public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
      return text.append(Captions.number(value, 12));
    }

    @Override
    public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
      return text.append(value);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      return NumberFormat.getInstance(Locale.ROOT).parse(text, position);
    }
  }
}
