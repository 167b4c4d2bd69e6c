package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an evaluation tells the user beside its figures. */
class EvaluationNotesTest {
  private static Options.Builder quick() {
    return Options.builder().threads(1).alpha(0).lambda(0.2, 0.1).folds(3);
  }

  /** Three near-identical rows for each of 20 subjects, whose target is noise. */
  private static Frame replicates() {
    Frame subjects = new Frame(1, 20).noise(12).normal("target");
    Frame frame = new Frame(2, 60);
    for (String name : Frame.names("n", 12)) {
      frame.add(name, i -> subjects.at(name, i / 3) + 0.05 * frame.random.nextGaussian());
    }
    return frame.target(i -> subjects.at("target", i / 3));
  }

  private static List<Note> warnings(List<Note> notes) {
    return notes.stream().filter(note -> note.severity() == Note.Severity.WARNING).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void replicatedSubjectsGetTheWarningOfAFitOnce(boolean hasColumn) {
    Frame frame = hasColumn ? replicates().add("patient", i -> Math.floorDiv(i, 3)) : replicates();
    List<Note> ofFit = warnings(frame.fit(quick().noSignals(true)).remarks());
    assertThat(ofFit).extracting(Note::kind).containsExactly(Note.Kind.SUBJECTS);
    Evaluation evaluation = IILasso.evaluate(frame.dataset(), quick().build(), 5, Progress.NONE);
    assertThat(warnings(evaluation.notes())).isEqualTo(ofFit);
    assertThat(ReportContent.of(evaluation.toReport()).words(Report.Topic.WARNINGS))
        .contains(hasColumn ? "'patient' looks like a subject" : "near-identical");
  }

  @Test
  void subjectsOfOneClassEachShareFoldsSoThatThereIsAnAuc() {
    Frame frame = new Frame(3, 48).noise(2).add("mouse", i -> Math.floorDiv(i, 4));
    frame.target(i -> i / 4 % 2, "no", "yes");
    Evaluation evaluation = IILasso.evaluate(frame.dataset(), quick().subject("mouse").build());
    assertThat(evaluation.folds()).hasSize(6);
    assertThat(evaluation.figure("AUC").orElseThrow().estimate().value()).isBetween(0.0, 1.0);
    assertThat(evaluation.toString()).doesNotContain("Support and", "A dash");
    assertThat(
            IILasso.evaluate(frame.dataset(), quick().subject("mouse").build(), 12, Progress.NONE)
                .toReport())
        .satisfies(
            report ->
                assertThat(ReportContent.of(report).words(Report.Topic.PERFORMANCE))
                    .contains("A dash"));
  }

  @Test
  void aHeldOutClassThatTrainingLacksIsWarnedOf() {
    Frame frame = new Frame(4, 60).noise(2).add("day", i -> i);
    frame.target(i -> i > 55 ? 2 : i % 2, "a", "b", "late");
    assertThat(
            warnings(
                IILasso.evaluate(frame.dataset(), quick().time("day").build(), 3, Progress.NONE)
                    .notes()))
        .anyMatch(
            note -> note.text().contains("1 of 3 outer folds, some held-out rows have a class"));
  }

  @Test
  void aWarningOfTheFoldsIsCountedAndComesBeforeInformation() {
    Frame frame =
        replicates().add("patient", i -> Math.floorDiv(i, 3)).target(i -> i % 2, "no", "yes");
    Options options = quick().subject("patient").lambda(1e-3).maxIterations(1).build();
    Evaluation evaluation = IILasso.evaluate(frame.dataset(), options, 4, Progress.NONE);
    assertThat(evaluation.notes())
        .extracting(Note::severity)
        .isSorted()
        .contains(Note.Severity.INFORMATION);
    assertThat(warnings(evaluation.notes()))
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.kind()).isEqualTo(Note.Kind.CONVERGENCE);
              assertThat(note.text()).contains("4 of 4 outer folds").endsWith("those of fold 1.");
            });
    assertThat(ReportContent.of(evaluation.toReport()).words(Report.Topic.NOTES))
        .contains("20 subjects");
  }

  @Test
  void progressNamesEachFold() {
    List<String> steps = new ArrayList<>();
    IILasso.evaluate(replicates().dataset(), quick().build(), 2, steps::add);
    assertThat(steps.get(0)).startsWith("Fold 1 of 2");
    assertThat(steps.get(steps.size() - 1)).startsWith("Fold 2 of 2");
  }
}
