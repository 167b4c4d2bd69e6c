package org.iilasso.internal.model;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.CorrelationMap;
import org.iilasso.Curve;
import org.iilasso.Equation;
import org.iilasso.Term;
import org.iilasso.TuningRow;

/** Writes the fields of the current {@link ModelFormat}. */
final class ModelWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(4096);

  byte[] bytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  void model(Fitted fitted) {
    list(fitted.attributes(), this::attribute);
    attribute(fitted.target());
    text(fitted.link().name());
    list(fitted.classes(), this::whole);
    list(fitted.equations(), this::equation);
    method(fitted.method());
    numbers(fitted.meanCorrelation(), fitted.violation());
    flag(fitted.converged());
    list(fitted.notes(), this::text);
    list(fitted.tuning(), this::tuningRow);
    list(fitted.curves(), this::curve);
    list(fitted.correlations(), this::map);
    list(fitted.lassoCorrelations(), this::map);
  }

  private void attribute(Attribute attribute) {
    text(attribute.name());
    list(attribute.labels(), this::text);
  }

  private void equation(Equation equation) {
    text(equation.name());
    numbers(equation.baseline());
    list(equation.terms(), this::term);
  }

  private void term(Term term) {
    text(term.name());
    whole(term.attribute());
    whole(term.label());
    numbers(term.coefficient(), term.standardised(), term.mean(), term.imputed());
    list(
        term.standIns(),
        standIn -> {
          text(standIn.name());
          numbers(standIn.correlation());
        });
  }

  private void method(Fitted.Method method) {
    Stream.of(
            method.penalty().name(),
            method.similarity().name(),
            method.selection().name(),
            method.cvLoss().name())
        .forEach(this::text);
    whole(method.folds());
    flag(method.relaxed());
    whole(method.rows());
  }

  private void tuningRow(TuningRow row) {
    numbers(row.strength(), row.lambda(), row.loss(), row.standardError());
    whole(row.size());
    numbers(row.maxCorrelation());
    flag(row.chosen());
  }

  private void curve(Curve curve) {
    numbers(curve.strength());
    list(
        curve.points(),
        point -> {
          numbers(point.lambda(), point.loss(), point.standardError());
          whole(point.size());
        });
    list(curve.traces(), this::trace);
  }

  /**
   * Most of a trace is zero, so only the stretch between its first and last other value is written.
   */
  private void trace(Curve.Trace trace) {
    whole(trace.equation());
    text(trace.name());
    List<Double> values = trace.values();
    int from = 0;
    int to = values.size();
    while (from < to && values.get(from) == 0) {
      from++;
    }
    while (from < to && values.get(to - 1) == 0) {
      to--;
    }
    whole(from);
    list(values.subList(from, to), this::numbers);
  }

  private void map(CorrelationMap map) {
    list(map.names(), this::text);
    list(map.values(), this::numbers);
    whole(map.selected());
  }

  private <T> void list(List<T> items, Consumer<T> each) {
    whole(items.size());
    items.forEach(each);
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    whole(bytes.length);
    room(bytes.length).put(bytes);
  }

  private void numbers(double... values) {
    for (double value : values) {
      room(Double.BYTES).putLong(Double.doubleToLongBits(value));
    }
  }

  private void flag(boolean value) {
    whole(value ? 1 : 0);
  }

  void whole(int value) {
    room(Integer.BYTES).putInt(value);
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }
}
