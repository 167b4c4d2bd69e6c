package org.iilasso.tables.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A zip archive of XML parts that refer to one another (ECMA-376 part 2). */
final class XmlArchive {
  /** Takes the start of each element. */
  interface Visitor {
    /** Returns whether to go on. It may read on, as far as the end of the element. */
    boolean visit(String element, XMLStreamReader xml) throws IOException, XMLStreamException;
  }

  /** A reference to a part. Its kind is the last word of its type, which Strict XML shares. */
  record Link(String kind, String part) {}

  private static final int CHUNK = 1 << 16;

  private final Source source;

  /** The name of each entry by its part, in which letter case does not count. */
  private final Map<String, String> entries = new HashMap<>();

  XmlArchive(Source source) throws IOException {
    this.source = source;
    try (ZipFile zip = open()) {
      if (zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum()
          > (double) source.unpackedLimit()) {
        throw Limits.tooLarge(source.unpackedLimit());
      }
      zip.stream().forEach(entry -> entries.put(part("", entry.getName()), entry.getName()));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  private ZipFile open() throws IOException {
    return new ZipFile(source.file().toFile(), ISO_8859_1);
  }

  /** Returns the part that a path leads to from a folder. */
  private static String part(String folder, String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step.toLowerCase(Locale.ROOT));
      }
    }
    return String.join("/", steps);
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Returns a part's references by their ids. The empty name stands for the archive itself. */
  Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new HashMap<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        (element, xml) -> {
          String type = attribute(xml, "Type");
          links.put(
              attribute(xml, "Id"),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1),
                  part(folder, attribute(xml, "Target"))));
          return true;
        });
    return links;
  }

  void read(String part, Visitor visitor) throws IOException {
    try (ZipFile zip = open();
        InputStream in = checked(zip, part)) {
      XMLStreamReader xml = parser().createXMLStreamReader(in);
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
          throw damaged(null);
        }
        if (event == XMLStreamConstants.START_ELEMENT && !visitor.visit(xml.getLocalName(), xml)) {
          return;
        }
      }
    } catch (XMLStreamException
        | ZipException
        | EOFException
        | NumberFormatException
        | DateTimeException
        | IndexOutOfBoundsException e) {
      throw damaged(e);
    }
  }

  /** Returns whether a part's bytes hold any of some short texts. */
  boolean holdsAny(String part, List<String> texts) throws IOException {
    try (ZipFile zip = open();
        InputStream in = checked(zip, part)) {
      String overlap = "";
      for (byte[] bytes = in.readNBytes(CHUNK); bytes.length > 0; bytes = in.readNBytes(CHUNK)) {
        String chunk = overlap + new String(bytes, ISO_8859_1);
        if (texts.stream().anyMatch(chunk::contains)) {
          return true;
        }
        overlap = chunk.substring(Math.max(0, chunk.length() - 100));
      }
      return false;
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Holds a part to the size and checksum that it declares, which {@link ZipFile} does not. */
  private InputStream checked(ZipFile zip, String part) throws IOException {
    if (!has(part)) {
      throw damaged(null);
    }
    ZipEntry entry = zip.getEntry(entries.get(part));
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      private long total;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        total += Math.max(0, count);
        if (total > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
          throw new ZipException(entry.getName() + " is not what the archive declares");
        }
        return count;
      }
    };
  }

  private static XMLInputFactory parser() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these limits guard nothing, but they would count each &amp; of a large sheet.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    return factory;
  }

  /** Returns an attribute of the current element, in any namespace, or an empty text. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static IOException damaged(@Nullable Exception cause) {
    return new IOException(
        "The file is a damaged workbook, or another kind of zip archive, such as .ods or .xlsb."
            + " Save the table as an .xlsx workbook or as CSV.",
        cause);
  }
}
