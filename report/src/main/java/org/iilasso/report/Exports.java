package org.iilasso.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.iilasso.Model;
import org.iilasso.report.internal.export.CoefficientsCsv;
import org.iilasso.report.internal.export.JavaSource;
import org.iilasso.report.internal.export.SpreadsheetText;

/** A model in forms that other programs read. */
public final class Exports {
  private Exports() {}

  /** Writes the coefficients, signals and effects as a CSV file, at full precision. */
  public static void writeCsv(Model model, Path file) throws IOException {
    CoefficientsCsv.write(model, file);
  }

  /** Returns the content of that file. */
  public static byte[] csv(Model model) throws IOException {
    return CoefficientsCsv.bytes(model);
  }

  /**
   * Returns a user's text as a CSV cell's, with an apostrophe if a spreadsheet would take it for a
   * formula.
   */
  public static String cell(String text) {
    return SpreadsheetText.of(text);
  }

  /**
   * Returns a Java class that predicts as the model does, and needs no library.
   *
   * @param column gives the place, in a row that the class is given, of each of the model's
   *     attributes
   * @throws IllegalArgumentException if the name is not a free Java name without a package
   */
  public static String javaSource(Model model, String className, IntUnaryOperator column) {
    return JavaSource.of(model, className, column);
  }
}
