package org.iilasso.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.iilasso.Frame;
import org.iilasso.Option;
import org.iilasso.Report;
import org.iilasso.StandIn;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.options.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalSectionTest {
  private final Draft draft = new Draft();

  private String words() {
    return draft.words(Report.Topic.SIGNALS);
  }

  private static SignalValue leftOut(String name, StandIn by) {
    return Draft.signal(name, 0.95, 1, new SignalValue.Detail(List.of(0), false, by, List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "0.95, 1, 1 signal is well supported:",
    "0.95 0.91 0.5, 3, 'are well supported, and 1 more is uncertain'",
    "0.95 0.9 0.6, 3, 2 more are uncertain",
    "0.6, 1, whether this one is real",
    "0.6 0.6, 2, whether these are real",
    "0.49, 0, does not single out any feature",
    "0.95 0.2, 1, other selected feature adds",
    "0.95 0.2 0.1, 1, other 2 selected features add"
  })
  void signalsAreCountedByTheirSupport(String supports, int listed, String phrase) {
    draft.signals =
        Stream.of(supports.split(" ", -1))
            .map(support -> Draft.signal("a", Double.parseDouble(support)))
            .toList();
    assertThat(words()).contains(phrase).doesNotContain("penalty", "leaves out");
    assertThat(draft.report().rows(Report.Topic.SIGNALS)).hasSize(listed);
    assertThat(words().contains("not causes")).isEqualTo(listed > 0);
  }

  @Test
  void onlyATunedEmptyModelSaysThatNothingWasFound() {
    draft.signals = List.of();
    assertThat(draft.report().topics()).doesNotContain(Report.Topic.SIGNALS);
    draft.terms = List.of(List.of());
    assertThat(words()).contains("No signal was found");
    draft.folds = 0;
    assertThat(draft.report().topics()).doesNotContain(Report.Topic.SIGNALS);
  }

  @Test
  void featuresThatEveryModelHasAreNotWeighed() {
    draft.signals = List.of(Draft.signal("a", 0.1));
    draft.settings = Settings.defaults().with(Option.PENALTY_FACTORS, Map.of("b", 0.0));
    assertThat(words()).contains("are not weighed", "any other feature");
    draft.settings = Settings.defaults();
    assertThat(words()).doesNotContain("are not weighed");
  }

  @Test
  void aRowHasItsSupportAndAtMostFiveCandidates() {
    draft.signals =
        List.of(
            Draft.signal("a", 0.999, 5, SignalValue.Detail.plain(0)),
            Draft.signal("b", 0.6, 10, SignalValue.Detail.plain(0)),
            leftOut("c", null));
    assertThat(draft.report().cells(Report.Topic.SIGNALS))
        .containsExactly(
            List.of("a", ">0.99", "a0 (20%), a1 (20%), a2 (20%), a3 (20%), a4 (20%)"),
            List.of("b", "0.60", "uncertain: b0 (10%), b1 (10%), b2 (10%), b3 (10%) and 6 more"),
            List.of("c", "0.95", "not in the model: c0 (100%)"));
  }

  @Test
  void aSignalNamesItsClasses() {
    draft.withClasses(4).signals =
        List.of(
            Draft.signal(
                "a", 0.95, 1, new SignalValue.Detail(List.of(1, 3), true, null, List.of())));
    assertThat(draft.report().column(Report.Topic.SIGNALS, "Signal"))
        .containsExactly("a for c1, c3");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 23})
  void aLongTableIsCutAtTwenty(int count) {
    draft.signals = Collections.nCopies(count, Draft.signal("a", 0.95));
    assertThat(draft.report().rows(Report.Topic.SIGNALS)).hasSize(20);
    assertThat(words().contains("and " + (count - 20) + " more")).isEqualTo(count > 20);
    assertThat(words()).doesNotContain("The other");
  }

  @Test
  void fiveSignalsThatAreLeftOutGetAReasonAndTheRestAreNamed() {
    draft.signals =
        Stream.of(Frame.names("s", 6)).map(name -> leftOut(name, new StandIn("a", -0.85))).toList();
    assertThat(words())
        .contains("leaves out 's4'", "-0.85 with 'a'", "supports 's5',")
        .doesNotContain("leaves out 's5'");
  }
}
