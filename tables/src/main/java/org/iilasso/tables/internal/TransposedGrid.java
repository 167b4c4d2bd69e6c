package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table that has a line for each feature, such as a gene, and a column for each sample. */
final class TransposedGrid implements Grid {
  /** A prediction tells samples from annotations by so many lines, if they are clear. */
  private static final int SAMPLED_LINES = 2000;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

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
    Line top = head.opening().lines().get(head.opening().lines().size() / 2);
    int nameColumn =
        head.names().get(0).isEmpty() ? Math.max(0, top.cells().indexOf(top.first())) : 0;
    Tally tally = new Tally(nameColumn, width);
    int stride = purpose == Purpose.PREDICTION ? 1 + body.rows() / SAMPLED_LINES : 1;
    body.scan(
        (row, line) -> {
          names.add(line.cell(nameColumn));
          if (isSampled(row, stride)) {
            tally.add(line);
          }
        });
    if (stride > 1 && !tally.isClear()) {
      body.scan(
          (row, line) -> {
            if (!isSampled(row, stride)) {
              tally.add(line);
            }
          });
    }
    int[] values = tally.values;
    int[] texts = tally.texts;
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
      } else if (values[c] + tally.others[c] > 0 || !head.names().get(c).isEmpty()) {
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

  /** The golden ratio spreads one line in so many evenly, and follows no period of the file. */
  private static boolean isSampled(int row, int stride) {
    return row * GOLDEN % 1 * stride < 1;
  }

  /** Counts the numbers, the other cells and the texts among those, in each column of the file. */
  private static final class Tally {
    /** A column is clear if one kind of cell is so many ahead of four times the other. */
    private static final int LEAD = 50;

    final int[] values;
    final int[] others;
    final int[] texts;
    private final int first;

    Tally(int nameColumn, int width) {
      first = nameColumn + 1;
      values = new int[width];
      others = new int[width];
      texts = new int[width];
    }

    void add(Line line) {
      ParsedCells parsed = line.parsed();
      for (int c = parsed.count(first, values);
          c < values.length;
          c = parsed.count(c + 1, values)) {
        if (line.shape(c) != PlainNumber.NONE || Numeral.of(line.cell(c)) != null) {
          values[c]++;
        } else if (!line.cell(c).isEmpty()) {
          others[c]++;
          texts[c] += Cells.isText(line.cell(c)) ? 1 : 0;
        }
      }
    }

    boolean isClear() {
      return IntStream.range(first, values.length)
          .allMatch(c -> Math.max(values[c] - 4 * texts[c], texts[c] - 4 * values[c]) >= LEAD);
    }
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
