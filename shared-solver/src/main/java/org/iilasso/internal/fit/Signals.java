package org.iilasso.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Form;
import org.iilasso.Link;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Pool;
import org.iilasso.Signal;
import org.iilasso.StandIn;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.model.EffectValue;
import org.iilasso.internal.model.PoolValue;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.penalty.Constraints;
import org.iilasso.internal.signals.Finding;
import org.iilasso.internal.signals.Pooling;
import org.iilasso.internal.state.Solution;
import org.iilasso.internal.text.Text;
import org.iilasso.internal.tuning.GridPoint;
import org.jspecify.annotations.Nullable;

/** The signals and pools of a model in the user's terms. */
final class Signals {
  private final Tuning tuning;
  private final TrainingFold whole;
  private final Observations data;
  private final Schema schema;
  private final GridPoint chosen;
  private final boolean isShrunk;

  Signals(Tuning tuning, Choice choice) {
    this.tuning = tuning;
    chosen = choice.point();
    isShrunk = choice.form() == Form.SHRUNK;
    whole = tuning.whole;
    data = whole.design.data();
    schema = data.schema;
  }

  /** Returns the signals, the best supported first, and notes their caveats. */
  List<SignalValue> of(List<Finding> findings, Notes notes) {
    for (Finding.Doubt doubt : Finding.Doubt.values()) {
      List<Finding.Caveat> caveats =
          findings.stream()
              .flatMap(finding -> finding.caveats().stream())
              .filter(caveat -> caveat.doubt() == doubt)
              .toList();
      if (!caveats.isEmpty()) {
        note(
            notes,
            doubt,
            Text.first(Text.NAMED, caveats.stream().map(this::about).distinct().toList()));
      }
    }
    double[] sizes = new double[schema.attributes().size()];
    for (int t = 0; t < chosen.solution.features.length; t++) {
      int attribute = schema.attributeOf(chosen.solution.features[t]);
      sizes[attribute] = Math.max(sizes[attribute], Math.abs(chosen.solution.values[t]));
    }
    return findings.stream()
        .sorted(
            Comparator.<Finding>comparingDouble(finding -> -finding.support())
                .thenComparingDouble(finding -> -sizes[finding.attribute()]))
        .map(this::signal)
        .toList();
  }

  private String about(Finding.Caveat caveat) {
    String own = Text.quote(schema.attributeName(caveat.attribute()));
    return caveat.cause() == caveat.attribute()
        ? own
        : own + " for " + Text.quote(schema.attributeName(caveat.cause()));
  }

  private static void note(Notes notes, Finding.Doubt doubt, String names) {
    switch (doubt) {
      case ONLY_WITHIN_SUBJECTS ->
          notes.inform(
              Note.Kind.SUBJECTS,
              "The support and the effect of "
                  + names
                  + " come from comparing each subject's rows with each other, as the differences"
                  + " between subjects blur them. The model is fitted to the rows as they are.");
      case REVERSED_WITHIN_SUBJECTS ->
          notes.warn(
              Note.Kind.SUBJECTS,
              "within a subject, the effect of "
                  + names
                  + " has the opposite sign. The reported one comes from the differences between"
                  + " subjects.");
      case FILLS_GAPS ->
          notes.inform(
              Note.Kind.SUPPORT,
              "The evidence for "
                  + names
                  + " comes from rows with missing values, and the complete rows do not bear it"
                  + " out. An attribute can help to predict just by where it is missing, or by"
                  + " making up for another's gaps.");
      case LACKED_BY_A_CLASS ->
          notes.inform(
              Note.Kind.SUPPORT,
              "A whole class has no value of "
                  + names
                  + ". Imputed values stand for that class, so a signal or an effect that compares"
                  + " with it can be an artefact.");
      case ENTANGLED_WITH_GAPS ->
          notes.inform(
              Note.Kind.SUPPORT,
              "The effect of "
                  + names
                  + " may hold part of another signal's, from the rows where that is missing. The"
                  + " complete rows are too few or too alike to tell the two apart.");
      case STANDS_IN_FOR_GAPS ->
          notes.inform(
              Note.Kind.SUPPORT,
              "A signal may only stand in for an attribute whose missing values go with the"
                  + " target, and whose other rows are too few to tell: "
                  + names
                  + ".");
    }
  }

