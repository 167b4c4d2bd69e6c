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
