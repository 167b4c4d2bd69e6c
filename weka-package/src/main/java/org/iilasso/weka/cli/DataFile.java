package org.iilasso.weka.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.iilasso.weka.table.TableOption;
import org.iilasso.weka.table.TableOptions;
import org.iilasso.weka.table.TableReader;
import weka.core.Instances;

/** Reads a table for the benchmarks, which set none of the reader's other options. */
public final class DataFile {
  private DataFile() {}

  /**
   * Returns the file's rows, with the class set to the named attribute, or to the last if the name
   * is empty.
   */
  public static Instances read(Path file, String target) throws IOException {
    return TableReader.forTraining(file, TableOptions.defaults().with(TableOption.TARGET, target))
        .data();
  }
}
