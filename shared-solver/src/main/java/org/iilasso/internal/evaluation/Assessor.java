package org.iilasso.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.Assessment;
import org.iilasso.Attribute;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.iilasso.internal.data.EventCoding;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.family.Families;
import org.iilasso.internal.fit.Notes;
import org.iilasso.internal.math.Quantiles;
import org.iilasso.internal.model.CohortCheck;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.performance.Judge;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.performance.Truth;
import org.iilasso.internal.split.Batches;
import org.iilasso.internal.split.Clusters;
import org.iilasso.internal.split.Split;
import org.iilasso.internal.text.Text;

/** Scores a finished model on another cohort. */
public final class Assessor {
  /** With fewer rows of a class, events or subjects than this, intervals are rough. */
  private static final int FEW = 10;

  private final Fitted fitted;
  private final Map<String, Integer> positions;
  private final Notes notes = new Notes();
  private final Observations data;
  private final List<Row> rows;

  private Assessor(Fitted fitted, Observations given) {
    this.fitted = fitted;
    positions = Roles.positions(given.schema.attributes());
    rows = IntStream.range(0, given.rows()).mapToObj(rows(given)).toList();
    Settings settings = settings(given);
    data = Roles.apply(relabelled(given), settings);
    if (!data.target.isNominal()) {
      // This refuses a negative count or time, and an entry that is not before its time.
      Families.of(fitted.kind()).respond(data, data.weights, settings);
    }
  }

  public static Assessment assess(Fitted fitted, Observations cohort) {
    if (cohort.rows() < 2) {
      throw new IllegalArgumentException("A cohort needs at least two rows with a target.");
    }
    return new Assessor(fitted, cohort).assess();
  }

  /** Returns the model's options, without the roles that the cohort need not have and lacks. */
  private Settings settings(Observations given) {
    Settings settings = Objects.requireNonNullElse(fitted.settings(), Settings.defaults());
    if (fitted.survival() != null && !settings.isGiven(Option.EVENT)) {
      throw new IllegalArgumentException("The model does not say which column holds its event.");
    }
    if (settings.isGiven(Option.SUBJECT)) {
      Integer at = positions.get(settings.text(Option.SUBJECT));
      if (at == null || Arrays.stream(given.values(at)).distinct().count() == 1) {
        notes.warn(
            Note.Kind.SUBJECTS,
            (at == null
                    ? "the cohort lacks the subject "
                    : "the cohort has one value of the subject ")
                + Text.quote(settings.text(Option.SUBJECT))
                + ", so its rows count as independent. If they are not, the intervals are too"
                + " narrow.");
        settings = settings.with(Option.SUBJECT, "");
      }
    }
    if (!positions.containsKey(settings.text(Option.TIME))) {
      settings = settings.with(Option.TIME, "");
    }
    return settings.with(Option.IGNORE, Settings.defaults().get(Option.IGNORE, Object.class));
  }

  /** Returns what gives the cohort's rows as the model takes them. */
  private IntFunction<Row> rows(Observations given) {
    int[] inputs = fitted.inputs();
    double[][] columns =
        Arrays.stream(inputs).mapToObj(a -> column(given, a)).toArray(double[][]::new);
    return i -> Row.sparse(inputs, Arrays.stream(columns).mapToDouble(x -> x[i]).toArray());
  }

  private double[] column(Observations given, int input) {
    Attribute trained = fitted.core().attributes().get(input);
    Integer at = positions.get(trained.name());
    if (at == null) {
      throw new IllegalArgumentException(
          "The model needs the attribute "
              + Text.quote(trained.name())
              + ", which the cohort lacks.");
    }
    return recoded(given.values(at), given.schema.attributes().get(at), trained);
  }

  /** A label that training did not have gets an index beyond its labels. */
  private static double[] recoded(double[] values, Attribute given, Attribute trained) {
    if (given.isNominal() != trained.isNominal()) {
      throw new IllegalArgumentException(
          Text.quote(given.name())
              + (given.isNominal()
                  ? " has labels, but had numbers"
                  : " has numbers, but had labels")
              + " in training.");
    }
    int[] codes =
        given.labels().stream()
            .mapToInt(trained.labels()::indexOf)
            .map(code -> code < 0 ? trained.labels().size() : code)
            .toArray();
    return codes.length == 0
        ? values
        : Arrays.stream(values)
            .map(value -> Double.isNaN(value) ? value : codes[(int) value])
            .toArray();
  }

