package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.iilasso.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks from openpyxl and XlsxWriter, and sheets whose XML is written out. */
class XlsxTest extends SavedTables {
  private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";

  /** Returns a workbook of one sheet, in which style 1 has the given number format. */
  private static byte[] workbook(String settings, String format, String sheet) throws IOException {
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            "<R><Relationship Id='a' Type='t/officeDocument' Target='/xl/Book.xml'/></R>",
            "xl/_rels/book.xml.rels",
            "<R><Relationship Id='a' Type='t/worksheet' Target='../s.xml'/>"
                + "<Relationship Id='b' Type='t/styles' Target='f.xml'/></R>",
            "xl/book.xml",
            "<workbook xmlns:r='r'><sheet name='data' r:id='a'/>" + settings + "</workbook>",
            "xl/f.xml",
            "<s><numFmt numFmtId='164' formatCode='"
                + format
                + "'/><cellXfs><xf/><xf numFmtId='164'><alignment/></xf></cellXfs></s>",
            "s.xml",
            sheet);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a sheet from lines of cells. {@code =5} is a formula with the result 5. */
  private static String sheet(String csv, String... merged) {
    return csv.lines()
            .map(
                line ->
                    Stream.of(line.split(",", -1))
                        .map(XlsxTest::cell)
                        .collect(joining("", "<row>", "</row>")))
            .collect(joining("", "<worksheet><sheetData>", "</sheetData>"))
        + Stream.of(merged).map(range -> "<mergeCell ref='" + range + "'/>").collect(joining())
        + "</worksheet>";
  }

