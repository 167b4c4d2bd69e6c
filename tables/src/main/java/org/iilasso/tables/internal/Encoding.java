package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.iilasso.tables.internal.Phrases.quote;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the character encoding of a text file. */
final class Encoding {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 1 << 16;

  /** With fewer bytes beyond ASCII than this, the detector confuses one script with another. */
  private static final int ENOUGH_BYTES = 150;

  private Encoding() {}

  /** Returns an encoding in which the whole file is valid. */
  static Charset of(Source source, TableOptions options, Notes notes) throws IOException {
    byte[] start = source.start(4096);
    boolean named = options.has(TableOption.ENCODING);
    Charset charset =
        named ? Charset.forName(options.get(TableOption.ENCODING)) : unicodeForm(start);
    if (isBinary(new String(start, charset))) {
      throw new IOException(
          "The file is not text in "
              + charset
              + ". Save the table as CSV or as an .xlsx workbook.");
    }
    if (isValid(source, charset)) {
      return charset;
    }
    if (named || !charset.equals(UTF_8)) {
      throw new IOException(
          "The file is not valid " + charset + ". It is damaged, or needs another -encoding.");
    }
    Precedent precedent = Precedent.of(options);
    String usual = precedent.option(TableOption.ENCODING);
    if (!usual.isEmpty()
        && !usual.matches("(?i)utf.*")
        && isValid(source, Charset.forName(usual))) {
      notes.add(precedent.note(TableOption.ENCODING));
      return Charset.forName(usual);
    }
    return codePage(source, notes);
  }

  /** Goes by the byte-order mark, or else by the zero bytes that ASCII has in UTF-16. */
  private static Charset unicodeForm(byte[] start) {
    String bytes = new String(start, 0, Math.min(4, start.length), StandardCharsets.ISO_8859_1);
    if (bytes.equals("\377\376\0\0") || bytes.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (bytes.startsWith("\376\377") || bytes.matches("(?s)\0.\0.")) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes.startsWith("\377\376") || bytes.matches("(?s).\0.\0")
        ? StandardCharsets.UTF_16LE
        : UTF_8;
  }

  private static boolean isBinary(String start) {
    long controls =
        start.chars().filter(c -> (c > 0 && c < '\t') || (c > '\r' && c < 0x1A)).count();
    return controls > 2 + start.length() / 100 || start.startsWith("%PDF");
  }

  private static boolean isValid(Source source, Charset charset) throws IOException {
    if (charset.equals(UTF_8) && isAscii(source)) {
      return true;
    }
    try (Reader reader = source.text(charset)) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** This is several times as quick as decoding. Bytes left from the last read were ASCII too. */
  private static boolean isAscii(Source source) throws IOException {
    byte[] bytes = new byte[SAMPLE_BYTES];
    try (InputStream in = source.open()) {
      while (in.read(bytes) > 0) {
        if (!ByteWords.areAscii(bytes)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Recognises a legacy code page where the evidence is good, and else asks for its name. */
  private static Charset codePage(Source source, Notes notes) throws IOException {
    Words words = new Words(source);
    byte[] bytes = words.bytes.toByteArray();
    String latin = new String(bytes, StandardCharsets.ISO_8859_1);
    String unicode = new String(bytes, UTF_8);
    long invalid = unicode.chars().filter(c -> c == 0xFFFD).count();
    if (unicode.chars().filter(c -> c > 0x7F).count() >= 2 * invalid) {
      throw new IOException(
          "The file is partly UTF-8, but line "
              + words.firstInvalidLine
              + " has a character in another encoding. Retype it, or name the encoding with"
              + " -encoding.");
    }
    long high = latin.chars().filter(c -> c > 0x7F).count();
    long adjacent =
        Pattern.compile("[\\x80-\\xFF](?=[\\x80-\\xFF])").matcher(latin).results().count();
    // Western text has its accented letters singly, among letters of ASCII.
    String guess =
        4 * adjacent <= high ? WESTERN.name() : high >= ENOUGH_BYTES ? detect(bytes) : null;
    if (guess == null || !Charset.isSupported(guess) || !isValid(source, Charset.forName(guess))) {
      throw new IOException(
          "Line "
              + words.firstInvalidLine
              + " is not UTF-8, and the file does not show which code page it uses. Name it with"
              + " -encoding, such as windows-1252 (Western), windows-1250 (Central European),"
              + " windows-1251 (Cyrillic), GBK (Chinese), windows-31j (Japanese) or windows-949"
              + " (Korean), or save the file as UTF-8.");
    }
    Charset charset = Charset.forName(guess);
    notes.add(
        "The file is not UTF-8, and was taken for "
            + charset
            + ", in which it has the word "
            + quote(new String(bytes, charset).lines().findFirst().orElse(""))
            + ". If that is misspelt, name the code page with -encoding.");
    return charset;
  }

  private static @Nullable String detect(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes, 0, bytes.length);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    // The detector falls back on Western for any script that it does not recognise.
    if (name == null || name.equalsIgnoreCase(WESTERN.name())) {
      return null;
    }
    // It names the standards, of which Windows writes supersets.
    return Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "windows-949").getOrDefault(name, name);
  }

  /** The different words of a file that go beyond ASCII, one a line. Repeats are no evidence. */
  private static final class Words {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Set<String> seen = new HashSet<>();
    private int firstInvalidLine;

    Words(Source source) throws IOException {
      ByteArrayOutputStream word = new ByteArrayOutputStream();
      boolean beyondAscii = false;
      int line = 1;
      try (InputStream in = new BufferedInputStream(source.open())) {
        for (int b = 0, previous = 0;
            b >= 0 && (bytes.size() < SAMPLE_BYTES || firstInvalidLine == 0);
            previous = b) {
          b = in.read();
          if (b >= 'A' && word.size() < SAMPLE_BYTES) {
            word.write(b);
            beyondAscii |= b > 0x7F;
            continue;
          }
          if (beyondAscii) {
            add(word, line);
          }
          word.reset();
          beyondAscii = false;
          line += b == '\r' || (b == '\n' && previous != '\r') ? 1 : 0;
        }
      }
    }

    private void add(ByteArrayOutputStream word, int line) throws IOException {
      if (firstInvalidLine == 0 && word.toString(UTF_8).indexOf(0xFFFD) >= 0) {
        firstInvalidLine = line;
      }
      if (bytes.size() < SAMPLE_BYTES && seen.add(word.toString(StandardCharsets.ISO_8859_1))) {
        word.writeTo(bytes);
        bytes.write('\n');
      }
    }
  }
}
