package org.iilasso.report.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.iilasso.Effect;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Offset;
import org.iilasso.Pool;
import org.iilasso.Scale;
import org.iilasso.Signal;
import org.iilasso.Term;

/**
 * The rows of one equation in the CSV export. A feature has one row, so that a reader may look its
 * coefficient up by name. If it is a candidate of several signals, the row has the one that gives
 * it most support.
 */
final class FeatureRows {
  static final List<String> COLUMNS =
      List.of(
          "equation",
          "feature",
          "coefficient",
          "standardised",
          "mean",
          "if_missing",
          "signal",
          "support",
          "share",
          "pool",
          "pool_weight",
          "hazard_ratio",
          "signal_in_model",
          "effect",
          "effect_low",
          "effect_high",
          "effect_against",
          "transform");

  private record Claim(Signal signal, Signal.Candidate candidate) {
    double merit() {
      return signal.support() * candidate.share();
    }
  }

  private record Estimate(Signal signal, Effect effect) {}

  private final Model model;
  private final int equation;
  private final Map<String, Signal> signals = new HashMap<>();
  private final Map<String, Claim> claims = new LinkedHashMap<>();
  private final Map<String, Estimate> effects = new LinkedHashMap<>();
  private final Map<String, Pool> pools = new HashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final List<Map<String, String>> rows = new ArrayList<>();

  private FeatureRows(Model model, int equation) {
    this.model = model;
    this.equation = equation;
    for (Signal signal : model.signals()) {
      if (signal.equation() == equation || signal.equations().contains(equation)) {
        signals.put(signal.name(), signal);
        signal.effects().stream()
            .filter(effect -> effect.equation() == equation)
            .forEach(effect -> effects.put(effect.name(), new Estimate(signal, effect)));
        for (Signal.Candidate candidate : signal.candidates()) {
          claims.merge(
              candidate.name(),
              new Claim(signal, candidate),
              (first, later) -> later.merit() > first.merit() ? later : first);
        }
      }
    }
    model.pools().stream()
        .filter(pool -> pool.equation() == equation)
        .forEach(pool -> pool.members().forEach(member -> pools.put(member, pool)));
  }

  /** Returns a cell for each of the columns. */
  static List<List<String>> of(Model model, int equation) {
    FeatureRows table = new FeatureRows(model, equation);
    table.fill();
    return table.rows.stream()
        .map(row -> COLUMNS.stream().map(column -> row.getOrDefault(column, "")).toList())
        .toList();
  }

  private void fill() {
    if (model.kind() != ModelKind.COX) {
      add("(intercept)", model.equations().get(equation).intercept());
    }
    for (Offset offset : model.offsets()) {
      add((offset.isExposure() ? "(log exposure: " : "(offset: ") + offset.name() + ")", 1);
    }
    model.equations().get(equation).terms().forEach(this::addTerm);
    claims.forEach(
        (name, claim) -> {
          if (!listed.contains(name)) {
            addUnselected(name, claim);
          }
        });
    effects.forEach(
        (name, estimate) -> {
          if (!listed.contains(name)) {
            addUnselected(name, new Claim(estimate.signal, estimate.signal.candidates().get(0)));
          }
        });
  }

  private void addUnselected(String name, Claim claim) {
    Map<String, String> row = add(name, 0);
    row.put("standardised", Double.toString(0));
    describe(row, claim);
  }

  private Map<String, String> add(String feature, double coefficient) {
    Map<String, String> row = new HashMap<>();
    row.put("equation", SpreadsheetText.of(model.equations().get(equation).name()));
    row.put("feature", SpreadsheetText.of(feature));
    row.put("coefficient", Double.toString(coefficient));
    Estimate estimate = effects.get(feature);
    if (estimate != null) {
      row.put("effect", Double.toString(estimate.effect.value()));
      row.put("effect_low", Double.toString(estimate.effect.low()));
      row.put("effect_high", Double.toString(estimate.effect.high()));
      row.put("effect_against", SpreadsheetText.of(estimate.effect.reference()));
    }
    listed.add(feature);
    rows.add(row);
    return row;
  }

  /** An indicator has the signal of its whole attribute. */
  private void addTerm(Term term) {
    Map<String, String> row = add(term.name(), term.coefficient());
    row.put("standardised", Double.toString(term.standardised()));
    row.put("mean", Double.toString(term.mean()));
    row.put("if_missing", Double.toString(term.imputed()));
    if (!term.scale().equals(Scale.NONE)) {
      row.put("transform", term.scale().transform().name().toLowerCase(Locale.ROOT));
    }
    String attribute = model.attributes().get(term.attribute()).name();
    listed.add(attribute);
    Claim claim = claims.getOrDefault(term.name(), claims.get(attribute));
    Signal own = signals.getOrDefault(term.name(), signals.get(attribute));
    if (claim != null) {
      describe(row, claim);
    } else if (own != null) {
      describe(row, own);
    }
    Pool pool = pools.get(term.name());
    if (pool != null) {
      row.put("pool", SpreadsheetText.of(pool.name()));
      row.put("pool_weight", pool.weights().get(pool.members().indexOf(term.name())).toString());
    }
    if (model.kind() == ModelKind.COX) {
      row.put("hazard_ratio", Double.toString(Math.exp(term.coefficient())));
    }
  }

  private void describe(Map<String, String> row, Claim claim) {
    describe(row, claim.signal());
    row.put("share", Double.toString(claim.candidate().share()));
  }

  private void describe(Map<String, String> row, Signal signal) {
    row.put("signal", SpreadsheetText.of(signal.name()));
    row.put("support", Double.toString(signal.support()));
    row.put("signal_in_model", Boolean.toString(signal.isInModel()));
  }
}
