package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which value of a column is the event, and which targets are no survival times. */
class EventCodingTest {
  /** The first value stands in 20 rows, and the second in 40. */
  private static Frame study(String column, String first, String second) {
    Frame frame = new Frame(1, 60).noise(2).target(i -> 1 + i * 7 % 50);
    return first.matches("\\d")
        ? frame.add(column, i -> Double.parseDouble(i % 3 == 0 ? first : second))
        : frame.add(column, i -> i % 3 == 0 ? 0 : 1, first, second);
  }

  private static Options.Builder cox(String column) {
    return Frame.options(ModelKind.COX).event(column).alpha(0).lambda(0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "status, 1, 0, ''",
    "status, 2, 1, ''",
    "OS_STATUS, 1:DECEASED, 0:LIVING, ''",
    "vital_status, Dead, Alive, ''",
    "died, yes, no, ''",
    "alive, dead, alive, ''",
    "outcome, metastasis, censored, ''",
    "status, Recurred, DiseaseFree, ''",
    "CNSR, 0, 1, 0",
    "Overall Survival Status, 1:DECEASED, 0:LIVING, ''",
    "node_recurrence, 1, 0, ''",
    "status, DOD, NED, DOD",
    "status, 1, 2, 1.0"
  })
  void theEventIsNamedAndCountedAtTheTop(
      String column, String event, String censored, String positive) {
    Model model = study(column, event, censored).fit(cox(column).positive(positive));
    assertThat(ReportContent.of(model.toReport()).words(Report.Topic.OPENING))
        .contains("20 events (" + column + " = " + event + ")", "40 censored rows");
  }

  @ParameterizedTest
  @CsvSource({
    "CNSR, 0, 1",
    "censored, yes, no",
    "is_censor, 1, 2",
    "alive, 1, 0",
    "survived, true, false",
    "status, DOD, NED",
    "status, a, b",
    "status, 3, 4",
    "status, dead, relapsed",
    "event_free, 0, 1",
    "Survival, 1, 0",
    "DiseaseFreeStatus, 1, 0",
    "no_event, 1, 0",
    "Suspended, yes, no",
    "still_running, yes, no",
    "end, lost to follow-up, censored"
  })
  void aCodingThatGoesBothWaysIsAskedFor(String column, String first, String second) {
    assertThatThrownBy(() -> study(column, first, second).fit(cox(column)))
        .hasMessageContainingAll(
            "'" + first + "' (20 rows)", "'" + second + "' (40 rows)", "positive");
  }

  @Test
  void competingEventsAreAnalysedOneCauseAtATime() {
    Frame frame = study("other", "0", "1").add("status", i -> i % 3);
    assertThatThrownBy(() -> frame.fit(cox("status")))
        .hasMessageContainingAll("competing", "positive");
    Model model = frame.fit(cox("status").positive("2").ignore(List.of("other")));
    assertThat(model.survival().orElseThrow().events()).isEqualTo(20);
    assertThat(model.notes()).anyMatch(note -> note.contains("'0', '1' count as censored"));
    assertThatThrownBy(() -> frame.fit(cox("status").positive("5")))
        .hasMessageContaining("no such value");
  }

  @Test
  void theCensoredNeedATimeToo() {
    Frame frame = study("status", "Dead", "Alive").target(i -> i % 3 == 0 ? i + 1 : Double.NaN);
    assertThatThrownBy(() -> frame.fit(cox("status")))
        .hasMessageContainingAll("'Dead'", "40 rows", "last follow-up");
    frame.y[1] = 30;
    assertThat(frame.fit(cox("status")).notes())
        .anyMatch(note -> note.startsWith("Warning: most of the censored rows"));
  }

  @Test
  void aDateIsNoDuration() {
    Frame frame = study("status", "1", "0");
    assertThatThrownBy(() -> IILasso.fit(frame.dataset().withDateTarget(), cox("status").build()))
        .hasMessageContaining("A date is no duration");
    assertThatThrownBy(() -> frame.target(i -> 20190101 + i % 28).fit(cox("status")))
        .hasMessageContaining("A date is no duration");
    assertThat(frame.target(i -> 43000 + 9 * i).fit(cox("status")).notes())
        .anyMatch(note -> note.contains("a spreadsheet's dates"));
  }
}
