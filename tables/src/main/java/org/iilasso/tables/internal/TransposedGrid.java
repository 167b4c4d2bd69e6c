package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table that has a line for each feature, such as a gene, and a column for each sample. */
final class TransposedGrid implements Grid {
  /** A prediction tells samples from annotations by so many lines, and by those that it needs. */
  private static final int SAMPLED_LINES = 2000;

  private final Body body;
  private final List<String> names = new ArrayList<>();
  private final List<String> sampleNames;
  private final int[] samples;

  TransposedGrid(Dialect dialect, Head head, Predicate<Line> certain, Purpose purpose, Notes notes)
      throws IOException {
    body = new Body(dialect.lines(), head, certain, notes);
    if (body.rows() > Limits.COLUMNS) {
      throw Limits.tooManyColumns();
    }
    int width = head.names().size();
    int[] others = new int[width];
    int[] values = new int[width];
    int[] texts = new int[width];
    Line top = head.opening().lines().get(head.opening().lines().size() / 2);
    int nameColumn =
        head.names().get(0).isEmpty() ? Math.max(0, top.cells().indexOf(top.first())) : 0;
    int stride = purpose == Purpose.PREDICTION ? 1 + body.rows() / SAMPLED_LINES : 1;
    body.scan(
        (row, line) -> {
          names.add(line.cell(nameColumn));
          if (row % stride > 0 && !certain.test(line)) {
            return;
          }
          ParsedCells parsed = line.parsed();
          for (int c = parsed.count(nameColumn + 1, values);
              c < width;
              c = parsed.count(c + 1, values)) {
            if (line.shape(c) != PlainNumber.NONE || Numeral.of(line.cell(c)) != null) {
              values[c]++;
            } else if (!line.cell(c).isEmpty()) {
              others[c]++;
              texts[c] += Cells.isText(line.cell(c)) ? 1 : 0;
            }
          }
        });
    // Columns of text beside columns of numbers annotate the features, as a gene's description
    // does.
    boolean anyNumeric = IntStream.range(0, width).anyMatch(c -> values[c] > 4 * texts[c]);
    List<Integer> kept = new ArrayList<>();
    for (int c = nameColumn + 1; c < width; c++) {
      if (dialect.annotations().test(c) || (anyNumeric && texts[c] > values[c])) {
        notes.about(
            "annotation",
            head.names().get(c),
            columns ->
                "Left out " + columns + ", which tells about the features and is no sample.");
      } else if (values[c] + others[c] > 0 || !head.names().get(c).isEmpty()) {
        kept.add(c);
      }
    }
    if (kept.isEmpty()) {
      throw new IOException("The table has no column of values beside the names of its features.");
    }
    samples = kept.stream().mapToInt(Integer::intValue).toArray();
    sampleNames = kept.stream().map(head.names()::get).toList();
    notes.add("Each column of the file is a sample, and each line a feature.");
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public int rows() {
    return samples.length;
  }

  @Override
  public List<String> sampleNames() {
    return sampleNames;
  }

  @Override
  public boolean isTransposed() {
    return true;
  }

  @Override
  public void scan(BitSet columns, Visitor visitor) throws IOException {
    body.scan(
        (feature, line) -> {
          if (columns.get(feature)) {
            visitor.visitColumn(feature, line, samples);
          }
        });
  }
}
