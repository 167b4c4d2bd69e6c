package org.iilasso.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.iilasso.Frame;
import org.iilasso.Note;
import org.iilasso.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the content of a report is laid out as text. */
class DocumentTest {
  private final Document document = new Document("Title");

  @Test
  void aTableAlignsNumbersOnTheRightAndDropsBlankColumns() {
    document.table(
        List.of(Document.words("name"), Document.numbers("unused"), Document.numbers("size")),
        List.of(List.of("a", "", "1"), List.of("longer", "", "12345"), List.of("b")));
    assertThat(document.toString().lines())
        .containsExactly("  name     size", "  a           1", "  longer  12345", "  b");
  }

  @Test
  void whatIsEmptyLeavesNoTraceAndTheMethodsAreLeftOut() {
    document.paragraph("", "");
    document.table(List.of(Document.words("name")), List.of());
    document.notes(
        Report.Topic.NOTES, List.of(Note.of(Note.Severity.WARNING, Note.Kind.OTHER, "Elsewhere.")));
    document.paragraph("One.", "", "Two.");
    document.section(Report.Topic.METHODS, "Methods");
    document.paragraph("Only for a page.");
    assertThat(document).hasToString("One. Two.\n");
  }

  @Test
  void aLongParagraphIsWrappedAndLosesNoWord() {
    String words = String.join(" ", Frame.names("word", 60));
    document.paragraph(words);
    assertThat(document.toString().lines())
        .hasSizeGreaterThan(1)
        .allMatch(line -> line.length() <= 96);
    assertThat(document.toString().strip().replace('\n', ' ')).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "1.5, 1.500, 1.5",
    "123456, 123500, 123500",
    "0.00001234, 1.234e-05, 1.234e-05",
    "-2e7, -2.000e+07, -2e+07",
    "9.9999, 10.00, 10"
  })
  void numbersKeepTheirSignificantDigits(double value, String full, String brief) {
    assertThat(Text.number(value, 4)).isEqualTo(full);
    assertThat(Text.brief(value, 4)).isEqualTo(brief);
  }

  @Test
  void nothingIsRoundedToCertaintyOrToNoEffect() {
    assertThat(Text.probability(0.9999)).isEqualTo(">0.99");
    assertThat(Text.probability(0.0001)).isEqualTo("<0.01");
    assertThat(Text.percent(0.001)).isEqualTo("<1%");
    assertThat(Text.correlation(0.999)).isEqualTo("0.9990");
    assertThat(Text.ratio(2e-5, 3)).isEqualTo("1.000020");
    assertThat(Text.decimals(0.00012, 2)).isEqualTo("0.00012");
  }
}
