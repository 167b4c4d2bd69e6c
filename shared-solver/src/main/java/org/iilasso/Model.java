package org.iilasso;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.iilasso.internal.format.Deserialisation;
import org.iilasso.internal.format.ModelFormat;
import org.iilasso.internal.model.CohortCheck;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.report.ModelReport;
import org.iilasso.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model. It is immutable, and safe to share between threads. {@link #toString} is its
 * report. Its stored form holds no training rows; until it is stored, it has a few columns of some
 * to draw.
 */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient Fitted fitted;

  Model(Fitted fitted) {
    this.fitted = fitted;
  }

  /**
   * Reads what {@link #toBytes} wrote, in this release or an earlier one.
   *
   * @throws IllegalArgumentException if the bytes are damaged, or from a later release
   */
  public static Model fromBytes(byte[] bytes) {
    return new Model(ModelFormat.read(bytes));
  }

  /** Returns the whole model in its versioned, checksummed stored form. */
  public byte[] toBytes() {
    return ModelFormat.write(fitted.withoutRows());
  }

  /**
   * Returns the stored form with every {@link Scatter}, to hand the model to a viewer. Those hold
   * values of training rows, so save {@link #toBytes} instead.
   */
  public byte[] toBytesWithScatters() {
    return ModelFormat.write(fitted);
  }

  /**
   * Returns the predicted number, the index of the most probable class, or for a Cox model the
   * restricted mean survival time.
   */
  public double predict(Row row) {
    return fitted.predict(checked(row));
  }

  /** Returns the predicted number, or the index of the most probable class, for a dense row. */
  public double predict(double[] row) {
    return predict(Row.dense(row));
  }

  /**
   * Returns the two ends of an interval that holds a row's number or count with some probability.
   * It comes from the held-out residuals, and so holds on average over rows like the training rows.
   *
   * @param level the probability, above 0 and below 1
   * @throws IllegalStateException if the model has none, as {@link #whyNoIntervals} tells
   *     beforehand
   */
  public double[] interval(Row row, double level) {
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "The level of an interval is "
              + level
              + ", but must be above 0 and below 1, such as 0.9.");
    }
    Optional<String> reason = whyNoIntervals();
    if (reason.isPresent()) {
      throw new IllegalStateException(reason.get());
    }
    return fitted.merits().margins().around(kind(), predict(row), level);
  }

  /** Returns why the model has no {@link #interval}, or nothing if it has. */
  public Optional<String> whyNoIntervals() {
    if (!fitted.merits().margins().quantiles().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The model has no prediction intervals: "
            + (target().isNominal() || kind() == ModelKind.COX
                ? "they are for a target that is a number or a count."
                : "they come from at least ten held-out rows, so it must be cross-validated, and"
                    + " fitted by release 1.2.0 or a later one."));
  }

  /**
   * Returns how well it predicts held-out rows, corrected for its having been chosen on them. That
   * is absent without cross-validation, and from a model of release 1.1.0 or an earlier one.
   */
  public Optional<Performance> performance() {
    return Optional.ofNullable(fitted.merits().performance());
  }

  /**
   * Returns the likeliest candidate of each of up to 20 well-supported signals against the target.
   * A saved model does not keep them.
   */
  public List<Scatter> scatters() {
    return fitted.merits().scatters();
  }

  /**
   * Returns the probability of each of the target's labels. A label without training rows has
   * probability 0.
   */
  public double[] probabilities(Row row) {
    requireClasses();
    return fitted.probabilities(checked(row));
  }

  private void requireClasses() {
    if (!target().isNominal()) {
      throw new IllegalStateException(
          "The target '" + target().name() + "' is numeric, and has no classes.");
    }
  }

  /** Returns the probability of each of the target's labels for a dense row. */
  public double[] probabilities(double[] row) {
    return probabilities(Row.dense(row));
  }

  /**
   * Returns the most probable label.
   *
   * @throws IllegalStateException if the target is numeric
   */
  public String predictLabel(Row row) {
    requireClasses();
    return target().labels().get((int) predict(row));
  }

  /** Returns the most probable label for a dense row. */
  public String predictLabel(double[] row) {
    return predictLabel(Row.dense(row));
  }

  /**
   * Returns a Cox model's risk score: the logarithm of the row's hazard over that of a row with
   * every feature at its training mean, with any offset.
   *
   * @throws IllegalStateException if it is no Cox model
   */
  public double riskScore(Row row) {
    cox();
    return fitted.predictors(checked(row))[0];
  }

  /**
   * Returns the probability that a row is free of the event beyond each of {@link Survival#times}.
   *
   * @throws IllegalStateException if it is no Cox model
   */
  public double[] survivalCurve(Row row) {
    double score = riskScore(row);
    Survival own = cox().forRow(row);
    return cox().times().stream().mapToDouble(time -> own.probability(score, time)).toArray();
  }

  /**
   * Compares new rows, as a group, with the training rows. It warns if the model's features are
   * shifted or scaled beyond what another mix of classes could explain, as when a cohort was
   * measured or normalised in another way. A handful of rows shows only a gross change, and so does
   * a model that release 1.1.0 or an earlier one saved.
   */
  public List<Note> checkCohort(List<Row> rows) {
    return CohortCheck.of(fitted, rows.stream().map(this::checked).toList());
  }

  private Survival cox() {
    return survival()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The model of '"
                        + target().name()
                        + "' is no Cox model, and has no survival times."));
  }

  private Row checked(Row row) {
    String misfit = row.raw().misfit(attributes().size());
    if (misfit != null) {
      throw new IllegalArgumentException("The row " + misfit + ".");
    }
    return row;
  }

  /**
   * Returns the attributes of a row, selected or not, with those that have a role. A subject or an
   * ignored column has one made-up label in place of its own.
   */
  public List<Attribute> attributes() {
    return fitted.core().attributes();
  }

  /**
   * Returns the indices of the attributes that a prediction reads, ascending: the selected ones,
   * offsets and strata.
   */
  public int[] inputs() {
    return fitted.inputs();
  }

  /**
   * Returns how its coefficients came about. Unless it is shrunk, its alpha and lambda are those of
   * the model that it was made from.
   */
  public Form form() {
    return fitted.form();
  }

  /** Returns the same for a row of {@link #tuning}. */
  public Form form(TuningRow row) {
    return fitted.form(row);
  }

  /**
   * Returns what smaller models would cost, from the smallest up to this one. There are none
   * without cross-validation, or in a model of release 1.1.0 or an earlier one.
   */
  public List<Panel> panels() {
    return fitted.sizes().panels();
  }

  /** Returns the target. */
  public Attribute target() {
    return fitted.core().target();
  }

  /** Returns the role of each attribute that is no predictor, by its index. */
  public Map<Integer, Role> roles() {
    return fitted.roles();
  }

  /** Returns what kind of regression it is. */
  public ModelKind kind() {
    return fitted.kind();
  }

  /** Returns how the equations give a prediction. */
  public Link link() {
    return fitted.core().link();
  }

  /**
   * Returns the indices of the target's labels that had training rows. {@link Link#LOGIT} models
   * the second; {@link Link#SOFTMAX} has an equation for each.
   */
  public List<Integer> classes() {
    return fitted.core().classes();
  }

  /** Returns the equations. */
  public List<Equation> equations() {
    return fitted.core().equations();
  }

  /**
   * Returns for each attribute its largest absolute standardised coefficient over its features and
   * the equations: exactly 0 unless it is selected.
   */
  public double[] importance() {
    double[] importance = new double[attributes().size()];
    for (Equation equation : equations()) {
      for (Term term : equation.terms()) {
        importance[term.attribute()] =
            Math.max(importance[term.attribute()], Math.abs(term.standardised()));
      }
    }
    return importance;
  }

  /**
   * Returns a signal for each selected attribute, and for each well-supported one that the model
   * leaves out, the best supported first. A feature that a penalty factor of 0 keeps in the model
   * has none. The list is empty unless the model {@link #hasSupport}.
   */
  public List<Signal> signals() {
    List<SignalValue> signals = fitted.signals();
    return signals == null ? List.of() : List.copyOf(signals);
  }

  /**
   * Returns whether support was worked out. It is not under {@link Option#NO_SIGNALS} or {@link
   * Option#TIME}, nor in a model that release 1.0.0 saved.
   */
  public boolean hasSupport() {
    return fitted.signals() != null;
  }

  /**
   * Returns for each attribute its largest product of support and share over the signals: exactly 0
   * unless it is a candidate.
   */
  public double[] support() {
    double[] support = new double[attributes().size()];
    for (Signal signal : signals()) {
      for (Signal.Candidate candidate : signal.candidates()) {
        support[candidate.attribute()] =
            Math.max(support[candidate.attribute()], signal.support() * candidate.share());
      }
    }
    return support;
  }

  /**
   * Returns a pool for each selected feature, by equation and falling importance; none unless
   * {@link Option#POOL} is above 1.
   */
  public List<Pool> pools() {
    return fitted.pools();
  }

  /** Returns the columns that a prediction adds to the equation's value. */
  public List<Offset> offsets() {
    return fitted.offsets();
  }

  /** Returns the baseline hazard, concordance and risk groups of a Cox model. */
  public Optional<Survival> survival() {
    return Optional.ofNullable(fitted.survival());
  }

  /** Returns the number of selected attributes, with every member of a pool. */
  public int size() {
    return fitted.core().chosen().size();
  }

  /**
   * Returns the options that made the model, with the default number of threads. They are absent
   * from a model that release 1.0.0 saved, or that used an option which this release does not know.
   */
  public Optional<Options> options() {
    return Optional.ofNullable(fitted.settings()).map(Options::new);
  }

  /** Returns the penalty. */
  public Penalty penalty() {
    return fitted.core().method().penalty();
  }

  /** Returns alpha, which is 0 under a baseline penalty. */
  public double alpha() {
    return penalty() == Penalty.IILASSO ? fitted.core().chosen().strength() : 0;
  }

  /** Returns gamma, which is 0 under a penalty that has none. */
  public double gamma() {
    return penalty() == Penalty.IILASSO ? 0 : fitted.core().chosen().strength();
  }

  /** Returns lambda. */
  public double lambda() {
    return fitted.core().chosen().lambda();
  }

  /** Returns the cross-validated loss, or NaN if there was no cross-validation. */
  public double cvLoss() {
    return fitted.core().chosen().loss();
  }

  /** Returns what the cross-validated losses measure, in words. */
  public String cvLossName() {
    return ModelReport.lossName(fitted);
  }

  /**
   * Returns the largest absolute correlation between two features of one equation, leaving out
   * indicators of one attribute; 0 if there is no pair. A pool counts as one feature.
   */
  public double maxCorrelation() {
    return fitted.core().chosen().maxCorrelation();
  }

  /** Returns the mean absolute correlation over the same pairs as {@link #maxCorrelation}. */
  public double meanCorrelation() {
    return fitted.core().meanCorrelation();
  }

  /**
   * Returns the largest violation of the stationarity conditions over all features, relative to the
   * standard deviation of a numeric target.
   */
  public double violation() {
    return fitted.core().violation();
  }

  /** Returns whether the violation is within the tolerance. If not, a note says so too. */
  public boolean converged() {
    return fitted.core().converged();
  }

  /** Returns what the user should know about the data and the fit, a sentence or two each. */
  public List<String> notes() {
    return remarks().stream().map(Note::toString).toList();
  }

  /** Returns the same notes with their severities and kinds, the most serious first. */
  public List<Note> remarks() {
    return fitted.core().notes();
  }

  /** Returns a row for each alpha that was tried, the Lasso's first. */
  public List<TuningRow> tuning() {
    return fitted.core().tuning();
  }

  /** Returns the path for each row of {@link #tuning}. */
  public List<Curve> curves() {
    return fitted.core().curves();
  }

  /** Returns the correlations of each equation's features. */
  public List<CorrelationMap> correlations() {
    return fitted.core().correlations();
  }

  /** Returns the same for the model in the Lasso's row of {@link #tuning}. */
  public List<CorrelationMap> lassoCorrelations() {
    return fitted.core().lassoCorrelations();
  }

  /** Returns the gist in one line. */
  public String summary() {
    return ModelReport.summary(fitted);
  }

  /**
   * Returns the report with coefficients to so many decimal places. One that would then print as 0
   * keeps its significant digits.
   */
  public String report(int decimalPlaces) {
    if (decimalPlaces < 0) {
      throw new IllegalArgumentException(
          "The number of decimal places is " + decimalPlaces + ", but cannot be negative.");
    }
    return ModelReport.of(fitted, value -> Text.decimals(value, decimalPlaces)).toString();
  }

  /** Returns the report: signals, features, stand-ins, the tuning table and notes. */
  @Override
  public String toString() {
    return toReport().toString();
  }

  /** Returns the content of that report, for another layout. */
  public Report toReport() {
    return ModelReport.of(fitted);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model model && fitted.withoutRows().equals(model.fitted.withoutRows());
  }

  @Override
  public int hashCode() {
    return equations().hashCode();
  }

  Fitted fitted() {
    return fitted;
  }

  private Object writeReplace() {
    return new Stored(toBytes());
  }

  /** Java serialisation carries the stored form, so that there is one format to keep. */
  private static final class Stored implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;

    Stored(byte[] bytes) {
      this.bytes = bytes;
    }

    private Object readResolve() throws InvalidObjectException {
      return Deserialisation.resolve(() -> fromBytes(bytes));
    }
  }
}
