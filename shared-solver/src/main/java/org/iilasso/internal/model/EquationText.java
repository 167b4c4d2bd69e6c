package org.iilasso.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.iilasso.Equation;
import org.iilasso.Pool;
import org.iilasso.Term;
import org.iilasso.internal.family.Wording;
import org.iilasso.internal.text.Text;
import org.iilasso.internal.text.TextTable;

/** The table of one equation's coefficients. */
final class EquationText {
  /** The most features printed for one equation. */
  private static final int PRINTED = 100;

  private final Fitted fitted;
  private final Equation equation;
  private final Wording words;
  private final DoubleFunction<String> coefficient;
  private final List<Pool> pools;
  private final Map<String, String> supports = new HashMap<>();

  EquationText(Fitted fitted, int index, DoubleFunction<String> coefficient) {
    this.fitted = fitted;
    this.coefficient = coefficient;
    equation = fitted.core().equations().get(index);
    words = fitted.family().wording();
    pools = fitted.pools().stream().filter(pool -> pool.equation() == index).toList();
    Objects.requireNonNullElse(fitted.signals(), List.<SignalValue>of()).stream()
        .filter(signal -> signal.equation() == index || signal.equations().contains(index))
        .forEach(signal -> supports.put(signal.name(), SignalText.support(signal)));
  }

  @Override
  public String toString() {
    TextTable table = new TextTable();
    String last =
        !pools.isEmpty()
            ? "Weight"
            : equation.terms().stream().allMatch(term -> term.standIns().isEmpty())
                ? ""
                : "Stand-ins (correlation)";
    table.add(
        cells(
            pools.isEmpty() ? "Feature" : "Signal and its features",
            "Coefficient",
            "Standardised",
            words.ratio(),
            "per SD",
            "Support",
            last));
    List<List<String>> rows =
        pools.isEmpty()
            ? equation.terms().stream()
                .limit(PRINTED)
                .map(term -> cells(term, "", support(term), standIns(term)))
                .toList()
            : pooledRows();
    rows.forEach(table::add);
    if (fitted.family().hasIntercept()) {
      table.add(List.of("(intercept)", coefficient.apply(equation.intercept())));
    }
    fitted
        .offsets()
        .forEach(
            offset ->
                table.add(
                    List.of(
                        (offset.isExposure()
                                ? "log(" + Text.name(offset.name()) + ")"
                                : Text.name(offset.name()))
                            + " (offset)",
                        "1")));
    int left =
        pools.isEmpty()
            ? equation.terms().size() - PRINTED
            : pools.stream().skip(PRINTED).mapToInt(pool -> pool.members().size()).sum();
    return (words.equationHeading().isEmpty()
            ? ""
            : Text.paragraph(words.equationHeading() + " " + Text.name(equation.name())))
        + table
        + (left > 0
            ? Text.paragraph(
                "  ... and "
                    + Text.count(left, "smaller coefficient")
                    + ", which the model holds and exports.")
            : "");
  }

  private List<List<String>> pooledRows() {
    Map<String, Term> terms =
        equation.terms().stream()
            .collect(Collectors.toMap(Term::name, term -> term, (first, second) -> first));
    List<List<String>> rows = new ArrayList<>();
    for (Pool pool : pools.subList(0, Math.min(PRINTED, pools.size()))) {
      boolean alone = pool.members().equals(List.of(pool.name()));
      if (!alone) {
        rows.add(
            cells(
                Text.name(pool.name()) + ", pooled",
                "",
                coefficient.apply(pool.standardised()),
                "",
                ratio(pool.standardised()),
                support(pool.name()),
                ""));
      }
      for (int t = 0; t < pool.members().size(); t++) {
        Term term = Objects.requireNonNull(terms.get(pool.members().get(t)));
        rows.add(
            alone
                ? cells(term, "", support(term), "")
                : cells(term, "  ", "", SignalText.percent(pool.weights().get(t))));
      }
    }
    return rows;
  }

  /** An indicator has the support of its whole attribute. */
  private String support(Term term) {
    return supports.getOrDefault(
        term.name(), support(fitted.core().attributes().get(term.attribute()).name()));
  }

  private String support(String name) {
    return supports.getOrDefault(name, "");
  }

  private List<String> cells(Term term, String indent, String support, String last) {
    return cells(
        indent + Text.name(term.name()),
        coefficient.apply(term.coefficient()),
        coefficient.apply(term.standardised()),
        ratio(term.coefficient()),
        ratio(term.standardised()),
        support,
        last);
  }

  /** Leaves out the columns that this model does not have. */
  private List<String> cells(
      String name,
      String perUnit,
      String perDeviation,
      String unitRatio,
      String deviationRatio,
      String support,
      String last) {
    List<String> cells = new ArrayList<>(List.of(name, perUnit, perDeviation));
    if (!words.ratio().isEmpty()) {
      cells.addAll(List.of(unitRatio, deviationRatio));
    }
    if (!supports.isEmpty()) {
      cells.add(support);
    }
    cells.add(last);
    return cells;
  }

  private static String standIns(Term term) {
    return term.standIns().stream()
        .map(
            standIn ->
                Text.name(standIn.name()) + " (" + Text.correlation(standIn.correlation()) + ")")
        .collect(Collectors.joining(", "));
  }

  private static String ratio(double logarithm) {
    return ratio(logarithm, ModelReport.DIGITS);
  }

  /** A ratio near 1 gets the digits that tell it from 1. */
  static String ratio(double logarithm, int leastDigits) {
    if (Math.abs(logarithm) > 700) {
      return logarithm > 0 ? ">1e+300" : "<1e-300";
    }
    int digits =
        (int) Math.max(leastDigits, Math.min(9, 2 - Math.floor(Math.log10(Math.abs(logarithm)))));
    return Text.number(Math.exp(logarithm), digits);
  }
}
