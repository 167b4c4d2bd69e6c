package org.iilasso.report.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.iilasso.report.internal.plot.PlotTest.tips;

import org.iilasso.Model;
import org.iilasso.Survival;
import org.iilasso.report.Fixtures;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SurvivalChartTest {
  private static Model model;
  private static View view;

  @BeforeAll
  static void fit() throws Exception {
    model =
        Fixtures.train(
            Fixtures.COX + " -alpha 1 -lambda 0.1,0.05 -folds 3 -pool 3", Fixtures.followUp());
    view = View.of(model, 0, Theme.LIGHT);
  }

  @Test
  void eachGroupStepsDownFromOneAtItsEvents() {
    XYDataset data = SurvivalChart.of(view).getXYPlot().getDataset();
    assertThat(data.getSeriesCount()).isEqualTo(3);
    Survival.RiskGroup high = model.survival().orElseThrow().riskGroups().get(2);
    assertThat(data.getSeriesKey(2).toString()).isEqualTo("High risk (" + high.rows() + " rows)");
    assertThat(new double[] {data.getXValue(2, 0), data.getXValue(2, 1), data.getXValue(2, 2)})
        .containsExactly(0, high.times().get(0), high.times().get(0));
    assertThat(new double[] {data.getYValue(2, 0), data.getYValue(2, 1), data.getYValue(2, 2)})
        .containsExactly(1, 1, high.survival().get(0));
  }

  @Test
  void aPooledCoxModelHasEveryPlotAndEachSaysWhatIsPooled() {
    assertThat(Plot.of(model))
        .startsWith(Plot.SIGNALS, Plot.DATA, Plot.EFFECTS, Plot.SURVIVAL)
        .endsWith(Plot.HEAT_MAPS);
    for (Plot plot : Plot.of(model)) {
      assertThat(tips(plot.charts(view).get(0))).isNotEmpty();
    }
    assertThat(HeatMapChart.of(view))
        .last()
        .satisfies(
            chart ->
                assertThat(chart.getTitle().getText()).endsWith(model.pools().size() + " pools"));
    assertThat(((TextTitle) PathChart.of(view).getSubtitle(0)).getText())
        .contains("before pooling");
  }

  @Test
  void withoutCrossValidationThereAreNoGroups() throws Exception {
    Model fixed = Fixtures.train(Fixtures.COX + " -alpha 1 -lambda 0.1", Fixtures.followUp());
    assertThat(SurvivalChart.of(View.of(fixed, 0, Theme.DARK)).getXYPlot().getNoDataMessage())
        .contains("not cross-validated");
  }
}
