package org.iilasso.internal.options;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import org.iilasso.SimilarityMatrix;

/**
 * Reads a similarity matrix from a CSV file whose first row holds the names. If rows start with
 * names too, they may come in any order.
 */
public final class SimilarityFile {
  private SimilarityFile() {}

  public static SimilarityMatrix read(String file) {
    try {
      return parse(CsvText.decode(Files.readAllBytes(Path.of(file))));
    } catch (java.nio.file.NoSuchFileException e) {
      throw invalid(file, "there is no such file", e);
    } catch (CharacterCodingException e) {
      throw invalid(file, "it is neither UTF-8 nor UTF-16 text; save it as CSV in UTF-8", e);
    } catch (IOException e) {
      throw invalid(file, "it cannot be read (" + e + ")", e);
    } catch (IllegalArgumentException e) {
      throw invalid(file, String.valueOf(e.getMessage()), e);
    }
  }

  private static InvalidOptionException invalid(String file, String reason, Exception cause) {
    InvalidOptionException invalid =
        new InvalidOptionException(Option.SIMILARITY_FILE, file, reason);
    invalid.initCause(cause);
    return invalid;
  }

  private static SimilarityMatrix parse(String text) {
    CsvText csv = CsvText.of(text);
    List<CsvText.Line> lines = csv.lines();
    if (lines.size() < 2) {
      throw new IllegalArgumentException(
          "it needs a row of names, and a row of numbers for each name");
    }
    int size = lines.size() - 1;
    List<String> header = lines.get(0).cells();
    int width = lines.stream().skip(1).mapToInt(line -> line.cells().size()).max().orElse(0);
    boolean rowNames = width > size || header.get(0).isEmpty();
    // R leaves out the corner cell; spreadsheets leave it empty or put a title there.
    List<String> names = header.size() == width && rowNames ? header.subList(1, width) : header;
    if (names.size() != size) {
      throw new IllegalArgumentException(
          "the matrix must be square with its names in the first row, but line "
              + lines.get(0).number()
              + " has "
              + header.size()
              + " cells and "
              + size
              + " rows follow");
    }
    Map<String, Integer> unread = new HashMap<>();
    for (int k = 0; k < size; k++) {
      unread.put(names.get(k), k);
    }
    double[][] values = new double[size][];
    for (int r = 0; r < size; r++) {
      CsvText.Line line = lines.get(r + 1);
      String name = rowNames ? line.cells().get(0) : names.get(r);
      Integer row = unread.remove(name);
      if (row == null) {
        throw new IllegalArgumentException(
            "row '"
                + name
                + "' in line "
                + line.number()
                + " appears twice, or has no column of that name");
      }
      values[row] = numbers(csv, line, rowNames ? 1 : 0, name, names);
    }
    return SimilarityMatrix.of(names, values);
  }

  private static double[] numbers(
      CsvText csv, CsvText.Line line, int first, String row, List<String> names) {
    if (line.cells().size() - first > names.size()) {
      throw new IllegalArgumentException(
          "row '"
              + row
              + "' in line "
              + line.number()
              + " has more than "
              + names.size()
              + " numbers");
    }
    double[] numbers = new double[names.size()];
    for (int k = 0; k < numbers.length; k++) {
      String cell = line.cell(first + k);
      numbers[k] = csv.number(cell);
      if (Double.isNaN(numbers[k])) {
        throw new IllegalArgumentException(
            "row '"
                + row
                + "', column '"
                + names.get(k)
                + "' in line "
                + line.number()
                + " is '"
                + cell
                + "', which is not a number");
      }
    }
    return numbers;
  }
}
