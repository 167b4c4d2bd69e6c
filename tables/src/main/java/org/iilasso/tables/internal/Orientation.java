package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.iilasso.tables.internal.Profile.Seen;

/**
 * Notices a table that has its samples in columns, where a fit would predict one from the others.
 */
final class Orientation {
  private static final Pattern FEATURES =
      Pattern.compile(
          "(?i)(hugo_|ensembl_)?(gene|probe|probe["
              + " _]?set|transcript|feature|metabolite|protein|otu|taxon|variable)s?(["
              + " _.]?(id|name|symbol))?|id_ref|symbol|hugo_symbol|wavelength.*|wavenumber.*");
  private static final Pattern SAMPLE =
      Pattern.compile("(?i)(GSM|[SED]RR|TCGA-|sample[ _.-]?|patient[ _.-]?)\\d.*");
  private static final int FEWEST_SAMPLES = 4;

  private Orientation() {}

  static boolean isNameOfFeatures(String name) {
    return FEATURES.matcher(name).matches();
  }

  /** Checks the names, and whether one line is text in every column, as a line of classes is. */
  static void checkNames(Names names, List<Profile> profiles) throws IOException {
    List<Integer> others =
        IntStream.range(1, names.size())
            .filter(c -> profiles.get(c).numbers() > profiles.get(c).texts())
            .boxed()
            .toList();
    if (others.size() < FEWEST_SAMPLES
        || profiles.get(names.size() - 1).texts() > profiles.get(names.size() - 1).numbers()) {
      return;
    }
    if (others.stream().allMatch(c -> SAMPLE.matcher(names.get(c)).matches())) {
      throw transposed(
          "its columns are named like samples, such as " + quote(names.get(others.get(0))));
    }
    if (isNameOfFeatures(names.get(0))) {
      throw transposed("its first column is " + quote(names.get(0)));
    }
    if (profiles.get(0).numbers() == 0
        && others.stream().allMatch(c -> profiles.get(c).has(Seen.TEXT))) {
      List<String> places =
          others.stream().map(c -> profiles.get(c).example(Seen.TEXT).where()).distinct().toList();
      if (places.size() == 1) {
        throw new IOException(
            Phrases.capitalised(places.get(0))
                + " has text in every column of numbers. If it holds the classes and each column is"
                + " a sample, add -samples-in columns. Otherwise delete it, or name the header's"
                + " line with -header.");
      }
    }
  }

  /**
   * Checks the values of a tall table of named rows. Samples share one scale, and they correlate
   * strongly because each gene has its own level.
   */
  static void checkValues(List<Integer> columns, Values values) throws IOException {
    if (columns.size() < FEWEST_SAMPLES) {
      return;
    }
    double[] last = values.column(columns.get(columns.size() - 1));
    boolean alike =
        last.length >= 10 * columns.size()
            && columns.stream().allMatch(column -> isAlike(values.column(column), last));
    if (alike) {
      throw transposed("it has many named rows, and all of its columns hold much the same values");
    }
  }

  /** Returns whether two columns differ by less than the spread within them. */
  private static boolean isAlike(double[] one, double[] other) {
    double mean = Arrays.stream(other).filter(Double::isFinite).average().orElse(0);
    double spread = 0;
    double distance = 0;
    for (int i = 0; i < one.length; i++) {
      if (Double.isFinite(one[i] + other[i])) {
        spread += (other[i] - mean) * (other[i] - mean);
        distance += (one[i] - other[i]) * (one[i] - other[i]);
      }
    }
    return distance < 0.7 * spread;
  }

  static IOException transposed(String evidence) {
    return new IOException(
        "The table looks transposed: "
            + evidence
            + ". If each column is a sample, add -samples-in columns, and name the line that holds"
            + " the target with -target NAME or give a table of samples with -join FILE. If each"
            + " row is a sample, add -samples-in rows.");
  }
}