  private Observations relabelled(Observations given) {
    Attribute target = fitted.core().target();
    List<Integer> known = fitted.core().classes();
    double[] targets = recoded(given.targets, given.target, target);
    for (int i = 0; i < targets.length && target.isNominal(); i++) {
      if (!known.contains((int) targets[i])) {
        throw new IllegalArgumentException(
            "Row "
                + (given.sourceRows[i] + 1)
                + " has the class "
                + Text.quote(given.target.labels().get((int) given.targets[i]))
                + ", which the model was not trained on. It knows "
                + Text.first(
                    FEW, known.stream().map(target.labels()::get).map(Text::quote).toList())
                + ".");
      }
    }
    return given.with(target, targets);
  }

  private Assessment assess() {
    Clusters clusters = Clusters.of(data);
    Truth truth =
        new Truth(
            data,
            fitted.family(),
            fitted.core().classes().stream().mapToInt(label -> label).toArray(),
            List.of(Split.holdingOut(data.rows())),
            Batches.of(data.study, clusters.rows()));
    Judge judge = Judge.ofCohort(truth, truth.ofModel(i -> fitted.predictors(rows.get(i))));
    Survival survival = fitted.survival();
    PerformanceValue performance =
        survival == null ? judge.performance() : calibrated(judge, survival);
    notes.addAll(CohortCheck.of(fitted, rows));
    noteSize(clusters);
    String events = events();
    return new AssessmentValue(fitted, performance, events, notes.list());
  }

  /** Calibrates at the median time of the cohort's events, as far as the training's times go. */
  private PerformanceValue calibrated(Judge judge, Survival survival) {
    double[] times =
        IntStream.range(0, data.rows())
            .filter(i -> data.study.events[i] > 0)
            .mapToDouble(i -> data.targets[i])
            .sorted()
            .toArray();
    double median = Quantiles.of(times, 0.5);
    double time = Math.min(survival.horizon(), median);
    if (median > survival.horizon()) {
      notes.warn(
          Note.Kind.COHORT,
          "most of the cohort's events come after the longest training time, "
              + Text.brief(survival.horizon(), 4)
              + ". Check that both have one unit.");
    }
    return judge.performance(
        rows.stream()
            .mapToDouble(
                row -> 1 - survival.forRow(row).probability(fitted.predictors(row)[0], time))
            .toArray(),
        time);
  }

  private String events() {
    EventCoding coding = data.study.coding;
    Survival survival = fitted.survival();
    if (coding == null || survival == null) {
      return "";
    }
    if (!survival.event().isEmpty() && !survival.event().equals(coding.description)) {
      notes.warn(
          Note.Kind.TARGET,
          "the event is read as "
              + Text.name(coding.description)
              + ", but was "
              + Text.name(survival.event())
              + " in training. Check that both mean the same.");
    }
    return "It has "
        + Text.count((long) Arrays.stream(data.study.events).sum(), "event")
        + " ("
        + Text.name(coding.description)
        + ").";
  }

  private void noteSize(Clusters clusters) {
    if (data.origin.unlabelled() > 0) {
      notes.inform(
          Note.Kind.TARGET,
          "Left out for having no target: " + Text.count(data.origin.unlabelled(), "row") + ".");
    }
    int[] sizes = Arrays.stream(data.classSizes()).filter(size -> size > 0).toArray();
    if (sizes.length == 1) {
      notes.warn(Note.Kind.TARGET, "all the rows have one class, so there is no AUC.");
    } else if (clusters.rows().count() < FEW
        || (sizes.length == 2 && Math.min(sizes[0], sizes[1]) < FEW)
        || (data.study.coding != null && Arrays.stream(data.study.events).sum() < FEW)) {
      notes.advise(
          Note.Kind.COHORT,
          "With fewer than "
              + FEW
              + " subjects, events or rows of a class, the intervals are rough.");
    }
  }
}
