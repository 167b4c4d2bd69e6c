package org.iilasso.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.iilasso.Equation;
import org.iilasso.Pool;
import org.iilasso.Report;
import org.iilasso.Term;
import org.iilasso.internal.family.Wording;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/** The part of the report that has a table of coefficients for each equation. */
final class EquationSection {
  /** The most features printed for one equation. */
  private static final int PRINTED = 100;

  private final Fitted fitted;
  private final Equation equation;
  private final boolean hasRatios;
  private final DoubleFunction<String> coefficient;
  private final List<Pool> pools;
  private final Map<String, String> supports = new HashMap<>();

  private EquationSection(Fitted fitted, int index, DoubleFunction<String> coefficient) {
    this.fitted = fitted;
    this.coefficient = coefficient;
    equation = fitted.core().equations().get(index);
    hasRatios = !fitted.family().wording().ratio().isEmpty();
    pools = fitted.pools().stream().filter(pool -> pool.equation() == index).toList();
    Objects.requireNonNullElse(fitted.signals(), List.<SignalValue>of()).stream()
        .filter(signal -> signal.equation() == index || signal.equations().contains(index))
        .forEach(signal -> supports.put(signal.name(), Text.probability(signal.support())));
  }

  static void write(Document out, Fitted fitted, DoubleFunction<String> coefficient) {
    List<Equation> equations = fitted.core().equations();
    out.section(Report.Topic.EQUATIONS, "The model");
    for (int e = 0; e < equations.size(); e++) {
      new EquationSection(fitted, e, coefficient).write(out);
    }
    if (fitted.core().chosen().size() > 0) {
      boolean standIns =
          equations.stream()
              .flatMap(equation -> equation.terms().stream())
              .anyMatch(term -> !term.standIns().isEmpty());
      out.aside(
          "A coefficient is the effect "
              + EffectSection.unit(fitted)
              + ", a standardised one that of one standard deviation (SD).",
          !fitted.pools().isEmpty()
              ? "A pooled signal is a weighted mean of alike features; read its coefficient, not"
                  + " theirs."
              : standIns
                  ? "Stand-ins are unselected features much like the selected one; the data may not"
                      + " tell them apart."
                  : "");
    }
  }

  private void write(Document out) {
    Wording words = fitted.family().wording();
    if (!words.equationHeading().isEmpty()) {
      out.subheading(words.equationHeading() + " " + Text.name(equation.name()));
    }
    List<List<String>> rows = new ArrayList<>();
    if (pools.isEmpty()) {
      equation.terms().stream()
          .limit(PRINTED)
          .forEach(term -> rows.add(cells(term, "", support(term), standIns(term))));
    }
    Map<String, Term> terms =
        equation.terms().stream()
            .collect(Collectors.toMap(Term::name, term -> term, (first, second) -> first));
    pools.stream().limit(PRINTED).forEach(pool -> addPool(pool, terms, rows));
    if (fitted.family().hasIntercept()) {
      rows.add(List.of("(intercept)", coefficient.apply(equation.intercept())));
    }
    fitted
        .offsets()
        .forEach(offset -> rows.add(List.of(Text.name(offset.formula()) + " (offset)", "1")));
    out.table(
        List.of(
            Document.words(pools.isEmpty() ? "Feature" : "Signal and its features"),
            Document.numbers("Coefficient"),
            Document.numbers("Standardised"),
            Document.numbers(words.ratio()),
            Document.numbers("per SD"),
            Document.numbers("Support"),
            Document.words(pools.isEmpty() ? "Stand-ins (correlation)" : "Weight")),
        rows);
    int left =
        pools.isEmpty()
            ? equation.terms().size() - PRINTED
            : pools.stream().skip(PRINTED).mapToInt(pool -> pool.members().size()).sum();
    if (left > 0) {
      out.paragraph(SignalSection.more(Text.count(left, "smaller coefficient")));
    }
  }

  private void addPool(Pool pool, Map<String, Term> terms, List<List<String>> rows) {
    boolean alone = pool.members().equals(List.of(pool.name()));
    if (!alone) {
      rows.add(
          List.of(
              Text.name(pool.name()) + ", pooled",
              "",
              coefficient.apply(pool.standardised()),
              "",
              ratio(pool.standardised()),
              supports.getOrDefault(pool.name(), "")));
    }
    for (int t = 0; t < pool.members().size(); t++) {
      Term term = Objects.requireNonNull(terms.get(pool.members().get(t)));
      rows.add(
          alone
              ? cells(term, "", support(term), "")
              : cells(term, "  ", "", Text.percent(pool.weights().get(t))));
    }
  }

  /** An indicator has the support of its whole attribute. */
  private String support(Term term) {
    String attribute = fitted.core().attributes().get(term.attribute()).name();
    return supports.getOrDefault(term.name(), supports.getOrDefault(attribute, ""));
  }

  private List<String> cells(Term term, String indent, String support, String last) {
    return List.of(
        indent + Text.name(term.name()),
        coefficient.apply(term.coefficient()),
        coefficient.apply(term.standardised()),
        ratio(term.coefficient()),
        ratio(term.standardised()),
        support,
        last);
  }

  private static String standIns(Term term) {
    return term.standIns().stream()
        .map(other -> Text.name(other.name()) + " (" + Text.correlation(other.correlation()) + ")")
        .collect(Collectors.joining(", "));
  }

  private String ratio(double logarithm) {
    return hasRatios ? Text.ratio(logarithm, ModelReport.DIGITS) : "";
  }
}
