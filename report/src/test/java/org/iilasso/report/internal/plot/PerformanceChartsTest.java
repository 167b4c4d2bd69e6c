package org.iilasso.report.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Effect;
import org.iilasso.Model;
import org.iilasso.Survival;
import org.iilasso.report.Fixtures;
import org.iilasso.report.Page;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerformanceChartsTest {
  private static List<String> titles(Plot plot, Model model) {
    return plot.charts(View.of(model, 0, Theme.LIGHT)).stream()
        .map(chart -> chart.getTitle().getText())
        .toList();
  }

  /** Each of 200 columns has five near-copies, side by side or 40 columns apart. */
  private static Dataset copies(boolean adjacent) {
    Random random = new Random(1);
    return Fixtures.of(
        IntStream.rangeClosed(0, 200).mapToObj(j -> Attribute.numeric("x" + j)).toList(),
        80,
        i -> {
          double[] causes = random.doubles(40, -1, 1).toArray();
          return IntStream.rangeClosed(0, 200)
              .mapToDouble(
                  j ->
                      causes[j == 200 ? 3 : adjacent ? j / 5 : j % 40]
                          + 0.2 * random.nextGaussian())
              .toArray();
        });
  }

  @ParameterizedTest
  @CsvSource({"true, 2", "false, 1"})
  void candidatesAreMappedOnlyWhereFeaturesHaveAnOrder(boolean adjacent, int charts) {
    assertThat(titles(Plot.SIGNALS, Fixtures.train("-alpha 1 -lambda 0.1", copies(adjacent))))
        .hasSize(charts);
  }

  @Test
  void rowsAreDrawnOnlyUntilTheModelIsSaved() {
    Model model = Fixtures.train("-alpha 1 -lambda 0.1,0.05 -folds 3", copies(true));
    Model saved = Model.fromBytes(model.toBytes());
    assertThat(titles(Plot.PERFORMANCE, model))
        .containsExactly("Held-out predictions of x200", "Calibration");
    assertThat(titles(Plot.PERFORMANCE, saved)).containsExactly("Calibration");
    assertThat(Plot.of(saved)).doesNotContain(Plot.DATA);
    XYDataset points =
        Plot.DATA.charts(View.of(model, 0, Theme.LIGHT)).get(0).getXYPlot().getDataset();
    assertThat(IntStream.range(0, 80).mapToObj(i -> points.getXValue(0, i)))
        .isEqualTo(model.scatters().get(0).values());
  }

  @Test
  void aRatioIsDrawnPerStandardDeviation() throws Exception {
    Model model = Fixtures.train("-alpha 1 -lambda 0.05,0.04 -folds 3", Fixtures.example());
    Effect effect = model.signals().get(0).effects().get(0);
    double[] values =
        model.scatters().get(0).values().stream().mapToDouble(value -> value).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).average().orElseThrow());
    var bars =
        (IntervalXYDataset) EffectChart.of(View.of(model, 0, Theme.LIGHT)).getXYPlot().getDataset();
    assertThat(bars.getStartXValue(0, 0))
        .isCloseTo(Math.pow(effect.low(), deviation), within(0.02));
    assertThat(titles(Plot.PERFORMANCE, model).get(0)).startsWith("ROC curve for ");
  }

  @Test
  void survivalCurvesHaveTheirNumbersAtRisk() throws Exception {
    Model model =
        Fixtures.train(Fixtures.COX + " -alpha 1 -lambda 0.1,0.05 -folds 3", Fixtures.followUp());
    Survival.RiskGroup high = model.survival().orElseThrow().riskGroups().get(2);
    String page = Page.of(model).html();
    assertThat(page.substring(page.indexOf(">High</text>")))
        .containsSubsequence(
            high.atRisk().values().stream().map(count -> ">" + count + "</text>").toList());
  }
}
