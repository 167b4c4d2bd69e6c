package org.iilasso.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.iilasso.Equation;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Term;
import org.iilasso.report.Exports;
import org.iilasso.report.Page;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.iilasso.weka.WekaToolkit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.TableLoader;

/** What must hold of any model, checked over seeded combinations of kind and options. */
@ParameterizedClass
@MethodSource("org.iilasso.benchmarks.Combination#all")
class CommonChecksTest {
  @TempDir static Path folder;
  private static CommandRunner command;
  private static Path file;
  private static Table table;
  private static Model model;

  @Parameter Combination combination;

  @BeforeAll
  static void loadTheCommand() throws Exception {
    command = new CommandRunner(folder);
  }

  @BeforeParameterizedClassInvocation
  static void fit(Combination combination) throws IOException {
    file = combination.write(folder.resolve("table.csv"), true, 0);
    table = read(file, combination);
    model = IILasso.fit(table.dataset().in(new WekaToolkit()), combination.options());
  }

  private static Table read(Path path, Combination combination) throws IOException {
    return TableReader.forTraining(
        path, TableOptions.defaults().withRoles(combination.options().roles()));
  }

  /** Returns each row's probabilities, or else its predicted number, one row after another. */
  private static double[] predictions(Model fit) {
    return table.rows(fit).stream()
        .flatMapToDouble(
            row ->
                fit.target().isNominal()
                    ? DoubleStream.of(fit.probabilities(row))
                    : DoubleStream.of(fit.predict(row)))
        .toArray();
  }

  private static Stream<Term> terms(Model fit) {
    return fit.equations().stream().flatMap(equation -> equation.terms().stream());
  }

  @Test
  void theLimitsHold() {
    Options options = combination.options();
    assertThat(model.kind()).isEqualTo(combination.kind());
    assertThat(model.converged()).isTrue();
    // Only a limit on correlation at given lambdas may leave no room for a feature.
    if (options.maxCorrelation() == 1 || !combination.settings().containsKey(Option.LAMBDA)) {
      assertThat(model.size()).as("%s%n%s", combination, model).isPositive();
    }
    assertThat(DoubleStream.of(predictions(model))).allMatch(Double::isFinite);
    assertThat(terms(model)).noneMatch(term -> model.roles().containsKey(term.attribute()));
    if (options.maxFeatures() > 0) {
      assertThat(model.size()).isLessThanOrEqualTo(options.maxFeatures());
    }
    assertThat(model.maxCorrelation()).isLessThanOrEqualTo(options.maxCorrelation());
    if (options.nonNegative()) {
      assertThat(terms(model)).allMatch(term -> term.coefficient() > 0);
    }
  }

  @Test
  void aSavedModelPredictsAndReportsTheSame() {
    Model saved = Model.fromBytes(model.toBytes());
    assertThat(predictions(saved)).containsExactly(predictions(model));
    assertThat(saved).hasToString(model.toString());
    assertThat(saved.remarks()).isEqualTo(model.remarks());
  }

