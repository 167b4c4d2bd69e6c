package org.iilasso.weka.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built jar as a user does, and opens its page in Chromium. */
class CommandIT {
  private static final String HOSTILE = "<img src=x onerror=alert(1)></td>&amp;";
  private static final String LONG_NAME = "a_name_without_any_space_".repeat(5);

  /** Loads the page in a frame of each width, and writes what the browser made of it. */
  private static final String PROBE =
      """
      <!DOCTYPE html><meta charset=utf-8><pre id=facts></pre>
      <iframe src=page.html width=360></iframe><iframe src=page.html width=1200></iframe>
      <script>
      onload = () => document.querySelectorAll('iframe').forEach(frame => {
        const page = frame.contentDocument, root = page.documentElement,
          images = [...page.querySelectorAll('svg')];
        facts.textContent += [frame.width,
          'overflow=' + (root.scrollWidth - root.clientWidth),
          'images=' + images.length,
          'text=' + images.every(image => image.querySelector('text').getBBox().width > 0),
          'columns=' + new Set(images.map(image => image.getBoundingClientRect().left)).size,
          'outside=' + page.querySelectorAll('script, link, [href], [src]').length,
          'names=' + [...new Set([...page.querySelectorAll('tbody th')].map(cell => cell.innerText))]
            .filter(name => name.length > 30).sort().map(encodeURIComponent)
        ].join(' ') + '\\n';
      });
      </script>
      """;

  @TempDir static Path folder;
  private static Run fit;

