package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest extends SavedTables {
  private static final String RUSSIAN =
      "образцы почвы были собраны весной возле северной опытной станции после сильного дождя затем"
          + " высушены просеяны через мелкое сито взвешены упакованы подписаны отправлены поездом"
          + " центральную лабораторию для полного химического анализа повторной проверки";
  private static final String JAPANESE =
      "これらの土の試料は春の強い雨のあとに北の観測所のちかくで集められました。そのあとよく乾かしてから細かいふるいにかけて重さをはかり、名前を書いた袋に入れて、くわしく調べるために中央の研究所まで列車で送られました。";

  private static String table(String label, int repeats) {
    return "site,y\n" + (label + ",1\nother,5\n").repeat(repeats);
  }

  private List<String> labels(byte[] content, String... flags) throws IOException {
    return labels(read(content, flags), "site");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsReadWithOrWithoutAByteOrderMark(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(labels((mark + table("遺伝子", 3)).getBytes(charset)))
          .containsExactly("other", "遺伝子");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Zürich, 3",
    "windows-1251, " + RUSSIAN + ", 2",
    "windows-31j, " + JAPANESE + ", 2"
  })
  void aCodePageIsRecognisedWhereTheTextShowsIt(String charset, String label, int repeats)
      throws IOException {
    byte[] content = table(label, repeats).getBytes(charset);
    assertThat(labels(content)).contains(label);
    assertThat(notes(read(content))).contains(charset, "-encoding");
  }

  @Test
  void aFewLettersInACodePageNeedItsName() throws IOException {
    byte[] content = table("север", 3).getBytes("windows-1251");
    assertThatThrownBy(() -> read(content)).hasMessageContainingAll("Line 2", "-encoding");
    assertThat(labels(content, "encoding", "windows-1251")).contains("север");
    assertThatThrownBy(() -> read(content, "encoding", "UTF-8"))
        .hasMessageContaining("not valid UTF-8");
  }

  @Test
  void oneWordManyTimesIsNoEvidenceOfACodePage() {
    assertThatThrownBy(() -> read(table("废惫碧采废惫", 100).getBytes("GBK")))
        .hasMessageContaining("-encoding");
  }

  @Test
  void aStrayByteInUtf8IsLocated() {
    byte[] content = (table("Zürich", 3) + "Z_rich,2\n").getBytes(UTF_8);
    content[content.length - 8] = (byte) 0xFC;
    assertThatThrownBy(() -> read(content)).hasMessageContainingAll("partly UTF-8", "line 8");
  }

  private static byte[] gzip(String text) throws IOException {
    return gzip(text.getBytes(UTF_8));
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  @Test
  void gzipIsUnpackedAndATruncatedOneIsRefused() throws IOException {
    byte[] packed = gzip(table("a", 50));
    assertThat(csv(read(packed))).isEqualTo(table("a", 50));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9)))
        .hasMessageContaining("cut short");
  }

  @Test
  void aGzipFileOfSeveralMembersIsRefusedWhereverItsLastIsCut() throws IOException {
    assertThatThrownBy(() -> sample("multi-cut.csv.gz")).hasMessageContaining("cut short");
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(gzip(table("a", 5)));
    int first = members.size();
    members.writeBytes(gzip("a,7\n"));
    byte[] whole = members.toByteArray();
    assertThat(read(whole).size()).isEqualTo(11);
    assertThat(read(Arrays.copyOf(whole, whole.length + 512)).size()).isEqualTo(11);
    for (int length = first + 1; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
    }
  }

  @Test
  void aBgzipFileMustEndInItsEmptyBlock() throws IOException {
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    byte[] plain = gzip(table("a", 5));
    blocks.writeBytes(HexFormat.of().parseHex("1f8b08040000000000ff0600424302000000"));
    blocks.write(plain, 10, plain.length - 10);
    assertThatThrownBy(() -> read(blocks.toByteArray())).hasMessageContaining("cut short");
    blocks.writeBytes(
        HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000"));
    assertThat(read(blocks.toByteArray()).size()).isEqualTo(10);
  }

  @Test
  void aWorkbookMayBeGzippedAsGeoServesIt() throws IOException {
    assertThat(csv(read(gzip(Files.readAllBytes(FILES.resolve("merged.xlsx"))))))
        .isEqualTo(csv(sample("merged.xlsx")));
  }

  @Test
  void filesBeyondTheLimitsAreRefused() throws IOException {
    Source bomb = new Source(save(gzip(table("a", 5000))), 10_000);
    assertThatThrownBy(() -> new TextLines(bomb, options(), new Notes()))
        .hasMessageContaining("limit of 10,000 bytes");
    assertRefused("x,y\n1,2\n" + "a".repeat(100_001) + ",3\n", "Line 3", "100,000 characters");
    assertRefused("x,y\n1,2\n\"" + "a".repeat(2_000_000), "Line 3", "100,000 characters");
    assertRefused(",".repeat(2_000_001), "2,000,000 columns");
  }

  @Test
  void otherFormatsAreNamed() {
    assertThatThrownBy(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 1}))
        .hasMessageContaining(".xls");
    assertRefused("%PDF-1.4\n1 0 obj\n", "not text");
    assertRefused("PK\003\004 and no more", "damaged workbook");
  }
}
