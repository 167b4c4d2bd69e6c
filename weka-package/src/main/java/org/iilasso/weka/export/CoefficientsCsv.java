package org.iilasso.weka.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.iilasso.Equation;
import org.iilasso.Model;
import org.iilasso.Term;

/** A model's coefficients as a table for a spreadsheet, at full precision. */
public final class CoefficientsCsv {
  /** Without it, Excel reads UTF-8 in the local code page. */
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private CoefficientsCsv() {}

  public static void write(Model model, Path file) throws IOException {
    StringWriter out = new StringWriter().append(BYTE_ORDER_MARK);
    try (CsvWriter csv = CsvWriter.builder().build(out)) {
      csv.writeRecord("equation", "feature", "coefficient", "standardised", "mean", "if_missing");
      for (Equation equation : model.equations()) {
        String name = SpreadsheetText.of(equation.name());
        csv.writeRecord(name, "(intercept)", Double.toString(equation.intercept()), "", "", "");
        for (Term term : equation.terms()) {
          csv.writeRecord(
              name,
              SpreadsheetText.of(term.name()),
              Double.toString(term.coefficient()),
              Double.toString(term.standardised()),
              Double.toString(term.mean()),
              Double.toString(term.imputed()));
        }
      }
    }
    Files.write(file, out.toString().getBytes(StandardCharsets.UTF_8));
  }
}
