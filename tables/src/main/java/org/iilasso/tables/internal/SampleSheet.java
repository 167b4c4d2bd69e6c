package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A second table, with a row for each sample, which is joined to the measurements by name. */
final class SampleSheet {
  private final String fileName;
  private final List<String> names;
  private final List<Line> rows = new ArrayList<>();

  SampleSheet(String fileName, RowGrid table) throws IOException {
    this.fileName = fileName;
    names = table.names();
    table.body().scan((row, line) -> rows.add(line));
  }

  /** Returns whether most of these are names of its samples. */
  boolean lists(List<String> candidates) {
    Set<String> keys = keys(asListed(candidates));
    return 2 * matches(keyColumn(keys), keys) >= Math.min(keys.size(), rows.size());
  }

  /** Returns the names, or the samples that they stand for if they are paths to alignments. */
  private List<String> asListed(List<String> names) {
    List<String> samples = names.stream().map(Dialects::sampleOf).toList();
    return samples.equals(names) || listed(samples) <= listed(names) ? names : samples;
  }

  private long listed(List<String> samples) {
    Set<String> keys = keys(samples);
    return matches(keyColumn(keys), keys);
  }

  private List<String> samples(List<String> written, Notes notes) throws IOException {
    List<String> samples = asListed(written);
    Map<String, String> paths = new HashMap<>();
    for (int s = 0; s < samples.size(); s++) {
      String path = written.get(s);
      String sample = samples.get(s);
      String other = paths.put(sample, path);
      if (other != null && !other.equals(path)) {
        throw new IOException(
            quote(other)
                + " and "
                + quote(path)
                + " would both be the sample "
                + quote(sample)
                + ". List the whole paths in "
                + fileName
                + ".");
      }
      if (!path.equals(sample)) {
        notes.about(
            "paths",
            path,
            unused ->
                "A path such as "
                    + quote(path)
                    + " was taken for the sample "
                    + quote(sample)
                    + ".");
      }
    }
    return samples;
  }

  private static Set<String> keys(List<String> samples) {
    return samples.stream()
        .filter(name -> !name.isEmpty())
        .map(Cells::key)
        .collect(Collectors.toSet());
  }

  private long matches(int column, Set<String> keys) {
    return rows.stream()
        .map(line -> Cells.key(line.cell(column)))
        .distinct()
        .filter(keys::contains)
        .count();
  }

  /** R's row numbers may match numbered samples too, so a column with a name wins a tie. */
  private int keyColumn(Set<String> keys) {
    return IntStream.range(0, names.size())
        .boxed()
        .max(
            Comparator.<Integer>comparingLong(c -> matches(c, keys))
                .thenComparing(c -> !names.get(c).isEmpty()))
        .orElse(0);
  }

  /** Two columns of numbers may match equally well, and then the one of the same name is meant. */
  private int keyColumn(Set<String> keys, String name) {
    int best = keyColumn(keys);
    int namesake =
        name.isEmpty() ? -1 : names.stream().map(Cells::key).toList().indexOf(Cells.key(name));
    return namesake >= 0 && matches(namesake, keys) == matches(best, keys) ? namesake : best;
  }

  /** Takes the samples' names, and the name of the column that holds them or an empty text. */
  Grid joinTo(Grid measured, List<String> written, String keyName, Notes notes) throws IOException {
    List<String> samples = samples(written, notes);
    Set<String> keys = keys(samples);
    int key = keyColumn(keys, keyName);
    if (matches(key, keys) == 0) {
      throw new IOException(
          "No column of "
              + fileName
              + " holds the samples' names, which are "
              + Phrases.some(samples)
              + ".");
    }
    Map<String, Line> bySample = new HashMap<>();
    for (Line line : rows) {
      String sample = Cells.key(line.cell(key));
      Line earlier = bySample.put(sample, line);
      if (earlier != null && keys.contains(sample)) {
        throw new IOException(
            fileName
                + " lists the sample "
                + quote(line.cell(key))
                + " twice, in "
                + earlier.where()
                + " and "
                + line.where()
                + ".");
      }
    }
    int[] others =
        IntStream.range(0, names.size()).filter(c -> c != key && !names.get(c).isEmpty()).toArray();
    if (others.length == 0) {
      throw new IOException(
          fileName + " needs a header, and a column for the target beside the samples' names.");
    }
    notes.add(
        "Joined "
            + fileName
            + " by the sample names in its column "
            + (names.get(key).isEmpty() ? String.valueOf(key + 1) : quote(names.get(key)))
            + ".");
    List<Line> descriptions = new ArrayList<>();
    for (String sample : samples) {
      Line line = sample.isEmpty() ? null : bySample.get(Cells.key(sample));
      if (line == null) {
        notes.warnAbout(
            "unlisted",
            sample,
            absent ->
                fileName + " does not list " + absent + ", whose target is therefore missing.");
      }
      descriptions.add(line == null ? new Line(0, List.of(), null) : line.select(others));
    }
    rows.stream()
        .map(line -> line.cell(key))
        .filter(sample -> !keys.contains(Cells.key(sample)))
        .forEach(
            sample ->
                notes.about(
                    "unmeasured",
                    sample,
                    absent ->
                        fileName
                            + " also lists "
                            + absent
                            + ", for which there are no measurements."));
    return new JoinedGrid(
        measured, samples, Arrays.stream(others).mapToObj(names::get).toList(), descriptions);
  }
}
