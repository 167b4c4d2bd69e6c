package org.iilasso.report.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.iilasso.report.internal.plot.PlotTest.tips;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.iilasso.Dataset;
import org.iilasso.Model;
import org.iilasso.Signal;
import org.iilasso.report.Fixtures;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalChartTest {
  private static List<JFreeChart> charts(Model model) {
    return SignalChart.of(View.of(model, 0, Theme.LIGHT));
  }

  @Test
  void copiesDivideTheBarAndFormAStretch() throws Exception {
    Dataset data =
        Fixtures.noise(
            9,
            (row, i) -> {
              row[3] = row[2];
              row[9] = row[2] + 0.01 * (i % 2);
            });
    Model model = Fixtures.train("-alpha 1 -lambda 0.01 -penalty-factors x1=9", data);
    Signal best = model.signals().get(0);
    List<JFreeChart> charts = charts(model);
    XYDataset centres = charts.get(0).getXYPlot().getDataset();
    assertThat(
            new double[] {
              centres.getXValue(0, 0), centres.getXValue(0, 1), centres.getXValue(0, 2)
            })
        .containsExactly(new double[] {best.support() / 2, 0.25, 0.75}, within(1e-6));
    XYDataset columns = charts.get(1).getXYPlot().getDataset();
    assertThat(new double[] {columns.getXValue(0, 0), columns.getXValue(0, 1)})
        .containsExactly(new double[] {2, 3}, within(1e-9));
    assertThat(((XYTextAnnotation) charts.get(1).getXYPlot().getAnnotations().get(0)).getText())
        .contains("x3 to x4");
    for (JFreeChart chart : charts) {
      assertThat(tips(chart))
          .contains("Signal x3: support >0.99. Candidate x4: share 0.50, correlation 1.00");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-no-signals, as -no-signals asks",
    "-time x5, time order",
    "-penalty-factors x1=0, penalty factor of 0"
  })
  void aModelWithoutSignalsSaysWhy(String flags, String reason) throws Exception {
    Dataset noise = Fixtures.noise(5, (row, i) -> {});
    Model model = Fixtures.train("-alpha 1 -lambda 99 " + flags, noise);
    assertThat(charts(model).get(0).getXYPlot().getNoDataMessage()).contains(reason);
  }

  @Test
  void aModelOfTheFirstReleaseHasItsPlotsAndSaysWhatItLacks() throws Exception {
    Model model =
        Model.fromBytes(
            Files.readAllBytes(
                Path.of("../shared-solver/src/test/resources/formats/model-v1.bin")));
    assertThat(charts(model).get(0).getXYPlot().getNoDataMessage()).contains("Train it again");
    assertThat(Plot.of(model)).doesNotContain(Plot.SURVIVAL);
    View view = View.of(model, 0, Theme.LIGHT);
    assertThat(tips(PathChart.of(view))).isNotEmpty();
    assertThat(tips(HeatMapChart.of(view).get(0))).isNotEmpty();
  }
}
