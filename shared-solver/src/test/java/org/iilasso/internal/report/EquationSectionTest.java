package org.iilasso.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.iilasso.Frame;
import org.iilasso.Link;
import org.iilasso.Pool;
import org.iilasso.Report;
import org.iilasso.Role;
import org.iilasso.StandIn;
import org.iilasso.internal.data.OffsetColumn;
import org.iilasso.internal.model.PoolValue;
import org.iilasso.internal.model.SignalValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationSectionTest {
  private final Draft draft = new Draft();

  private List<List<String>> cells() {
    return draft.report().cells(Report.Topic.EQUATIONS);
  }

  private String words() {
    return draft.words(Report.Topic.EQUATIONS);
  }

  @Test
  void aLinearModelHasCoefficientsAnInterceptAndItsOffsets() {
    draft.offsets = List.of(new OffsetColumn("years", 2, Role.EXPOSURE));
    assertThat(cells())
        .containsExactly(
            List.of("a", "0.5000", "1.000"),
            List.of("b", "-0.2500", "-0.5000"),
            List.of("(intercept)", "7.000", ""),
            List.of("log(years) (offset)", "1", ""));
    assertThat(words()).contains("one unit").doesNotContain("Stand-ins", "pooled", "smaller", "c0");
    draft.terms = List.of(List.of());
    assertThat(words()).isEmpty();
  }

  @Test
  void aLogisticModelHasOddsRatiosBesideSupportAndStandIns() {
    draft.link = Link.LOGIT;
    draft.terms =
        List.of(
            List.of(Draft.term("a", 0.5, new StandIn("c", -0.75)), Draft.term("site=north", 1)));
    draft.signals = List.of(Draft.signal("a", 0.95), Draft.signal("site", 0.6));
    assertThat(draft.report().rows(Report.Topic.EQUATIONS).get(0))
        .containsAllEntriesOf(
            Map.of(
                "Feature",
                "a",
                "Odds ratio",
                "1.649",
                "per SD",
                "2.718",
                "Support",
                "0.95",
                "Stand-ins (correlation)",
                "c (-0.75)"));
    assertThat(draft.report().column(Report.Topic.EQUATIONS, "Support"))
        .containsExactly("0.95", "0.60", "");
    assertThat(words()).contains("Stand-ins are");
  }

  @Test
  void eachClassHasItsOwnTableAndSupport() {
    draft.terms = List.of(List.of(Draft.term("a", 1)));
    draft.withClasses(3).signals =
        List.of(
            Draft.signal(
                "a", 0.95, 1, new SignalValue.Detail(List.of(0, 2), true, null, List.of())));
    assertThat(words()).containsSubsequence("Class c0", "Class c1", "Class c2");
    assertThat(draft.report().column(Report.Topic.EQUATIONS, "Support"))
        .containsExactly("0.95", "", null, null, "0.95", "");
  }

  @Test
  void aPoolIsShownAboveItsMembers() {
    draft.terms = List.of(List.of(Draft.term("a", 0.5), Draft.term("b", 1), Draft.term("c", 2)));
    draft.signals = List.of(Draft.signal("a", 0.95), Draft.signal("c", 0.6));
    draft.pools =
        List.of(
            new PoolValue(0, "a", 3, List.of("b", "a"), List.of(0.7, 0.3)),
            new PoolValue(0, "c", 4, List.of("c"), List.of(1.0)));
    assertThat(cells())
        .startsWith(
            List.of("a, pooled", "", "3.000", "0.95", ""),
            List.of("  b", "1.000", "2.000", "", "70%"),
            List.of("  a", "0.5000", "1.000", "", "30%"),
            List.of("c", "2.000", "4.000", "0.60", ""));
    assertThat(draft.report().rows(Report.Topic.EQUATIONS).get(0))
        .containsKeys("Signal and its features", "Weight");
    assertThat(words()).contains("weighted mean");
  }

  @ParameterizedTest
  @CsvSource({"100, false", "103, false", "103, true"})
  void aLongTableIsCutAtAHundred(int count, boolean pooled) {
    List<String> names = List.of(Frame.names("x", count));
    draft.terms = List.of(names.stream().map(name -> Draft.term(name, 1)).toList());
    draft.pools =
        names.stream()
            .limit(pooled ? count : 0)
            .<Pool>map(name -> new PoolValue(0, name, 1, List.of(name), List.of(1.0)))
            .toList();
    assertThat(cells()).hasSize(101);
    assertThat(words().contains("and " + (count - 100) + " smaller")).isEqualTo(count > 100);
  }

  @Test
  void aPoolIsShownOnlyInItsOwnClass() {
    draft.withClasses(2).pools =
        List.of(new PoolValue(1, "a", 3, List.of("a", "b"), List.of(0.7, 0.3)));
    assertThat(cells())
        .extracting(row -> row.get(0))
        .containsOnlyOnce("a, pooled")
        .startsWith("a", "b");
  }
}
