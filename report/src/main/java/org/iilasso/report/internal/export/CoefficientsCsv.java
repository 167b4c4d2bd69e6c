package org.iilasso.report.internal.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.iilasso.Model;

/** A model's coefficients and signals as a table for a spreadsheet, at full precision. */
public final class CoefficientsCsv {
  /** Without it, Excel reads UTF-8 in the local code page. */
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private CoefficientsCsv() {}

  public static void write(Model model, Path file) throws IOException {
    Files.write(file, bytes(model));
  }

  public static byte[] bytes(Model model) throws IOException {
    StringWriter out = new StringWriter().append(BYTE_ORDER_MARK);
    try (CsvWriter csv = CsvWriter.builder().build(out)) {
      csv.writeRecord(FeatureRows.COLUMNS);
      for (int e = 0; e < model.equations().size(); e++) {
        FeatureRows.of(model, e).forEach(csv::writeRecord);
      }
    }
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }
}
