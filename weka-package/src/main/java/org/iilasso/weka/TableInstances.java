package org.iilasso.weka;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.IntStream;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableColumn;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Turns a table into Weka's instances, which take over its dense rows so that none is copied. */
public final class TableInstances {
  private static final double MILLISECONDS_A_DAY = 86_400_000;

  private TableInstances() {}

  /**
   * Returns the rows, with the target as their class if the table has one. Do not use the table
   * afterwards.
   *
   * @param wekaDates whether dates become Weka's date attributes, or else stay days since 1970
   */
  public static Instances of(Table table, boolean wekaDates) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (TableColumn column : table.columns()) {
      attributes.add(
          column.attribute().isNominal()
              ? new Attribute(column.name(), column.attribute().labels())
              : wekaDates && column.unit().equals(TableColumn.DATE)
                  ? new Attribute(column.name(), "yyyy-MM-dd'T'HH:mm:ss")
                  : new Attribute(column.name()));
    }
    Instances data = new Instances(table.name(), attributes, table.size());
    data.setClassIndex(table.target().orElse(-1));
    int[] dates =
        IntStream.range(0, attributes.size()).filter(c -> attributes.get(c).isDate()).toArray();
    for (int r = 0; r < table.size(); r++) {
      double weight = table.weight(r);
      double[] values = table.storedValues(r);
      Optional<int[]> sparse = table.sparseColumns(r);
      if (sparse.isPresent()) {
        data.add(new SparseInstance(weight, values, sparse.get(), attributes.size()));
        // Even an omitted date is converted, since day 0 is not 0 for Weka outside UTC.
        for (int c : dates) {
          data.get(r).setValue(c, instant(table.value(r, c)));
        }
      } else {
        IntStream.of(dates).forEach(c -> values[c] = instant(values[c]));
        data.add(new DenseInstance(weight, values));
      }
    }
    return data;
  }

  /** Converts days to the value of a Weka date attribute, which is an instant in the local zone. */
  private static double instant(double days) {
    if (Double.isNaN(days)) {
      return days;
    }
    LocalDateTime local =
        LocalDateTime.ofInstant(
            Instant.ofEpochMilli(Math.round(days * MILLISECONDS_A_DAY)), ZoneOffset.UTC);
    return (double) local.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
  }
}
