package org.iilasso.report.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.plaf.basic.BasicHTML;
import org.iilasso.Attribute;
import org.iilasso.CorrelationMap;
import org.iilasso.Dataset;
import org.iilasso.Model;
import org.iilasso.TuningRow;
import org.iilasso.report.Fixtures;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYZDataset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
  private static Model model;
  private static View view;

  @BeforeAll
  static void fit() throws Exception {
    model = Fixtures.train("-alpha 1,3 -lambda 0.1,0.05,0.02 -folds 3", Fixtures.example());
    view = View.of(model, 0, Theme.LIGHT);
  }

  /** Draws a chart, and returns its tooltips. */
  static List<String> tips(JFreeChart chart) {
    ChartRenderingInfo info = new ChartRenderingInfo();
    chart.createBufferedImage(550, 500, info);
    Collection<?> entities = info.getEntityCollection().getEntities();
    return entities.stream()
        .map(entity -> ((ChartEntity) entity).getToolTipText())
        .filter(Objects::nonNull)
        .toList();
  }

  private static <T> Stream<T> parts(Component root, Class<T> type) {
    return type.isInstance(root)
        ? Stream.of(type.cast(root))
        : Arrays.stream(((Container) root).getComponents()).flatMap(part -> parts(part, type));
  }

  @Test
  void pathsPassThroughTheModelAtTheMarkedLambda() {
    JFreeChart chart = PathChart.of(view);
    Collection<?> markers = chart.getXYPlot().getDomainMarkers(Layer.BACKGROUND);
    assertThat(markers.stream().map(marker -> ((ValueMarker) marker).getValue()))
        .containsExactly(model.lambda());
    var strongest = model.equations().get(0).terms().get(0);
    assertThat(tips(chart))
        .contains(
            "Feature "
                + strongest.name()
                + ": "
                + Captions.number(strongest.standardised())
                + " at lambda "
                + Captions.number(model.lambda()));
  }

  @Test
  void eachAlphaHasACurveWithBarsOfOneStandardError() {
    IntervalXYDataset data = (IntervalXYDataset) LossChart.of(view).getXYPlot().getDataset();
    assertThat(data.getSeriesCount()).isEqualTo(3);
    var point = model.curves().get(2).points().get(1);
    assertThat(data.getXValue(2, 1)).isEqualTo(0.05);
    assertThat(data.getEndYValue(2, 1)).isEqualTo(point.loss() + point.standardError());
  }

  @Test
  void theLambdaAxisSpansEveryCurve() throws Exception {
    Model tuned = Fixtures.train("-num-lambdas 12 -folds 3", Fixtures.example());
    JFreeChart chart = LossChart.of(View.of(tuned, 0, Theme.LIGHT));
    for (int row = 0; row < tuned.curves().size(); row++) {
      assertThat(tuned.curves().get(row).points())
          .allMatch(point -> chart.getXYPlot().getDomainAxis().getRange().contains(point.lambda()));
      assertThat(tips(PathChart.of(new View(tuned, row, 0, Theme.LIGHT)))).isNotEmpty();
    }
  }

  @Test
  void theTradeOffMarksTheLasso() {
    TuningRow lasso = model.tuning().get(0);
    List<Double> places = new ArrayList<>();
    for (JFreeChart chart : TradeOffChart.of(view)) {
      XYTextAnnotation mark = (XYTextAnnotation) chart.getXYPlot().getAnnotations().get(0);
      assertThat(mark.getText()).isEqualTo("Lasso");
      assertThat(mark.getY()).isEqualTo(lasso.loss());
      places.add(mark.getX());
    }
    assertThat(places).containsExactly((double) lasso.size(), lasso.maxCorrelation());
  }

  @Test
  void heatMapCellsAreTheCorrelationsOfTheirNamedColumns() throws Exception {
    Table data = Fixtures.exampleTable();
    List<JFreeChart> charts = HeatMapChart.of(view);
    assertThat(charts)
        .extracting(chart -> chart.getTitle().getText().split("[:,]", -1)[0])
        .containsExactly("Lasso", "IILasso");
    for (JFreeChart chart : charts) {
      XYPlot plot = chart.getXYPlot();
      String[] names = ((SymbolAxis) plot.getDomainAxis()).getSymbols();
      XYZDataset cells = (XYZDataset) plot.getDataset();
      int checked = 0;
      for (int cell = 0; cell < cells.getItemCount(0); cell++) {
        String x = names[(int) cells.getXValue(0, cell)];
        String y = names[(int) cells.getYValue(0, cell)];
        if ((x + y).matches("([A-H]\\d){2}")) {
          double expected = correlation(data, x, y);
          assertThat(cells.getZValue(0, cell)).isCloseTo(expected, within(1e-5));
          checked++;
        }
      }
      assertThat(checked).isGreaterThan(3);
    }
  }

  private static double correlation(Table table, String x, String y) {
    List<String> names = table.columns().stream().map(TableColumn::name).toList();
    double[][] centred = new double[2][];
    for (int c = 0; c < 2; c++) {
      int column = names.indexOf(c == 0 ? x : y);
      double[] values =
          IntStream.range(0, table.size()).mapToDouble(row -> table.value(row, column)).toArray();
      double mean = Arrays.stream(values).average().orElseThrow();
      double norm =
          Math.sqrt(Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum());
      centred[c] = Arrays.stream(values).map(value -> (value - mean) / norm).toArray();
    }
    return IntStream.range(0, table.size())
        .mapToDouble(row -> centred[0][row] * centred[1][row])
        .sum();
  }

  @Test
  void alikeFeaturesBecomeNeighbours() {
    CorrelationMap map =
        new CorrelationMap(
            List.of("a", "b", "c"), List.of(1., .1, -.9, .1, 1., 0., -.9, 0., 1.), 3);
    assertThat(HeatMapChart.alikeTogether(map)).containsExactly(0, 2, 1);
  }

  @Test
  void labelsMoveApartAndStayInside() {
    assertThat(PathLabels.spread(new double[] {0, 1, 50, 50, 100}, 10, 5, 95))
        .containsExactly(5, 15, 45, 55, 95);
  }

  @Test
  void aPrunedModelShowsItsPanelsAndThePathsThatItCameFrom() throws Exception {
    View view = View.of(Fixtures.train("-folds 5 -prune yes", Fixtures.example()), 0, Theme.LIGHT);
    assertThat(tips(Plot.PANELS.charts(view).get(0)))
        .hasSameSizeAs(view.model().panels())
        .anyMatch(tip -> tip.endsWith("with A3"));
    assertThat(Plot.PATHS.charts(view).get(0).getTitle().getText())
        .contains("before it was pruned");
    assertThat(Plot.LOSS.charts(view).get(0).getXYPlot().getSeriesCount()).isEqualTo(6);
    assertThat(Plot.HEAT_MAPS.charts(view)).hasSize(2);
  }

  @Test
  void anEmptyModelSaysSoInEveryPlot() throws Exception {
    Dataset noise = Fixtures.noise(5, (row, i) -> {});
    View empty = View.of(Fixtures.train("-alpha 1 -lambda 9", noise), 0, Theme.DARK);
    for (Plot plot : Plot.of(empty.model())) {
      for (JFreeChart chart : plot.charts(empty)) {
        assertThat(tips(chart)).isEmpty();
        assertThat(chart.getXYPlot().getNoDataMessage())
            .containsAnyOf("No feature is selected", "not cross-validated");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-alpha 1 -lambda 0.1,0",
        "-alpha 0,1 -lambda 0",
        "-alpha 0,1 -lambda 0.01",
        "-alpha 1 -num-lambdas 30"
      })
  void tooltipsShowNamesAsTextOnAnyPath(String options) throws Exception {
    View awkward =
        View.of(Fixtures.train(options + " -folds 3", Fixtures.awkward()), 0, Theme.DARK);
    for (Plot plot : Plot.of(awkward.model())) {
      List<String> tips = tips(plot.charts(awkward).get(0));
      assertThat(tips)
          .isNotEmpty()
          .noneMatch(tip -> BasicHTML.isHTMLString(tip) || tip.contains("\n"));
      if (plot.showsOneEquation() || plot == Plot.SIGNALS) {
        assertThat(tips).anyMatch(tip -> tip.contains("<html><b>bold"));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e30})
  void axesFitTheDataInAnyUnits(double unit) throws Exception {
    Dataset data = Fixtures.awkward((row, i) -> row[row.length - 1] *= unit);
    View scaled = View.of(Fixtures.train("-num-lambdas 10 -folds 3", data), 0, Theme.LIGHT);
    JFreeChart chart = PathChart.of(scaled);
    assertThat(tips(chart)).isNotEmpty();
    assertThat(chart.getXYPlot().getRangeAxis().getRange().getLength() / unit).isBetween(0.1, 10.0);
    assertThat(chart.getXYPlot().getDomainAxis().getUpperBound() / unit).isBetween(0.1, 10.0);
    assertThat(tips(LossChart.of(scaled))).isNotEmpty();
  }

  @Test
  void aBaselineIsNamedByItsPenaltyAndGamma() throws Exception {
    Model mcp = Fixtures.train("-penalty mcp -gamma 3 -lambda 0.05", Fixtures.example());
    assertThat(PathChart.of(View.of(mcp, 0, Theme.LIGHT)).getTitle().getText())
        .contains("MCP, gamma 3");
  }

  @Test
  void theWindowShowsTheChosenAlphaAndClass() throws Exception {
    Dataset data =
        Fixtures.of(
            List.of(Attribute.numeric("x"), new Attribute("kind", Fixtures.AWKWARD_NAMES)),
            70,
            i -> new double[] {i % 7 + i % 3, i % 7});
    JPanel window = PlotWindow.content(Fixtures.train("-alpha 1 -lambda 0.05", data), () -> "");
    JTabbedPane tabs = parts(window, JTabbedPane.class).findFirst().orElseThrow();
    assertThat(tabs.getTitleAt(tabs.getSelectedIndex())).isEqualTo("Signals");
    tabs.setSelectedIndex(tabs.indexOfTab("Coefficient paths"));
    var choices = parts(window, JComboBox.class).toList();
    assertThat(BasicHTML.isHTMLString(choices.get(1).getItemAt(0).toString())).isFalse();
    choices.get(0).setSelectedIndex(0);
    choices.get(1).setSelectedIndex(1);
    assertThat(
            parts(tabs.getSelectedComponent(), ChartPanel.class)
                .map(panel -> panel.getChart().getTitle().getText()))
        .containsExactly("Coefficient paths: Lasso, class =1+2");
  }

  @Test
  void theThemeFollowsTheBackground() {
    assertThat(Theme.on(new Color(0x3C3F41))).isEqualTo(Theme.DARK);
    assertThat(Theme.on(new Color(0xF2F2F2))).isEqualTo(Theme.LIGHT);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1200, 1200", "0.012345, 0.0123", "-2.5e-9, -2.5E-9", "3e12, 3E+12"})
  void numbersKeepTheirSignificantDigits(double value, String text) {
    assertThat(Captions.number(value)).isEqualTo(text);
  }
}
