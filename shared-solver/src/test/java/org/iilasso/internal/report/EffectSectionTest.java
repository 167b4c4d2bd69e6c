package org.iilasso.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Link;
import org.iilasso.Report;
import org.iilasso.ReportContent;
import org.iilasso.internal.model.EffectValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectSectionTest {
  private final Draft draft = new Draft();

  private ReportContent report(EffectValue... effects) {
    draft.signals = List.of(Draft.signal("a", 0.95, effects));
    return draft.report();
  }

  @ParameterizedTest
  @CsvSource({"IDENTITY, Effect", "LOGIT, Odds ratio", "SOFTMAX, Odds ratio", "LOG, Rate ratio"})
  void theHeadingIsInTheFamilysTerms(Link link, String heading) {
    draft.link = link;
    ReportContent report = report(new EffectValue("a", "", 0, 2, 1, 3, 1, link != Link.IDENTITY));
    assertThat(report.column(Report.Topic.EFFECTS, heading))
        .containsExactly(link == Link.IDENTITY ? "2.00" : "7.39");
    assertThat(report.words(Report.Topic.EFFECTS))
        .contains("unshrunk")
        .doesNotContain("more", "no estimate", "doubt");
  }

  @ParameterizedTest
  @CsvSource({
    "false, '', -60, -70, -50, a, -60.0, -70.0 to -50.0",
    "true, '', 5, 4, 6, a, 148, 54.6 to 403",
    "true, '', -200, -300, -100, 'a, per 0.01', 0.135, 0.0498 to 0.368",
    "true, low, 6, 4, 7, a against low, 403, 54.6 to 1100",
    "true, '', Infinity, 20, Infinity, 'a, per 0.1', no estimate, above 7.39",
    "true, '', -Infinity, -Infinity, -1, a, no estimate, below 0.368",
    "true, '', Infinity, -Infinity, Infinity, a, no estimate, no limits"
  })
  void anEffectIsShownInAReadableUnitWithTheLimitsThatItHas(
      boolean isRatio,
      String reference,
      double value,
      double low,
      double high,
      String name,
      String estimate,
      String interval) {
    ReportContent report = report(new EffectValue("a", reference, 0, value, low, high, 1, isRatio));
    assertThat(report.cells(Report.Topic.EFFECTS))
        .containsExactly(List.of(name, estimate, interval));
    assertThat(report.words(Report.Topic.EFFECTS).contains("perfectly"))
        .isEqualTo(Double.isInfinite(value));
  }

  @ParameterizedTest
  @CsvSource({"-1, 3, true", "0, 3, false", "-3, 0, false"})
  void anIntervalThatReachesPastNoEffectIsExplained(double low, double high, boolean explained) {
    assertThat(
            report(new EffectValue("a", "", 0, (low + high) / 2, low, high, 1, false))
                .words(Report.Topic.EFFECTS)
                .contains("in doubt"))
        .isEqualTo(explained);
  }

  @Test
  void ofManyLabelsTheFourClearestAreShownInTheirOrder() {
    double[] values = {0.5, 3, -4, -1.5, 2, 5};
    ReportContent report =
        report(
            IntStream.range(0, 6)
                .mapToObj(
                    t ->
                        new EffectValue(
                            "l" + t, "", 0, values[t], values[t] - 1, values[t] + 1, 1, false))
                .toArray(EffectValue[]::new));
    assertThat(report.column(Report.Topic.EFFECTS, "Likeliest candidate"))
        .containsExactly("l1", "l2", "l4", "l5");
    assertThat(report.words(Report.Topic.EFFECTS)).contains("and 2 more").doesNotContain("doubt");
  }

  @Test
  void withoutEffectsThereIsNoSection() {
    assertThat(report().topics()).doesNotContain(Report.Topic.EFFECTS);
  }
}
