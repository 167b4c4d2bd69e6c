package org.iilasso.tribuo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.data.csv.CSVLoader;
import org.tribuo.regression.RegressionFactory;

/** Runs a user's program on a class path that lacks the optional table reader and its libraries. */
class WithoutTablesTest {
  private static final String READER =
      ".*([/\\\\]tables[/\\\\]target[/\\\\]classes|(iilasso-tables|fastcsv|juniversalchardet)[^/\\\\]*)";

  /** Trains, opens a model that was trained on a table, and then tries to load a table. */
  public static final class Program implements Function<Path, List<Object>> {
    @Override
    public List<Object> apply(Path folder) {
      List<Object> results = new ArrayList<>();
      try {
        Path csv = Files.writeString(folder.resolve("plain.csv"), "x,y\n1,2\n2,4\n4,9\n5,10\n");
        var data =
            new MutableDataset<>(new CSVLoader<>(new RegressionFactory()).loadDataSource(csv, "y"));
        results.add(trainer().train(data).predict(data).size());
        results.add(Model.deserializeFromFile(folder.resolve("model")).getName());
        TableDataSource.from(csv, new RegressionFactory()).load();
      } catch (IOException | IllegalStateException e) {
        results.add(e.getMessage());
      }
      return results;
    }

    static IILassoRegressionTrainer trainer() {
      return IILassoRegressionTrainer.builder().alpha(1).lambda(0.1).build();
    }
  }

  @Test
  @SuppressWarnings("unchecked") // Each class loader has its own Program, but they share Function.
  void trainersAndSavedModelsNeedNoReader(@TempDir Path folder) throws Exception {
    Path table = Files.writeString(folder.resolve("trial.csv"), TableDataSourceTest.TRIAL);
    Program.trainer()
        .train(new MutableDataset<>(TableDataSource.from(table, new RegressionFactory()).load()))
        .serializeToFile(folder.resolve("model"));
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(READER)) {
        classPath.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      var program =
          (Function<Path, List<Object>>)
              loader.loadClass(Program.class.getName()).getConstructor().newInstance();
      assertThat(program.apply(folder))
          .containsExactly(
              4,
              "iilasso",
              "TableDataSource needs the dependency org.iilasso:iilasso-tables; add it.");
    }
  }

  @Test
  void mavenDoesNotPassTheReaderOnToUsers() {
    assertThat(Path.of("pom.xml"))
        .content(UTF_8)
        .containsPattern("iilasso-tables</artifactId>\\s*<optional>true<");
  }
}