  @Test
  void theCommandAgrees() throws Exception {
    String saved = folder.resolve("model").toString();
    CommandRunner.Run fit =
        command.run(
            "Main", "fit", file.toString(), "--model", saved, "--options=" + combination.flags());
    assertThat(fit.out()).as(fit.err()).startsWith(model.toString());
    int labels = model.target().labels().size();
    assertThat(
            command
                .run("Main", "predict", saved, file.toString())
                .out()
                .lines()
                .skip(1)
                .flatMap(
                    line ->
                        Stream.of(line.split(",", -1))
                            .skip(labels > 0 ? 2 : 1)
                            .limit(Math.max(1, labels)))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(predictions(model));
  }

  @Test
  void wekaAgrees() throws Exception {
    TableLoader loader = new TableLoader();
    loader.setOptions(
        new String[] {"-keep", String.join(",", combination.options().roles().keySet())});
    loader.setSource(file.toFile());
    Instances data = loader.getDataSet();
    data.setClassIndex(data.numAttributes() - 1);
    var scheme = new weka.classifiers.functions.IILasso();
    scheme.setOptions(Utils.splitOptions(combination.flags()));
    scheme.buildClassifier(data);
    assertThat(
            data.stream()
                .flatMapToDouble(row -> DoubleStream.of(scheme.distributionForInstance(row)))
                .toArray())
        .containsExactly(predictions(model));
  }

  /** Tribuo draws its own seed, which the solver is then given. */
  @Test
  void tribuoAndItsOnnxExportAgree() throws Exception {
    TribuoRun run = TribuoRun.of(combination, file);
    Model same =
        IILasso.fit(
            table.dataset(),
            combination.options().toBuilder().seed(run.fit.options().orElseThrow().seed()).build());
    assertThat(run.predictions).containsExactly(predictions(same), within(1e-7));
    assertThat(run.onnxPredictions).containsExactly(run.predictions, within(1e-3));
  }

  @Test
  void theJavaExportAgrees() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Exported.java"), Exports.javaSource(model, "Exported", a -> a));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", folder.toString(), source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Method predict =
          loader
              .loadClass("Exported")
              .getMethod(model.target().isNominal() ? "probabilities" : "classify", Object[].class);
      predict.setAccessible(true);
      DoubleStream.Builder found = DoubleStream.builder();
      for (int r = 0; r < table.size(); r++) {
        Object value = predict.invoke(null, (Object) cells(r));
        (value instanceof double[] all ? DoubleStream.of(all) : DoubleStream.of((Double) value))
            .forEach(found);
      }
      assertThat(found.build().toArray()).containsExactly(predictions(model));
    }
  }

  private static Object[] cells(int row) {
    return IntStream.range(0, model.attributes().size())
        .mapToObj(
            a ->
                model.attributes().get(a).isNominal()
                    ? table.columns().get(a).attribute().labels().get((int) table.value(row, a))
                    : (Object) table.value(row, a))
        .toArray();
  }

  @Test
  void theCsvExportHoldsEveryCoefficient() throws IOException {
    Path csv = folder.resolve("coefficients.csv");
    Exports.writeCsv(model, csv);
    try (var rows =
        CsvReader.builder().ofNamedCsvRecord(Files.readString(csv, UTF_8).substring(1))) {
      List<NamedCsvRecord> features =
          rows.stream().filter(row -> !row.getField("mean").isEmpty()).toList();
      assertThat(features)
          .extracting(
              row -> row.getField("feature"), row -> Double.valueOf(row.getField("coefficient")))
          .isEqualTo(terms(model).map(term -> tuple(term.name(), term.coefficient())).toList());
    }
  }

  @Test
  void thePageSaysAllThatTheTextDoesInTheSameOrder() {
    String page =
        Page.of(model)
            .html()
            .replaceAll("(?s)<svg.*?</svg>|<[^>]*>", " ")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"");
    List<String> text = words(model.toString().replace("Notes:", "Notes").replace("  - ", " "));
    assertThat(words(page)).containsSubsequence(text);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }

  @Test
  void aConstantOffsetOnlyMovesTheIntercept() throws IOException {
    if (combination.kind() == ModelKind.MULTINOMIAL) {
      return;
    }
    double shift = 0.75;
    Combination shifted = combination.with(Option.OFFSET, "prior");
    Path other =
        shifted.write(
            folder.resolve("shifted.csv"),
            combination.settings().containsKey(Option.OFFSET),
            shift);
    Equation moved =
        IILasso.fit(read(other, shifted).dataset(), shifted.options()).equations().get(0);
    Equation plain = model.equations().get(0);
    assertThat(moved.terms())
        .extracting(Term::name)
        .containsExactlyElementsOf(plain.terms().stream().map(Term::name).toList());
    assertThat(moved.terms().stream().mapToDouble(Term::coefficient).toArray())
        .containsExactly(
            plain.terms().stream().mapToDouble(Term::coefficient).toArray(), within(1e-6));
    if (combination.kind() != ModelKind.COX) {
      assertThat(moved.intercept()).isCloseTo(plain.intercept() - shift, within(1e-6));
    }
  }
}