  private SignalValue signal(Finding finding) {
    int attribute = finding.attribute();
    return new SignalValue(
        equation(finding),
        schema.attributeName(attribute),
        data.study.predictors[attribute],
        finding.support(),
        finding.candidates().stream()
            .<Signal.Candidate>map(
                candidate ->
                    new SignalValue.CandidateValue(
                        schema.attributeName(candidate.attribute()),
                        data.study.predictors[candidate.attribute()],
                        candidate.correlation(),
                        candidate.share()))
            .toList(),
        new SignalValue.Detail(
            finding.vectors(),
            finding.isSelected(),
            finding.isSelected() ? null : displacer(attribute),
            finding.estimates().stream().map(this::effect).toList()));
  }

  /** Returns the equation of the attribute's largest coefficient, or else the signal's first. */
  private int equation(Finding finding) {
    Solution solution = chosen.solution;
    return IntStream.range(0, solution.features.length)
        .filter(t -> schema.attributeOf(solution.features[t]) == finding.attribute())
        .boxed()
        .max(Comparator.comparingDouble(t -> Math.abs(solution.values[t])))
        .map(t -> solution.vectors[t])
        .orElse(finding.vectors().get(0));
  }

  private EffectValue effect(Finding.Estimate estimate) {
    int feature = estimate.feature();
    double unit = whole.spec.response.scale;
    List<String> labels = schema.attributes().get(schema.attributeOf(feature)).labels();
    return new EffectValue(
        feature == estimate.reference()
            ? schema.attributeName(schema.attributeOf(feature)) + "=(rare labels)"
            : schema.name(feature),
        labels.isEmpty()
            ? ""
            : labels.get(estimate.reference() < 0 ? 0 : schema.labelOf(estimate.reference())),
        estimate.vector(),
        estimate.value() * unit,
        estimate.low() * unit,
        estimate.high() * unit,
        labels.isEmpty() ? 1 / whole.design.scaling().inverseScale(feature) : 1,
        whole.family.link() != Link.IDENTITY);
  }

  /**
   * Returns the selected feature most correlated with an attribute, if correlation is what keeps
   * that out: the Lasso's penalty alone would let it in, or the pair would break the user's limit.
   */
  private @Nullable StandIn displacer(int attribute) {
    StandIn closest = null;
    for (int j : schema.featuresOf(attribute).toArray()) {
      for (int t : chosen.solution.entries(schema)) {
        int k = chosen.solution.features[t];
        double correlation = whole.design.correlations().between(j, k);
        if (closest == null || Math.abs(correlation) > Math.abs(closest.correlation())) {
          closest = new StandIn(schema.name(k), Math.max(-1, Math.min(1, correlation)));
        }
      }
    }
    boolean byCorrelation =
        closest != null
            && (Math.abs(closest.correlation()) > whole.spec.settings.number(Option.MAX_CORRELATION)
                || (isShrunk
                    && chosen.strength > 0
                    && pull(attribute) > tuning.grid.lambdas[chosen.lambda]));
    return byCorrelation ? closest : null;
  }

  /** Returns the lambda below which the Lasso would add one of an attribute's features. */
  private double pull(int attribute) {
    double pull = 0;
    double[] spread = new double[data.rows()];
    for (double[] residual : whole.evaluate(chosen.solution).residual) {
      whole.design.spread(residual, spread);
      for (int j : schema.featuresOf(attribute).toArray()) {
        Constraints constraints = whole.spec.constraints;
        pull =
            Math.max(
                pull, constraints.pull(j, whole.design.product(j, spread)) / constraints.factor(j));
      }
    }
    return pull;
  }

  List<Pool> describe(Pooling pooling) {
    return pooling.pools().stream()
        .<Pool>map(
            pool ->
                new PoolValue(
                    pool.vector,
                    schema.name(pool.feature),
                    pool.coefficient * whole.spec.response.scale,
                    Arrays.stream(pool.members).mapToObj(schema::name).toList(),
                    new DoubleList(Arrays.stream(pool.weights).map(Math::abs).toArray())))
        .toList();
  }
}
