package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Utils;

class PackageIT {
  @TempDir Path home;

  @Test
  void theZipHasItsJarsAndOneDescriptionAtItsRoot() throws IOException {
    String version = System.getProperty("package.version");
    try (ZipFile zip = new ZipFile(StockWeka.ZIP.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("iilasso-solver-" + version + ".jar", "iilasso-weka-" + version + ".jar")
          .contains("licenses/NOTICE.txt", "licenses/LGPL-2.1.txt", "licenses/FastCSV-MIT.txt")
          .contains("licenses/Apache-NOTICE.txt")
          .noneMatch(name -> name.contains("weka-stable") || name.endsWith("/Description.props"));
      Properties description = new Properties();
      description.load(zip.getInputStream(zip.getEntry("Description.props")));
      assertThat(description)
          .containsEntry("Version", version)
          .containsEntry("PackageName", "IILasso");
    }
  }

  @Test
  void theZipHoldsTheManualWithEveryPageAndPictureThatItLinks() throws IOException {
    Pattern link = Pattern.compile("(?:]\\(|src=\")([\\w./-]+\\.(?:md|png|txt))");
    try (FileSystem zip = FileSystems.newFileSystem(StockWeka.ZIP);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      List<Path> linked = new ArrayList<>();
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        link.matcher(Files.readString(page))
            .results()
            .forEach(match -> linked.add(page.resolveSibling(match.group(1)).normalize()));
      }
      assertThat(linked.stream().map(Path::toString))
          .contains("/docs/weka.md", "/docs/images/options.png");
      assertThat(linked).allSatisfy(file -> assertThat(file).isNotEmptyFile());
      assertThat(zip.getPath("LICENSE")).isNotEmptyFile();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "solver, org.iilasso, Apache-2.0.txt",
    "weka, org.iilasso.weka, Apache-2.0.txt GPL-3.0.txt"
  })
  void eachJarNamesItsModuleAndHoldsTheLicencesOfOurCode(
      String artifact, String module, String names) throws IOException {
    String version = System.getProperty("package.version");
    try (FileSystem zip = FileSystems.newFileSystem(StockWeka.ZIP);
        FileSystem jar =
            FileSystems.newFileSystem(zip.getPath("iilasso-" + artifact + "-" + version + ".jar"));
        InputStream manifest = Files.newInputStream(jar.getPath("META-INF/MANIFEST.MF"));
        Stream<Path> licences = Files.list(jar.getPath("META-INF/licenses"))) {
      Attributes attributes = new Manifest(manifest).getMainAttributes();
      assertThat(attributes.getValue("Automatic-Module-Name")).isEqualTo(module);
      assertThat(attributes.getValue("Implementation-Version")).isEqualTo(version);
      assertThat(licences)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .hasSameBinaryContentAs(
                          zip.getPath("licenses", file.getFileName().toString())))
          .extracting(file -> file.getFileName().toString())
          .containsExactlyInAnyOrder(names.split(" ", -1));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theInstalledZipTrainsSavesPredictsPlotsAndSelects(boolean oldest) throws Exception {
    StockWeka weka = new StockWeka(home, oldest);
    String data = Fixtures.EXAMPLE.toString();
    String model = home.resolve("saved.model").toString();
    assertThat(
            weka.run(
                "weka.Run",
                ".IILasso",
                "-t",
                data,
                "-no-cv",
                "-d",
                model,
                "-alpha",
                "1",
                "-lambda",
                "0.02"))
        .contains("IILasso logistic regression", "Correctly Classified")
        .doesNotContain("Exception");
    double[] expected =
        Fixtures.train("-alpha 1 -lambda 0.02", Fixtures.example())
            .distributionForInstance(Fixtures.example().firstInstance());
    String predictions =
        weka.run(
            "weka.Run",
            ".IILasso",
            "-l",
            model,
            "-T",
            data,
            "-classifications",
            "weka.classifiers.evaluation.output.prediction.CSV -decimals 8");
    assertThat(predictions.lines().filter(line -> line.startsWith("1,")))
        .singleElement()
        .asString()
        .endsWith(Utils.doubleToString(Math.max(expected[0], expected[1]), 8));

    Path plots = home.resolve("plots");
    assertThat(weka.run("weka.Run", ".IILassoPlots", "-model", model, "-out", plots.toString()))
        .doesNotContain("Exception");
    assertThat(plots.resolve("heat-maps.png")).isNotEmptyFile();
    assertThat(plots.resolve("coefficients.csv")).isNotEmptyFile();

    assertThat(
            weka.run(
                "weka.Run",
                ".IILassoAttributeEval",
                "-i",
                data,
                "-s",
                "weka.attributeSelection.NonZeroRanker -N 2",
                "-alpha",
                "1",
                "-lambda",
                "0.02"))
        .containsPattern("Selected attributes: \\d+,\\d+ : 2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theInstalledLoaderReadsAWorkbookButCsvStaysWithWekasOwn(boolean oldest) throws Exception {
    StockWeka weka = new StockWeka(home, oldest);
    String csv = Files.writeString(home.resolve("t.csv"), "id,x,y\na,1,5\nb,4,3\n").toString();
    assertThat(weka.run("weka.Run", "weka.filters.AllFilter", "-i", csv))
        .contains("@attribute id {a,b}");
    assertReadsAWorkbook(weka);
  }

  @Test
  void everyLibraryInTheZipHasMovedToANameOfOurs() throws IOException {
    List<String> entries = new ArrayList<>();
    try (FileSystem zip = FileSystems.newFileSystem(StockWeka.ZIP);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".jar")).toList()) {
        try (FileSystem jar = FileSystems.newFileSystem(file);
            Stream<Path> inside = Files.walk(jar.getPath("/"))) {
          inside.filter(Files::isRegularFile).map(Path::toString).forEach(entries::add);
        }
      }
    }
    assertThat(entries)
        .contains("/org/iilasso/weka/shaded/jfree/chart/plot/LocalizationBundle.properties");
    assertThat(entries)
        .filteredOn(
            name ->
                !name.matches(
                    "/(org/iilasso/|weka/|META-INF/(MANIFEST|licenses/|maven/|services/org\\.iilasso\\.)).*"))
        .isEmpty();
  }

  @Test
  void theLoadersArffHasTheTargetLast() throws Exception {
    Path table = Files.writeString(home.resolve("t.csv"), "y,x,z\n7,2,3\n9,4,1\n");
    assertThat(
            new StockWeka(home, false)
                .run("weka.Run", ".TableLoader", table.toString(), "-target", "y"))
        .containsSubsequence("@attribute z", "@attribute y", "2,3,7");
  }

  private void assertReadsAWorkbook(StockWeka weka) throws Exception {
    Path book = home.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(book);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("data");
      sheet.value(0, 0, "x");
      sheet.value(1, 0, 2.5);
    }
    assertThat(weka.run("weka.Run", ".TableLoader", book.toString()))
        .contains("@attribute x numeric", "2.5");
  }
}
