package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.Option;
import org.iilasso.Toolkit;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.text.Text;

/**
 * What the user should know about how the rows were split, and about rows that may not be
 * independent.
 */
final class StudyNotes {
  private final FitSpec spec;
  private final Observations data;
  private final Resampling resampling;
  private final Toolkit toolkit;
  private final List<String> notes = new ArrayList<>();

  private StudyNotes(FitSpec spec, Resampling resampling, Toolkit toolkit) {
    this.spec = spec;
    this.resampling = resampling;
    this.toolkit = toolkit;
    data = spec.data();
  }

  static List<String> of(FitSpec spec, Resampling resampling, Toolkit toolkit) {
    StudyNotes notes = new StudyNotes(spec, resampling, toolkit);
    notes.event();
    notes.time();
    if (!resampling.splits.isEmpty()) {
      notes.subjects();
      notes.folds();
    }
    return notes.notes;
  }

  private String column(Option role) {
    return Text.quote(spec.settings.text(role));
  }

  private void event() {
    if (!data.study.eventLabel.isEmpty() && !spec.settings.isGiven(Option.POSITIVE)) {
      notes.add(
          "The label "
              + Text.quote(data.study.eventLabel)
              + " of "
              + column(Option.EVENT)
              + " was taken as the event, and the other as censored. If that is wrong, name the"
              + " event's label with "
              + toolkit.name(Option.POSITIVE)
              + ".");
    }
  }

  private void time() {
    if (!spec.settings.isGiven(Option.TIME)) {
      return;
    }
    if (!resampling.splits.isEmpty()) {
      notes.add(
          "Validation went forward by "
              + column(Option.TIME)
              + ": of "
              + (resampling.splits.size() + 1)
              + " blocks of rows, each but the first was predicted from earlier rows only."
              + (resampling.sharesSubjects
                  ? " Subjects recur over time, so the loss is that for later rows of known"
                      + " subjects."
                  : ""));
    }
    if (!spec.settings.isOn(Option.NO_SIGNALS)) {
      notes.add(
          "Support is left out, because it assumes independent rows, and rows in time order seldom"
              + " are.");
    }
  }

  private void subjects() {
    int count = resampling.clusters.count();
    if (spec.settings.isGiven(Option.SUBJECT)) {
      notes.add(
          "The rows are from "
              + Text.count(count, "subject")
              + " ("
              + column(Option.SUBJECT)
              + "). "
              + (resampling.sharesSubjects ? "Standard" : "Each stayed in one fold, and standard")
              + " errors count subjects, not rows. Support and effects allow for how alike the rows"
              + " of a subject are.");
    } else if (!spec.settings.isGiven(Option.TIME)) {
      if (count < data.rows()) {
        notes.add(
            "The data repeats "
                + Text.count(data.rows() - count, "row")
                + " exactly. Cross-validation kept each row with its copies.");
      }
      String risk = " Rows of one subject in different folds make noise look predictable.";
      SubjectClues clues = new SubjectClues(spec, resampling.clusters);
      Optional<String> column = clues.column();
      if (column.isPresent()) {
        notes.add(
            "Warning: "
                + Text.quote(column.get())
                + " looks like a subject, with several rows each."
                + risk
                + " If it is one, name it with "
                + toolkit.name(Option.SUBJECT)
                + ".");
      } else if (clues.hasNearCopies()) {
        notes.add(
            "Warning: the rows come in near-identical sets, as replicates do."
                + risk
                + " Add a column that tells the sets apart, and name it with "
                + toolkit.name(Option.SUBJECT)
                + ".");
      }
    }
  }

  private void folds() {
    int asked = spec.settings.count(Option.FOLDS);
    int used = resampling.splits.size();
    int count = resampling.clusters.count();
    if (used != asked && !spec.settings.isGiven(Option.TIME)) {
      String cause =
          used != count
              ? "the smaller classes have too few rows"
              : spec.settings.isGiven(Option.SUBJECT)
                  ? "each subject is one fold"
                  : "there are only " + used + (count < data.rows() ? " distinct" : "") + " rows";
      notes.add(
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
      notes.add(
          "A single row has the class "
              + Text.some(single)
              + ". The fold that holds it out cannot learn that class, so the row is not scored.");
    }
  }
}