  private static Run run(List<String> command) throws Exception {
    Path out = Files.createTempFile(folder, "out", null);
    Path err = Files.createTempFile(folder, "err", null);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("WEKA_HOME");
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  private static Stream<String> java() {
    return Stream.of(
        Path.of(System.getProperty("weka.java"), "bin", "java").toString(),
        "-Duser.home=" + folder,
        "-jar",
        Path.of("target/iilasso.jar").toAbsolutePath().toString());
  }

  private static Run jar(String... arguments) throws Exception {
    return run(Stream.concat(java(), Arrays.stream(arguments)).toList());
  }

  /** Runs a line of bash, in which JAR stands for the command. */
  private static Run shell(String line) throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "The line is one for Linux");
    return run(
        List.of(
            "bash",
            "-c",
            line.replace("JAR", java().collect(Collectors.joining("' '", "'", "'")))));
  }

  @BeforeAll
  static void fitAWorkbook() throws Exception {
    try (OutputStream out = Files.newOutputStream(folder.resolve("data.xlsx"));
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      var sheet = workbook.newWorksheet("data");
      List<String> names = List.of("sample", HOSTILE, LONG_NAME, "größe");
      IntStream.range(0, names.size()).forEach(c -> sheet.value(0, c, names.get(c)));
      Random random = new Random(1);
      for (int r = 1; r <= 30; r++) {
        double[] x = random.doubles(3).toArray();
        sheet.value(r, 0, "s" + r);
        sheet.value(r, 1, x[0]);
        sheet.value(r, 2, x[1]);
        sheet.value(r, 3, 5 * x[0] + 3 * x[1] + x[2] / 10);
      }
    }
    fit = jar("fit", "data.xlsx", "--model", "model", "--report", "page.html");
  }

  @Test
  void theJarFitsAndPredictsInUtf8WithoutAWekaHome() throws Exception {
    assertThat(fit.code()).as(fit.err()).isZero();
    assertThat(fit.out()).startsWith("IILasso linear regression: 2 of 2");
    assertThat(fit.err().lines()).hasSize(4);
    assertThat(jar("predict", "model", "data.xlsx").out().lines())
        .hasSize(31)
        .startsWith("sample,predicted größe");
    assertThat(folder.resolve("wekafiles")).doesNotExist();
    assertThat(jar("--version").out().strip())
        .isEqualTo("IILasso " + System.getProperty("package.version"));
  }

  @Test
  void theJarExpandsVariablesWithoutAWekaHome() throws Exception {
    Files.writeString(folder.resolve("alike.csv"), ",a,b\na,0,5\nb,5,0\n");
    Files.writeString(folder.resolve("t.csv"), "a,b,y\n1,2,3\n4,1,9\n2,5,4\n7,3,15\n");
    Run run =
        jar(
            "fit",
            "t.csv",
            "-alpha",
            "1",
            "-lambda",
            "0.1",
            "-similarity",
            "matrix",
            "-similarity-file",
            "${user.home}/alike.csv");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(folder.resolve("wekafiles")).doesNotExist();
  }

  @Test
  void theModelAndTheSecondTableMayComeFromPipes() throws Exception {
    assertThat(shell("JAR predict <(cat model) <(cat data.xlsx)").out().lines()).hasSize(31);
    Run joined =
        shell(
            "JAR fit <(printf 'id,x\\n"
                + "a,1\\n"
                + "b,4\\n"
                + "c,2\\n"
                + "') -join <(printf 'id,y\\n"
                + "c,5\\n"
                + "b,9\\n"
                + "a,3\\n"
                + "')");
    assertThat(joined.out()).as(joined.err()).contains("Predicts y, from 3 rows");
  }

  @Test
  void onlyATerminalGetsTheProgressLine() throws Exception {
    assumeTrue(shell("command -v script").code() == 0, "script is not installed");
    String inTerminal = "TERM=xterm script -qec \"JAR predict model data.xlsx %s\" /dev/null";
    assertThat(shell(inTerminal.formatted("")).out()).contains("Reading data.xlsx");
    shell(inTerminal.formatted("2> log"));
    assertThat(Files.readString(folder.resolve("log")))
        .startsWith("Read data.xlsx")
        .doesNotContain("\r");
  }

  @Test
  void aNameThatTheLocaleCannotSpellGetsAdvice() throws Exception {
    Run run = shell("JAR fit data.xlsx -join $'gr\\xc3\\xb6sse.csv'");
    assertThat(run.err()).contains("'gr?sse.csv'", "LC_ALL=C.UTF-8").doesNotContain("Exception");
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void theJarHoldsEveryLicence() throws IOException {
    try (ZipFile jar = new ZipFile("target/iilasso.jar")) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .containsAll(
              Stream.of("src/assembly/licenses", "../licenses")
                  .flatMap(each -> Arrays.stream(new File(each).list()))
                  .map(name -> "META-INF/licenses/" + name)
                  .toList());
    }
  }

  /** The browser must be there if the property chromium names it, as it does in CI. */
  private static Run chromium(String... arguments) throws Exception {
    String named = System.getProperty("chromium");
    assumeTrue(
        named != null
            || Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(each -> new File(each, "chromium").canExecute()),
        "Chromium is not installed");
    List<String> command =
        new ArrayList<>(
            List.of(
                named == null ? "chromium" : named,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of(arguments));
    return run(command);
  }

  @Test
  void inABrowserThePageFitsAPhoneAndADeskAndShowsNamesAsText() throws Exception {
    Path probe = Files.writeString(folder.resolve("probe.html"), PROBE);
    String facts =
        URLDecoder.decode(
            chromium("--allow-file-access-from-files", "--dump-dom", probe.toUri().toString())
                .out()
                .split("</?pre[^>]*>", -1)[1],
            UTF_8);
    String names = " outside=0 names=" + HOSTILE + "," + LONG_NAME;
    assertThat(facts.lines())
        .hasSize(2)
        .satisfiesExactly(
            phone ->
                assertThat(phone)
                    .matches(
                        "360 overflow=0 images=1[23] text=true columns=1" + Pattern.quote(names)),
            desk ->
                assertThat(desk)
                    .matches(
                        "1200 overflow=0 images=1[23] text=true columns=2" + Pattern.quote(names)));
  }

  @Test
  void thePagePrintsOnAFewSheets() throws Exception {
    Path pdf = folder.resolve("page.pdf");
    chromium("--print-to-pdf=" + pdf, folder.resolve("page.html").toUri().toString());
    assertThat(
            Pattern.compile("/Type /Page\\b")
                .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count())
        .isBetween(2L, 5L);
  }

  private static void saveLargeFile() throws Exception {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder("a b,c,y\n");
    while (text.length() < 1_100_000) {
      double a = random.nextGaussian();
      text.append(a + "," + random.nextGaussian() + "," + (a + random.nextGaussian()) + "\n");
    }
    Files.writeString(folder.resolve("large.csv"), text);
  }

  @Test
  void aLargeFileGivesTheSameOutputAndExitCodesAsInOneProcess() throws Exception {
    saveLargeFile();
    String fit = "JAR fit large.csv --target 'a b' -alpha 0 -folds 2";
    Run relaunched = shell(fit);
    assertThat(relaunched.out()).contains("Predicts a b");
    assertThat(relaunched.out()).isEqualTo(shell("JDK_JAVA_OPTIONS=-Xss1m " + fit).out());
    assertThat(shell("JAR fit large.csv --target nothing").code()).isEqualTo(1);
    assertThat(shell("JAR fit large.csv -alpha x").code()).isEqualTo(2);
  }

  @Test
  void theSecondProcessEndsWhenTheFirstIsKilled() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "Windows runs one process");
    saveLargeFile();
    Process first =
        new ProcessBuilder(
                Stream.concat(java(), Stream.of("evaluate", "large.csv", "-folds", "2000"))
                    .toList())
            .directory(folder.toFile())
            .start();
    try {
      // Its first words show that the second process has started.
      assertThat(first.getErrorStream().read()).isPositive();
      ProcessHandle second = first.children().findFirst().orElseThrow();
      assertThat(second.info().commandLine().orElseThrow()).contains("UseSerialGC");
      first.toHandle().destroyForcibly();
      assertThat(second.onExit().get(1, TimeUnit.MINUTES).isAlive()).isFalse();
    } finally {
      first.descendants().forEach(ProcessHandle::destroyForcibly);
      first.destroyForcibly();
    }
  }
}
