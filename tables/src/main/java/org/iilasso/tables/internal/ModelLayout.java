package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.iilasso.tables.TableColumn;
import org.iilasso.tables.TableOption;

/**
 * Finds a table by the columns that a model needs.
 *
 * @param usualId the column that named the training rows, or empty
 * @param trainingFile whether the file is the very one that the model was trained on
 */
record ModelLayout(
    List<TableColumn> needed, Precedent precedent, String usualId, boolean trainingFile)
    implements Layout {
  /** Returns the keys of the names to look for. An empty model goes by any name of its training. */
  private Set<String> keys() {
    return (needed.isEmpty()
            ? Stream.of(precedent.example())
            : needed.stream().map(TableColumn::name))
        .filter(name -> !name.isEmpty())
        .flatMap(name -> Stream.of(name, Names.stem(name)))
        .map(Cells::key)
        .collect(Collectors.toSet());
  }

  @Override
  public Set<String> inHeader() {
    return trainingFile ? Layout.ofTarget(precedent.option(TableOption.TARGET)).inHeader() : keys();
  }

  @Override
  public boolean isTransposed(Head head, Lines lines) throws IOException {
    if (trainingFile) {
      return precedent.wasTransposed();
    }
    Set<String> keys = keys();
    boolean inHeader = head.names().stream().map(Cells::key).anyMatch(keys::contains);
    if (inHeader && !precedent.wasTransposed()) {
      return false;
    }
    boolean[] inLines = {false};
    lines.scan(
        line -> {
          inLines[0] = line.number() >= head.firstLine() && keys.contains(Cells.key(line.first()));
          return !inLines[0];
        });
    boolean likely =
        precedent.isKnown()
            ? precedent.wasTransposed()
            : Orientation.isNameOfFeatures(head.names().get(0))
                && !head.names().get(0).equals(usualId);
    return inLines[0] || (!inHeader && needed.isEmpty() && likely);
  }

  @Override
  public Predicate<Line> certainRows(Head head, boolean transposed) {
    if (transposed) {
      Set<String> keys = keys();
      return line -> keys.contains(Cells.key(line.first()));
    }
    if (needed.isEmpty()) {
      return line ->
          line.cells().stream().anyMatch(Cells::isValue) && (line.isCalculated() || !trainingFile);
    }
    Names names = new Names(head.names(), new Notes());
    List<Predicate<Line>> hasValue = new ArrayList<>();
    List<Integer> numeric = new ArrayList<>();
    for (TableColumn column : needed) {
      int c = names.find(column.name());
      if (c >= 0 && column.attribute().isNominal()) {
        Set<String> labels =
            column.attribute().labels().stream().map(Cells::key).collect(Collectors.toSet());
        hasValue.add(line -> labels.contains(Cells.key(line.cell(c))));
      } else if (c >= 0) {
        hasValue.add(line -> line.hasValue(c));
        numeric.add(c);
      }
    }
    // What training skipped must not now fail for want of a value, so it has to be complete.
    if (trainingFile) {
      return line -> line.isCalculated() && hasValue.stream().allMatch(test -> test.test(line));
    }
    // A word such as Total in the place of one of the model's numbers shows that it is no sample.
    return line ->
        hasValue.stream().anyMatch(test -> test.test(line))
            && (Cells.isValue(line.first())
                || numeric.stream().noneMatch(c -> line.cell(c).equals(line.first())));
  }
}
