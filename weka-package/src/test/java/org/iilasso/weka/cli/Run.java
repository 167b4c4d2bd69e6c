package org.iilasso.weka.cli;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What a command did when it ran in this process. */
record Run(int code, String out, String err) {
  static final Path TABLES = Path.of("src/test/resources/tables");

  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Streams(out, err, false),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(code, out.toString(), err.toString());
  }

  /** Returns the cells of the results, which must have no quoted commas. */
  List<List<String>> csv() {
    return out.lines().map(line -> List.of(line.split(",", -1))).toList();
  }
}
