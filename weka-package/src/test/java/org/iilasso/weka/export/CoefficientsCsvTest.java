package org.iilasso.weka.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.iilasso.weka.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoefficientsCsvTest {
  @TempDir Path folder;

  @Test
  void namesStayTextAndCoefficientsAreInOriginalUnits() throws Exception {
    Path file = folder.resolve("coefficients.csv");
    CoefficientsCsv.write(
        Fixtures.train("-alpha 0 -lambda 1e-6", Fixtures.awkward()).model(), file);
    String text = Files.readString(file);
    assertThat(text)
        .startsWith("\uFEFFequation,feature,coefficient,standardised,mean,if_missing\r\n");
    List<NamedCsvRecord> rows;
    try (var csv = CsvReader.builder().ofNamedCsvRecord(text.substring(1))) {
      rows = csv.stream().toList();
    }
    assertThat(rows).extracting(row -> row.getField("equation")).containsOnly("'@sum");
    assertThat(rows.get(0).getField("feature")).isEqualTo("(intercept)");
    // The target is the plain sum of these attributes.
    for (String name : Fixtures.AWKWARD_NAMES) {
      assertThat(rows)
          .filteredOn(
              row -> row.getField("feature").equals(name.startsWith("=") ? "'" + name : name))
          .singleElement()
          .satisfies(
              row ->
                  assertThat(Double.parseDouble(row.getField("coefficient")))
                      .isCloseTo(1, within(1e-3)));
    }
  }
}
