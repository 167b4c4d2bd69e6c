package org.iilasso.weka.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.iilasso.internal.options.CsvText;
import weka.core.Instances;
import weka.core.converters.ArffLoader;

/** Reads an ARFF or CSV file, gzipped or not. */
public final class DataFile {
  private DataFile() {}

  /**
   * Returns the file's rows, with the class set to the named attribute, or to the last if the name
   * is empty.
   */
  public static Instances read(Path file, String target) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("There is no file " + file.toAbsolutePath() + ".");
    }
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    String text;
    try (InputStream in =
        name.endsWith(".gz")
            ? new GZIPInputStream(Files.newInputStream(file))
            : Files.newInputStream(file)) {
      text = CsvText.decode(in.readAllBytes());
    } catch (CharacterCodingException e) {
      throw new IOException(
          file + " is neither UTF-8 nor UTF-16 text. Save it as ARFF or CSV in UTF-8.", e);
    }
    Instances data =
        name.matches(".*\\.arff(\\.gz)?")
            ? new ArffLoader.ArffReader(new StringReader(text)).getData()
            : CsvTable.parse(text);
    if (!target.isEmpty() && data.attribute(target) == null) {
      throw new IOException(
          file
              + " has no column named '"
              + target
              + "'. Its last is '"
              + data.attribute(data.numAttributes() - 1).name()
              + "'.");
    }
    data.setClassIndex(
        target.isEmpty() ? data.numAttributes() - 1 : data.attribute(target).index());
    return data;
  }
}
