package org.iilasso.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import org.junit.jupiter.api.Test;

class WorkbookTest extends SavedTables {
  private static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      content.accept(workbook);
    }
    return bytes.toByteArray();
  }

  /** Writes a table that starts in cell B3, under a title. */
  private static Worksheet table(Workbook workbook, String name, int offset) {
    Worksheet sheet = workbook.newWorksheet(name);
    sheet.value(0, 0, "Trial results");
    List<String> names = List.of("when", "share", "mass", "ok", "y");
    IntStream.range(0, names.size()).forEach(c -> sheet.value(2, c + 1, names.get(c)));
    for (int i = 0; i < 3; i++) {
      sheet.value(3 + i, 1, LocalDate.of(1970, 1, 11 + i));
      sheet.style(3 + i, 1).format("dd/mm/yyyy").set();
      sheet.value(3 + i, 2, 0.125 * i);
      sheet.style(3 + i, 2).format("0.0%").set();
      sheet.value(3 + i, 3, 1.125 + i);
      sheet.style(3 + i, 3).format("0.0 \"mg/day\"").set();
      sheet.value(3 + i, 4, i == 1);
      sheet.value(3 + i, 5, offset + 2 * i);
    }
    return sheet;
  }

  @Test
  void cellsAreReadAsTheSheetShowsThemButUnrounded() throws IOException {
    Table table = read(workbook(workbook -> table(workbook, "data", 5)));
    assertThat(csv(table))
        .isEqualTo(
            """
            when,share,mass,ok,y
            10,0,1.125,FALSE,5
            11,12.5,2.125,TRUE,7
            12,25,3.125,FALSE,9
            """);
    assertThat(table.columns())
        .extracting(TableColumn::unit)
        .containsExactly(TableColumn.DATE, "%", "", "", "");
  }

  @Test
  void aDecimalCommaInTextDoesNotChangeStoredNumbers() throws IOException {
    Table table = read(workbook(workbook -> table(workbook, "data", 5).value(4, 3, "2,5")));
    assertThat(values(table, 2)).containsExactly(1.125, 2.5, 3.125);
  }

  @Test
  void theOnlyTableIsFoundAndAChoiceOfTwoIsAskedFor() throws IOException {
    byte[] one =
        workbook(
            workbook -> {
              workbook.newWorksheet("about").value(0, 0, "Read me");
              table(workbook, "data", 5);
            });
    assertThat(read(one).size()).isEqualTo(3);
    byte[] two =
        workbook(
            workbook -> {
              table(workbook, "2023", 5);
              table(workbook, "2024", 50);
            });
    assertThatThrownBy(() -> read(two)).hasMessageContainingAll("'2023', '2024'", "-sheet");
    assertThat(read(two, "sheet", "2024").value(0, 4)).isEqualTo(50);
    assertThat(read(two, "sheet", "1").value(0, 4)).isEqualTo(5);
  }

  @Test
  void aFormulaWithoutAResultAndAnOversizedArchiveAreRefused() throws IOException {
    byte[] content = workbook(workbook -> table(workbook, "data", 5).formula(4, 5, "1+1"));
    assertThatThrownBy(() -> read(content)).hasMessageContainingAll("F5", "never calculated");
    Source source = new Source(save(content), 1000);
    assertThatThrownBy(() -> new XlsxWorkbook(source)).hasMessageContaining("limit of 1,000 bytes");
  }
}