  private static String cell(String text) {
    if (text.startsWith("=")) {
      return "<c><f t='array' ref='A1'>SUM(A:A)</f><v>" + text.substring(1) + "</v></c>";
    }
    if (text.matches("[\\d.]*")) {
      return "<c><v>" + text + "</v></c>";
    }
    return text.startsWith("<") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private Table readSheet(String settings, String csv, String... merged) throws IOException {
    return read(workbook(settings, "0", sheet(csv, merged)));
  }

  @Test
  void aMergedCellFillsItsRange() throws IOException {
    assertThat(values(sample("merged.xlsx"), 0)).doesNotContain(Double.NaN).hasSize(30);
    String report =
        """
        Yield by site,,
        site,dose,y
        ,mg,kg
        north,1,3
        ,2,
        south,4,9
        ,,
        Measured by hand,,
        """;
    assertThat(csv(readSheet("", report, "A1:C1", "A2:A3", "A4:A5", "B5:C5", "A6:A7", "A8:C8")))
        .isEqualTo("site,dose,y\nnorth,1,3\nnorth,2,2\nsouth,4,9\n");
    assertThat(
            csv(
                readSheet(
                    "",
                    "site,Tumour,,y\n,size,grade,\nu,1,5,3\nu,4,2,7\n",
                    "A1:A2",
                    "B1:C1",
                    "D1:D2")))
        .isEqualTo("site,size,grade,y\nu,1,5,3\nu,4,2,7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.0_% | 25570.5 | ``
          #,##0.00\\ _D_M | 25570.5 | ``
          *d0.0 | 25570.5 | ``
          0.0" dm%" | 25570.5 | ``
          [Red]General | 25570.5 | ``
          [h]:mm:ss.00 | 25570.5 | ``
          0.0%;[Red]-0.0% | 2557050 | %
          mmmm | 1.5 | (date)
          [$-409]d/m/yy h:mm:ss.0;@ | 1.5 | (date)
          """)
  void aFormatMakesADateOrAPercentageOnlyByItsCodes(String format, double value, String unit)
      throws IOException {
    Table table = read(workbook("", format, sheet("x,y\n<c s='1'><v>25570.5</v></c>,2\n")));
    assertThat(table.value(0, 0)).isEqualTo(value);
    assertThat(table.columns().get(0).unit()).isEqualTo(unit);
  }

  @Test
  void datesAreReadInEveryFormThatStoresThem() throws IOException {
    double day = (double) LocalDate.of(2024, 1, 1).toEpochDay();
    assertThat(sample("iso-dates.xlsx").value(0, 2)).isEqualTo(day);
    assertThat(sample("strict.xlsx").value(0, 2)).isEqualTo(day);
    String counted = sheet("x,y\n<c s='1'><v>43830</v></c>,2\n");
    assertThat(read(workbook("<workbookPr date1904='true'/>", "yyyy", counted)).value(0, 0))
        .isEqualTo(day);
    assertThat(
            csv(
                readSheet(
                    "", "x,y\n<c t='d'><v>06:00:00</v></c>,2\n<c t='d'><v>PT36H</v></c>,5\n")))
        .isEqualTo("x,y\n0.25,2\n1.5,5\n");
  }

  @Test
  void textIsDecodedAndJoinedWithoutItsPhoneticGuide() throws IOException {
    Table table = sample("escapes.xlsx");
    assertThat(names(table)).containsExactly("weight", "Height (m)", "ok", "a_x0041_b", "y");
    assertThat(labels(table, "a_x0041_b")).containsExactly("u", "v");
    String name = "<c t='inlineStr'><is><t>東京</t><rPh><t>トウキョウ</t></rPh></is></c>";
    assertThat(names(readSheet("", name + ",y\n1,2\n"))).containsExactly("東京", "y");
  }

  @Test
  void aFormulaCountsOnlyIfItWasCalculated() throws IOException {
    assertThat(values(sample("shared-formula.xlsx"), 2)).startsWith(90, 120, 150);
    assertThatThrownBy(() -> sample("uncalculated.xlsx")).hasMessageContaining("never calculated");
    String zeros = "x,y\n=0,2\n=0,5\n";
    assertThatThrownBy(() -> readSheet(RECALCULATE, zeros))
        .hasMessageContainingAll("A2", "never calculated");
    assertThat(values(readSheet("", zeros), 0)).containsExactly(0, 0);
    assertThat(values(readSheet(RECALCULATE, zeros + "=7,1\n"), 0)).containsExactly(0, 0, 7);
    assertThat(readSheet("", "x,y\n<c t='str'><f>A</f><v/></c>,2\n4,5\n").value(0, 0)).isNaN();
    assertThat(readSheet(RECALCULATE, "site,x,y\nu,1,2\nu,4,5\nTotal,=0,=\n").size()).isEqualTo(2);
  }

  @Test
  void aFormulasOwnTextAndRangeAreNeverParsed() throws IOException {
    String odd = "<c><f t='shared' si='9' ref='nowhere'>)(</f><v>7</v></c>";
    assertThat(csv(readSheet("", "x,y\n=3,2\n" + odd + ",5\n"))).isEqualTo("x,y\n3,2\n7,5\n");
  }

  @Test
  void entitiesAndOverlongCellsAreRefused() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    for (String entity : List.of("'text'", "SYSTEM '" + secret.toUri() + "'")) {
      String sheet = "<!DOCTYPE w [<!ENTITY e " + entity + ">]>" + sheet("&e;,y\n1,2\n");
      assertThatThrownBy(() -> read(workbook("", "0", sheet))).hasMessageContaining("damaged");
    }
    assertThatThrownBy(() -> readSheet("", "a".repeat(100_001) + ",y\n1,2\n"))
        .hasMessageContaining("100,000 characters");
  }

  @Test
  void aPartThatIsLargerThanItDeclaresIsRefused() throws IOException {
    byte[] bytes = workbook("", "0", sheet("x,y\n" + "3,2\n".repeat(1000)));
    // In the central directory, the unpacked size stands 22 bytes before the name.
    int name = new String(bytes, ISO_8859_1).lastIndexOf("s.xml");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 500);
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("damaged");
  }

  @Test
  void mergedNamesOfGroupsDoNotReplaceAHeaderOfNumbers() throws IOException {
    String spectra = ",Visible,,Infrared,,\nsample,500,600,900,1100,y\nu,1,5,2,2,3\nv,4,2,7,1,8\n";
    assertThat(csv(readSheet("", spectra, "B1:C1", "D1:E1")))
        .isEqualTo("500,600,900,1100,y\n1,5,2,2,3\n4,2,7,1,8\n");
  }

  @Test
  void theResultOfATotalDoesNotVouchForTheZerosAboveIt() {
    assertThatThrownBy(() -> readSheet(RECALCULATE, "site,x,y\nu,=0,2\nu,=0,5\nTotal,=9,7\n"))
        .hasMessageContainingAll("B2", "never calculated");
  }
}
