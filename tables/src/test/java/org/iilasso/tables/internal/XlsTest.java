package org.iilasso.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Apache POI writes these workbooks. */
class XlsTest extends SavedTables {
  private final HSSFWorkbook workbook = new HSSFWorkbook();
  private final Sheet sheet = workbook.createSheet("data");
  private final Random random = new Random(3);

  private Row row(Object... cells) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int c = 0; c < cells.length; c++) {
      if (cells[c] instanceof Number number) {
        row.createCell(c).setCellValue(number.doubleValue());
      } else if (cells[c] instanceof String text && text.startsWith("=")) {
        row.createCell(c).setCellFormula(text.substring(1));
      } else {
        row.createCell(c).setCellValue(cells[c].toString());
      }
    }
    return row;
  }

  private byte[] saved() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 900})
  void textsAndNumbersComeBackHoweverManyRecordsTheySpan(int rows) throws IOException {
    StringBuilder expected = new StringBuilder("text,y\n");
    row("text", "y");
    for (int r = 0; r < rows; r++) {
      // With 900 rows the file passes 7 MB, where the list of sectors outgrows the header.
      String text = (random.nextBoolean() ? "é" : "遺").repeat(1 + random.nextInt(14 * rows)) + r;
      double number = random.nextInt(1000) + 0.125;
      row(text, number);
      expected.append(text).append(',').append(number).append('\n');
    }
    assertThat(csv(read(saved(), "keep", "text")).contentEquals(expected)).isTrue();
  }

  @Test
  void datesMergedCellsAndFormulasAreReadAsInAnyWorkbook() throws IOException {
    CellStyle date = workbook.createCellStyle();
    date.setDataFormat(workbook.createDataFormat().getFormat("dd.mm.yyyy"));
    row("site", "when", "size", "big", "y");
    row("north", 25579, "=IF(E2>4,\"l\",\"s\")", "=E2>4", "=1+2").getCell(1).setCellStyle(date);
    row("", 25580, "=IF(E3>4,\"l\",\"s\")", "=1/0", "=2*3").getCell(1).setCellStyle(date);
    sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
    assertThatThrownBy(() -> read(saved())).hasMessageContainingAll("C2", "never calculated");
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    assertThat(csv(read(saved(), "keep", "size")))
        .isEqualTo("site,when,size,big,y\nnorth,10,s,FALSE,3\nnorth,11,l,?,6\n");
  }

  @Test
  void compactNumbersAreDecoded() throws IOException {
    // xlwt wrote this file, which has numbers of 30 bits both alone and in runs.
    assertThat(csv(sample("compact.xls")))
        .isEqualTo("a,b,site,y\n7,-7,u,1.23\n-0.5,1.0E10,u,-45.67\n0.1,3.14159,v,12\n");
  }

  @Test
  void aDamagedWorkbookIsReadOrRefusedButNeverCrashesTheReader() throws IOException {
    row("site", "x", "y");
    row("north", 1, 3);
    row("north", 2, 8);
    byte[] whole = saved();
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 10 == 0 ? 9 + random.nextInt(whole.length) : whole.length);
      random.ints(6, 8, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
      try {
        assertThat(read(bytes).size()).isPositive();
      } catch (IOException refusal) {
        assertThat(refusal.getMessage()).endsWith(".").doesNotContain("Exception");
      }
    }
  }

  @Test
  void zerosAndBlanksThatLibreOfficeCalculatedAreResults() throws IOException {
    // LibreOffice 7.4 wrote this file. Each formula of 'high' gives 0, and of 'remark' no text.
    assertThat(csv(sample("calc.xls"))).isEqualTo("x,high,remark,y\n1,0,?,3\n2,0,?,8\n4,0,?,5\n");
  }
}
