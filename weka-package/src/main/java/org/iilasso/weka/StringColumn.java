package org.iilasso.weka;

import java.util.Collections;
import java.util.List;
import org.iilasso.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A string attribute with a role, as a nominal one. Its labels are sorted, since Weka numbers
 * strings as they come, and the label that counts as the event must not depend on the rows' order.
 */
final class StringColumn {
  private final weka.core.Attribute source;
  private final List<String> texts;

  StringColumn(Instances data, int index) {
    source = data.attribute(index);
    texts =
        data.stream()
            .filter(row -> !row.isMissing(index))
            .map(this::text)
            .distinct()
            .sorted()
            .toList();
  }

  private String text(Instance row) {
    return source.value((int) row.value(source.index()));
  }

  Attribute attribute() {
    return new Attribute(source.name(), texts);
  }

  /** Replaces the index of a row's string by that of its label. */
  void recode(Instance row) {
    if (!row.isMissing(source.index())) {
      row.setValue(source.index(), Collections.binarySearch(texts, text(row)));
    }
  }
}
