package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.iilasso.weka.TableInstances;
import weka.core.Instances;

/** Reads a table as the command does, into Weka's instances. */
final class DataFile {
  private DataFile() {}

  /**
   * Returns the file's rows, with the class set to the named attribute, or to the last if the name
   * is empty.
   */
  static Instances read(Path file, String target) throws IOException {
    TableOptions options = TableOptions.defaults().with(TableOption.TARGET, target);
    return TableInstances.of(TableReader.forTraining(file, options), false);
  }
}
