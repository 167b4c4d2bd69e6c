package org.iilasso.weka;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Option;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A string attribute with a role, as a nominal one. Its labels are sorted, since Weka numbers
 * strings as they come, and the label that counts as the event must not depend on the rows' order.
 */
final class StringColumn {
  private final weka.core.Attribute source;
  private final Option role;
  private final List<String> texts;

  StringColumn(Instances data, int index, Option role) {
    source = data.attribute(index);
    this.role = role;
    texts =
        role == Option.IGNORE
            ? List.of("")
            : data.stream()
                .filter(row -> !row.isMissing(index))
                .map(this::text)
                .distinct()
                .sorted()
                .toList();
  }

  private String text(Instance row) {
    return source.value((int) row.value(source.index()));
  }

  /** A saved model holds its attributes' labels, so the names of subjects become numbers. */
  Attribute attribute() {
    return Attribute.nominal(
        source.name(),
        role == Option.SUBJECT
            ? IntStream.rangeClosed(1, texts.size()).mapToObj(Integer::toString).toList()
            : texts);
  }

  /** Replaces the index of a row's string by that of its label. */
  void recode(Instance row) {
    if (!row.isMissing(source.index())) {
      row.setValue(
          source.index(), role == Option.IGNORE ? 0 : Collections.binarySearch(texts, text(row)));
    }
  }
}
