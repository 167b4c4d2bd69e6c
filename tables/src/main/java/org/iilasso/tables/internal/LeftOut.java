package org.iilasso.tables.internal;

import java.util.Collections;
import java.util.List;
import org.iilasso.Attribute;
import org.iilasso.Dataset;

/**
 * A column that describes the samples but is no predictor. The solver is shown it, so that it can
 * warn of a batch that predicts the target.
 *
 * @param cells its text in each row, which is empty where it is missing
 */
public record LeftOut(String name, List<String> cells) {
  /** Returns the data with this column beside it, as numbers if all its cells are plain ones. */
  public Dataset addTo(Dataset data) {
    List<String> labels =
        cells.stream().filter(cell -> !cell.isEmpty()).distinct().sorted().toList();
    boolean numeric = labels.stream().allMatch(label -> label.matches("-?\\d{1,15}(\\.\\d+)?"));
    return data.withLeftOut(
        numeric ? Attribute.numeric(name) : Attribute.nominal(name, labels),
        cells.stream()
            .mapToDouble(
                cell ->
                    cell.isEmpty()
                        ? Double.NaN
                        : numeric
                            ? Double.parseDouble(cell)
                            : Collections.binarySearch(labels, cell))
            .toArray());
  }
}
