package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Other lines, as far as a given one and with a change to each.
 *
 * @param last the number of the last line
 */
record EditedLines(Lines source, String format, int last, UnaryOperator<Line> edit)
    implements Lines {
  static Lines upTo(int last, Lines source) {
    return new EditedLines(source, source.format(), last, line -> line);
  }

  /** Returns the edited lines, with the name of a format before that of their own. */
  static Lines of(Lines source, String format, UnaryOperator<Line> edit) {
    return new EditedLines(source, format + ", " + source.format(), Integer.MAX_VALUE, edit);
  }

  @Override
  public void scan(Visitor visitor) throws IOException {
    source.scan(
        line -> line.number() <= last && visitor.visit(edit.apply(line)) && line.number() < last);
  }

  @Override
  public @Nullable Separator separator() {
    return source.separator();
  }
}
