package org.iilasso.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Equation;
import org.iilasso.Form;
import org.iilasso.ModelKind;
import org.iilasso.Offset;
import org.iilasso.Option;
import org.iilasso.Pool;
import org.iilasso.Role;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.iilasso.Term;
import org.iilasso.Transform;
import org.iilasso.TuningRow;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.family.Families;
import org.iilasso.internal.family.ModelFamily;
import org.iilasso.internal.options.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a model holds. Its lists are immutable.
 *
 * @param settings the options that made it, if they are known
 * @param signals null if support was not worked out
 * @param pools none unless the model is pooled
 * @param survival null unless it is a Cox model
 * @param spreads those of the numeric features that it selects; none in a model of release 1.1.0 or
 *     an earlier one
 */
public record Fitted(
    Core core,
    @Nullable Settings settings,
    @Nullable List<SignalValue> signals,
    List<Pool> pools,
    List<Offset> offsets,
    @Nullable Survival survival,
    List<Spread> spreads,
    Sizes sizes,
    Merits merits) {
  /** Returns a model that has only what format version 1 stores. */
  public static Fitted of(Core core) {
    return new Fitted(
        core, null, null, List.of(), List.of(), null, List.of(), Sizes.NONE, Merits.NONE);
  }

  /** Returns the model as it is saved. */
  public Fitted withoutRows() {
    return new Fitted(
        core, settings, signals, pools, offsets, survival, spreads, sizes, merits.withoutRows());
  }

  /** Returns the form of a row of the tuning table. */
  public Form form(TuningRow row) {
    int at = core.tuning().indexOf(row) - (core.tuning().size() - sizes.forms().size());
    return at < 0 ? Form.SHRUNK : sizes.forms().get(at);
  }

  public Form form() {
    return form(core.chosen());
  }

  public Transform transform() {
    return settings == null ? Transform.NONE : settings.get(Option.TRANSFORM, Transform.class);
  }

  public ModelFamily family() {
    return Families.of(kind());
  }

  public ModelKind kind() {
    return core.kind(survival != null);
  }

  /** Returns the attributes that a prediction reads, ascending. */
  public int[] inputs() {
    return IntStream.concat(
            core.equations().stream()
                .flatMap(each -> each.terms().stream())
                .mapToInt(Term::attribute),
            IntStream.concat(
                offsets.stream().mapToInt(Offset::attribute),
                Stream.ofNullable(survival)
                    .flatMap(cox -> cox.strata().stream())
                    .mapToInt(Survival.Strata::attribute)))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns each equation's value with the offsets. A Cox model's is 0 at the training means. */
  public double[] predictors(Row row) {
    double offset = 0;
    for (Offset column : offsets) {
      offset += column.value(row);
    }
    double[] values = new double[core.equations().size()];
    for (int e = 0; e < values.length; e++) {
      Equation equation = core.equations().get(e);
      values[e] =
          survival == null
              ? equation.value(row) + offset
              : new Equation(equation.name(), offset, equation.terms()).value(row);
    }
    return values;
  }

  /** Returns the number, the index of the most probable class, or the restricted mean time. */
  public double predict(Row row) {
    if (!core.target().isNominal()) {
      double[] predictors = predictors(row);
      return survival == null
          ? family().means(predictors)[0]
          : survival.forRow(row).restrictedMean(predictors[0]);
    }
    double[] probabilities = probabilities(row);
    int best = 0;
    for (int c = 1; c < probabilities.length; c++) {
      best = probabilities[c] > probabilities[best] ? c : best;
    }
    return best;
  }

  /** Returns the probability of each of the target's labels. */
  public double[] probabilities(Row row) {
    double[] present = family().means(predictors(row));
    double[] all = new double[core.target().labels().size()];
    for (int c = 0; c < present.length; c++) {
      all[core.classes().get(c)] = present[c];
    }
    return all;
  }

  /** Returns the role of each attribute that is no predictor, by its index. */
  public Map<Integer, Role> roles() {
    Map<Integer, Role> roles = new TreeMap<>();
    offsets.forEach(offset -> roles.put(offset.attribute(), offset.role()));
    if (settings != null && !settings.roles().isEmpty()) {
      Map<String, Integer> positions = Roles.positions(core.attributes());
      settings
          .roles()
          .forEach(
              (name, role) ->
                  Optional.ofNullable(positions.get(name)).ifPresent(a -> roles.put(a, role)));
    }
    return Collections.unmodifiableMap(roles);
  }
}
