package org.iilasso.report.internal.export;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Model;
import org.iilasso.report.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoefficientsCsvTest {
  @TempDir Path folder;

  /** Returns the rows by feature, which fails if one has two. */
  private Map<String, NamedCsvRecord> export(Model model) throws Exception {
    Path file = folder.resolve("rows.csv");
    CoefficientsCsv.write(model, file);
    try (var csv = CsvReader.builder().ofNamedCsvRecord(Files.readString(file).substring(1))) {
      return csv.stream().collect(toMap(row -> row.getField("feature"), row -> row));
    }
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  @Test
  void aCandidateThatIsNotSelectedHasItsShareAndNoEffect() throws Exception {
    Dataset data =
        Fixtures.awkward(
            (row, i) -> {
              row[2] = row[1];
              row[8] = row[1] + 0.01 * (i % 2);
            });
    Map<String, NamedCsvRecord> rows = export(Fixtures.train("-alpha 1 -lambda 0.05", data));
    assertThat(rows).containsOnlyKeys("(intercept)", "'=1+2", "a,\"b\"");
    NamedCsvRecord copy = rows.get("a,\"b\"");
    assertThat(copy.getField("signal")).isEqualTo("'=1+2");
    assertThat(
            new double[] {
              number(copy, "coefficient"), number(copy, "support"), number(copy, "share")
            })
        .containsExactly(new double[] {0, 1, 0.5}, within(1e-6));
    assertThat(copy.getField("hazard_ratio")).isEmpty();
  }

  @Test
  void aSignalOutsideTheModelHasItsEffectAndANominalOneARowForEachLabel() throws Exception {
    // The noise is -1 and 1 equally often at each x and town, so least squares is exact.
    Dataset data =
        Fixtures.of(
            List.of(
                Attribute.numeric("x"),
                new Attribute("town", List.of("a", "b", "c")),
                Attribute.numeric("y")),
            60,
            i ->
                IntStream.of(i / 6, i % 3, 9 * (i / 6) + 4 * (i % 3) + 2 * (i % 2) - 1)
                    .asDoubleStream()
                    .toArray());
    Map<String, NamedCsvRecord> rows = export(Fixtures.train("-alpha 0 -lambda 10", data));
    assertThat(rows.get("x").getField("signal_in_model")).isEqualTo("true");
    assertThat(number(rows.get("x"), "effect")).isCloseTo(9, within(1e-9));
    NamedCsvRecord label = rows.get("town=c");
    assertThat(Stream.of("signal", "signal_in_model", "effect_against").map(label::getField))
        .containsExactly("town", "false", "a");
    assertThat(number(label, "coefficient")).isZero();
    assertThat(number(label, "effect")).isCloseTo(8, within(1e-9));
    assertThat(number(label, "effect_low")).isBetween(7.3, 7.4);
    assertThat(number(label, "effect_high")).isBetween(8.6, 8.7);
  }

  @Test
  void aCoxModelHasHazardRatiosPoolsAndItsOffsetButNoIntercept() throws Exception {
    Model model =
        Fixtures.train(
            Fixtures.COX + " -offset D1 -pool 3 -alpha 1 -lambda 0.05", Fixtures.followUp());
    Map<String, NamedCsvRecord> rows = export(model);
    assertThat(rows).doesNotContainKey("(intercept)");
    assertThat(number(rows.get("(offset: D1)"), "coefficient")).isEqualTo(1);
    assertThat(
            rows.values().stream()
                .filter(row -> !row.getField("pool").isEmpty())
                .mapToDouble(row -> number(row, "pool_weight"))
                .sum())
        .isCloseTo(model.pools().size(), within(1e-9));
    assertThat(model.equations().get(0).terms())
        .isNotEmpty()
        .allSatisfy(
            term ->
                assertThat(Math.log(number(rows.get(term.name()), "hazard_ratio")))
                    .isCloseTo(term.coefficient(), within(1e-12)));
    for (int a = 0; a < model.attributes().size(); a++) {
      if (model.support()[a] > 0) {
        NamedCsvRecord row = rows.get(model.attributes().get(a).name());
        assertThat(number(row, "support") * number(row, "share")).isEqualTo(model.support()[a]);
      }
    }
  }

  @Test
  void namesStayTextAndCoefficientsAreInOriginalUnits() throws Exception {
    Path file = folder.resolve("coefficients.csv");
    CoefficientsCsv.write(Fixtures.train("-alpha 0 -lambda 1e-6", Fixtures.awkward()), file);
    String text = Files.readString(file);
    assertThat(text)
        .startsWith(
            "\uFEFFequation,feature,coefficient,standardised,mean,if_missing,signal,support,share,pool,pool_weight,hazard_ratio,signal_in_model,effect,effect_low,effect_high,effect_against,transform\r\n");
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
