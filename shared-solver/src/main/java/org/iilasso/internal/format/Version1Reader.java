package org.iilasso.internal.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.iilasso.Attribute;
import org.iilasso.CorrelationMap;
import org.iilasso.Curve;
import org.iilasso.CvLoss;
import org.iilasso.Equation;
import org.iilasso.Link;
import org.iilasso.Note;
import org.iilasso.Penalty;
import org.iilasso.Selection;
import org.iilasso.Similarity;
import org.iilasso.StandIn;
import org.iilasso.Term;
import org.iilasso.TuningRow;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.model.Core;

/**
 * Reads the fields of version 1 of the {@link ModelFormat}, which are also the core section of
 * version 2, and checks that they fit together. It is frozen, and shares no code with later
 * readers.
 */
final class Version1Reader {
  private final ByteBuffer buffer;

  Version1Reader(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  Core model() {
    Core core =
        new Core(
            list(this::attribute),
            attribute(),
            Link.valueOf(text()),
            list(buffer::getInt),
            list(this::equation),
            method(),
            number(),
            number(),
            flag(),
            list(this::note),
            list(this::tuningRow),
            list(this::curve),
            list(this::map),
            list(this::map));
    int classes = core.classes().size();
    require(!buffer.hasRemaining());
    require(core.equations().size() == (core.link() == Link.SOFTMAX ? classes : 1));
    require(
        core.link() == Link.LOGIT ? classes == 2 : (core.link() == Link.SOFTMAX) == (classes > 0));
    require(core.classes().stream().allMatch(c -> c >= 0 && c < core.target().labels().size()));
    require(core.tuning().stream().filter(TuningRow::chosen).count() == 1);
    for (Equation equation : core.equations()) {
      require(
          equation.terms().stream()
              .allMatch(
                  term -> term.attribute() >= 0 && term.attribute() < core.attributes().size()));
    }
    return core;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("A field is out of range.");
    }
  }

  private Note note() {
    String text = text();
    String plain = text.replaceFirst("^Warning: ", "");
    return Note.of(
        plain.equals(text) ? Note.Severity.INFORMATION : Note.Severity.WARNING,
        Note.Kind.OTHER,
        plain);
  }

  private Attribute attribute() {
    return new Attribute(text(), list(this::text));
  }

  private Equation equation() {
    return new Equation(text(), finite(), list(this::term));
  }

  private Term term() {
    return new Term(
        text(),
        buffer.getInt(),
        buffer.getInt(),
        finite(),
        finite(),
        finite(),
        finite(),
        list(() -> new StandIn(text(), number())));
  }

  private Core.Method method() {
    return new Core.Method(
        Penalty.valueOf(text()),
        Similarity.valueOf(text()),
        Selection.valueOf(text()),
        CvLoss.valueOf(text()),
        buffer.getInt(),
        flag(),
        buffer.getInt());
  }

  private TuningRow tuningRow() {
    return new TuningRow(number(), number(), number(), number(), buffer.getInt(), number(), flag());
  }

  private Curve curve() {
    double strength = number();
    List<Curve.Point> points =
        list(() -> new Curve.Point(number(), number(), number(), buffer.getInt()));
    return new Curve(
        strength,
        points,
        list(() -> new Curve.Trace(buffer.getInt(), text(), stretch(points.size()))));
  }

  private List<Double> stretch(int length) {
    double[] values = new double[length];
    int from = buffer.getInt();
    int count = length();
    require(from >= 0 && from <= length - count);
    for (int t = from; t < from + count; t++) {
      values[t] = number();
    }
    return new DoubleList(values);
  }

  private CorrelationMap map() {
    return new CorrelationMap(list(this::text), list(this::number), buffer.getInt());
  }

  private <T> List<T> list(Supplier<T> each) {
    List<T> items = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      items.add(each.get());
    }
    return List.copyOf(items);
  }

  private String text() {
    byte[] bytes = new byte[length()];
    buffer.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private int length() {
    int length = buffer.getInt();
    require(length >= 0 && length <= buffer.remaining());
    return length;
  }

  private double number() {
    return buffer.getDouble();
  }

  private double finite() {
    double value = number();
    require(Double.isFinite(value));
    return value;
  }

  private boolean flag() {
    return buffer.getInt() != 0;
  }
}
