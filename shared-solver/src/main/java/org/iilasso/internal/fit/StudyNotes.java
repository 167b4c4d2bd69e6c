package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.EventCoding;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.split.Clusters;
import org.iilasso.internal.text.Text;

/**
 * What the user should know about how the rows were split, and about rows that may not be
 * independent.
 */
final class StudyNotes {
  /** In a spreadsheet's days. */
  private static final double YEAR_1990 = 32_874;

  private static final double YEAR_2040 = 51_136;

  private final FitSpec spec;
  private final Observations data;
  private final Resampling resampling;
  private final Toolkit toolkit;
  private final Notes notes;

  private StudyNotes(Notes notes, FitSpec spec, Resampling resampling) {
    this.notes = notes;
    this.spec = spec;
    this.resampling = resampling;
    toolkit = spec.data().origin.toolkit();
    data = spec.data();
  }

  static void write(Notes notes, FitSpec spec, Resampling resampling) {
    StudyNotes writer = new StudyNotes(notes, spec, resampling);
    writer.event();
    writer.time();
    if (!resampling.splits.isEmpty()) {
      writer.subjects();
      writer.folds();
    }
  }

  private String column(Option role) {
    return Text.quote(spec.settings.text(role));
  }

  private void event() {
    EventCoding coding = data.study.coding;
    if (coding == null) {
      return;
    }
    String event = Text.quote(coding.value) + " in " + column(Option.EVENT);
    if (coding.wasInferred) {
      notes.inform(
          Note.Kind.TARGET,
          event
              + " was taken as the event, and any other value as censored. If that is wrong, name"
              + " the event's value with "
              + toolkit.name(Option.POSITIVE)
              + ".");
    }
    if (Arrays.stream(data.targets).allMatch(time -> time > YEAR_1990 && time < YEAR_2040)) {
      notes.warn(
          Note.Kind.TARGET,
          "the times in "
              + Text.quote(data.target.name())
              + " look like a spreadsheet's dates, and a date is no duration. If they are dates,"
              + " subtract the start of each row's follow-up.");
    }
    if (coding.others.size() > 1) {
      notes.inform(
          Note.Kind.TARGET,
          "Only "
              + event
              + " is the event; "
              + Text.some(coding.others)
              + " count as censored. The hazard ratios are those of that cause. Where other events"
              + " compete with it, the curves and predicted times overstate how often it happens.");
    }
    double skipped = coding.censoredAmongUnlabelled * data.origin.unlabelled();
    double kept = data.rows() - Vectors.sum(data.study.events);
    double skippedEvents = data.origin.unlabelled() - skipped;
    boolean lacksCensored = skipped > kept && skippedEvents < data.rows() - kept;
    if (lacksCensored || (skippedEvents > data.rows() - kept && skipped < kept)) {
      notes.warn(
          Note.Kind.TARGET,
          "most of the "
              + (lacksCensored ? "censored rows" : "events")
              + " have no value of "
              + Text.quote(data.target.name())
              + " and were skipped, which biases the model. A censored row needs the time of its"
              + " last follow-up, and an event its own time, in that one column.");
    }
  }

  private void time() {
    if (!spec.settings.isGiven(Option.TIME)) {
      return;
    }
    if (!resampling.splits.isEmpty()) {
      notes.inform(
          Note.Kind.FOLDS,
          "Validation went forward by "
              + column(Option.TIME)
              + ", in "
              + (resampling.splits.size() + resampling.barren + 1)
              + " blocks of rows. Each row that was predicted had only earlier blocks to learn"
              + " from."
              + (resampling.sharesSubjects
                  ? " Subjects recur over time, so the loss is that for later rows of known"
                      + " subjects."
                  : ""));
    }
    if (resampling.barren > 0) {
      notes.warn(
          Note.Kind.FOLDS,
          "the target does not vary in the first "
              + Text.count(resampling.barren, "block")
              + " of rows, so validation rests on the last "
              + Text.count(
                  resampling.splits.stream().mapToInt(split -> split.heldOut.length).sum(), "row")
              + " alone.");
    }
    if (!spec.settings.isOn(Option.NO_SIGNALS)) {
      notes.inform(
          Note.Kind.FOLDS,
          "Support is left out, because it assumes independent rows, and rows in time order seldom"
              + " are.");
    }
  }

  private void subjects() {
    int count = resampling.clusters.rows().count();
    if (spec.settings.isGiven(Option.SUBJECT)) {
      notes.inform(
          Note.Kind.SUBJECTS,
          "The rows are from "
              + Text.count(count, "subject")
              + " ("
              + column(Option.SUBJECT)
              + "). "
              + (resampling.sharesSubjects ? "Standard" : "Each stayed in one fold, and standard")
              + " errors count subjects, not rows."
              + (spec.settings.weighsSignals()
                  ? " Support and effects allow for how alike the rows of a subject are."
                  : ""));
    } else if (!spec.settings.isGiven(Option.TIME)) {
      if (resampling.clusters.reason() == Clusters.Reason.COPIES) {
        notes.inform(
            Note.Kind.SUBJECTS,
            "The data repeats "
                + Text.count(data.rows() - count, "row")
                + " exactly. Cross-validation kept each row with its copies.");
      }
      String risk = " Rows of one subject in different folds make noise look predictable.";
      SubjectClues clues = new SubjectClues(spec, resampling.clusters.rows());
      Optional<String> column = clues.column();
      if (column.isPresent()) {
        notes.warn(
            Note.Kind.SUBJECTS,
            Text.quote(column.get())
                + " looks like a subject, with several rows each."
                + risk
                + " If it is one, name it with "
                + toolkit.name(Option.SUBJECT)
                + ".");
      } else if (clues.hasNearCopies()) {
        notes.warn(
            Note.Kind.SUBJECTS,
            "the rows come in near-identical sets, as replicates do."
                + risk
                + " Add a column that tells the sets apart, and name it with "
                + toolkit.name(Option.SUBJECT)
                + ".");
      }
    }
  }

  private void folds() {
    int asked = resampling.wanted;
    int used = resampling.splits.size();
    int count = resampling.clusters.rows().count();
    if (used != asked && !spec.settings.isGiven(Option.TIME)) {
      String cause =
          used != count
              ? "the smaller classes have too few rows"
              : spec.settings.isGiven(Option.SUBJECT)
                  ? "each subject is one fold"
                  : "there are only " + used + (count < data.rows() ? " distinct" : "") + " rows";
      notes.inform(
          Note.Kind.FOLDS,
          "Cross-validation used "
              + used
              + " folds instead of "
              + asked
              + ", because "
              + cause
              + ".");
    }
    int[] sizes = data.classSizes();
    List<String> single =
        IntStream.range(0, sizes.length)
            .filter(c -> sizes[c] == 1)
            .mapToObj(data.target.labels()::get)
            .toList();
    if (!single.isEmpty()) {
      notes.inform(
          Note.Kind.FOLDS,
          "A single row has the class "
              + Text.some(single)
              + ". The fold that holds it out cannot learn that class, so tuning does not score the"
              + " row.");
    }
  }
}
