package org.iilasso.internal.format;

import java.util.List;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.CorrelationMap;
import org.iilasso.Curve;
import org.iilasso.Equation;
import org.iilasso.Term;
import org.iilasso.TuningRow;
import org.iilasso.internal.model.Core;

/**
 * Writes the fields that {@link Version1Reader} reads. A new field goes into a section of its own.
 */
final class CoreWriter {
  private final StoredOutput out;

  CoreWriter(StoredOutput out) {
    this.out = out;
  }

  void model(Core core) {
    out.list(core.attributes(), this::attribute);
    attribute(core.target());
    out.text(core.link().name());
    out.list(core.classes(), out::whole);
    out.list(core.equations(), this::equation);
    method(core.method());
    out.numbers(core.meanCorrelation(), core.violation());
    out.flag(core.converged());
    out.list(core.notes(), note -> out.text(note.toString()));
    out.list(core.tuning(), this::tuningRow);
    out.list(core.curves(), this::curve);
    out.list(core.correlations(), this::map);
    out.list(core.lassoCorrelations(), this::map);
  }

  private void attribute(Attribute attribute) {
    out.text(attribute.name());
    out.list(attribute.labels(), out::text);
  }

  private void equation(Equation equation) {
    out.text(equation.name());
    out.numbers(equation.baseline());
    out.list(equation.terms(), this::term);
  }

  private void term(Term term) {
    out.text(term.name());
    out.whole(term.attribute());
    out.whole(term.label());
    out.numbers(term.coefficient(), term.standardised(), term.mean(), term.imputed());
    out.list(
        term.standIns(),
        standIn -> {
          out.text(standIn.name());
          out.numbers(standIn.correlation());
        });
  }

  private void method(Core.Method method) {
    Stream.of(
            method.penalty().name(),
            method.similarity().name(),
            method.selection().name(),
            method.cvLoss().name())
        .forEach(out::text);
    out.whole(method.folds());
    out.flag(method.relaxed());
    out.whole(method.rows());
  }

  private void tuningRow(TuningRow row) {
    out.numbers(row.strength(), row.lambda(), row.loss(), row.standardError());
    out.whole(row.size());
    out.numbers(row.maxCorrelation());
    out.flag(row.chosen());
  }

  private void curve(Curve curve) {
    out.numbers(curve.strength());
    out.list(
        curve.points(),
        point -> {
          out.numbers(point.lambda(), point.loss(), point.standardError());
          out.whole(point.size());
        });
    out.list(curve.traces(), this::trace);
  }

  /**
   * Most of a trace is zero, so only the stretch between its first and last other value is written.
   */
  private void trace(Curve.Trace trace) {
    out.whole(trace.equation());
    out.text(trace.name());
    List<Double> values = trace.values();
    int from = 0;
    int to = values.size();
    while (from < to && values.get(from) == 0) {
      from++;
    }
    while (from < to && values.get(to - 1) == 0) {
      to--;
    }
    out.whole(from);
    out.list(values.subList(from, to), out::numbers);
  }

  private void map(CorrelationMap map) {
    out.list(map.names(), out::text);
    out.list(map.values(), out::numbers);
    out.whole(map.selected());
  }
}
