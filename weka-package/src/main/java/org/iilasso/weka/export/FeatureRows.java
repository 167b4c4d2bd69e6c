package org.iilasso.weka.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.iilasso.Model;
import org.iilasso.Offset;
import org.iilasso.Pool;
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
          "hazard_ratio");

  private record Claim(Signal signal, Signal.Candidate candidate) {
    double merit() {
      return signal.support() * candidate.share();
    }
  }

  private final Model model;
  private final int equation;
  private final Map<String, Signal> signals = new HashMap<>();
  private final Map<String, Claim> claims = new LinkedHashMap<>();
  private final Map<String, Pool> pools = new HashMap<>();
  private final List<Map<String, String>> rows = new ArrayList<>();

  private FeatureRows(Model model, int equation) {
    this.model = model;
    this.equation = equation;
    for (Signal signal : model.signals()) {
      if (signal.equation() == equation) {
        signals.put(signal.name(), signal);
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
    if (model.survival().isEmpty()) {
      add("(intercept)", model.equations().get(equation).intercept());
    }
    for (Offset offset : model.offsets()) {
      add((offset.isExposure() ? "(log exposure: " : "(offset: ") + offset.name() + ")", 1);
    }
    model.equations().get(equation).terms().forEach(this::addTerm);
    claims.forEach(
        (name, claim) -> {
          Map<String, String> row = add(name, 0);
          row.put("standardised", Double.toString(0));
          describe(row, claim);
        });
  }

  private Map<String, String> add(String feature, double coefficient) {
    Map<String, String> row = new HashMap<>();
    row.put("equation", SpreadsheetText.of(model.equations().get(equation).name()));
    row.put("feature", SpreadsheetText.of(feature));
    row.put("coefficient", Double.toString(coefficient));
    rows.add(row);
    return row;
  }

  /** Takes the term's claim, which leaves those of the candidates that are not selected. */
  private void addTerm(Term term) {
    Map<String, String> row = add(term.name(), term.coefficient());
    row.put("standardised", Double.toString(term.standardised()));
    row.put("mean", Double.toString(term.mean()));
    row.put("if_missing", Double.toString(term.imputed()));
    Claim claim = claims.remove(term.name());
    Signal own = signals.get(term.name());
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
    if (model.survival().isPresent()) {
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
  }
}
