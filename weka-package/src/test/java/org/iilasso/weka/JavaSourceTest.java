package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.iilasso.Row;
import org.iilasso.Survival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.CheckSource;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.IILasso;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

class JavaSourceTest {
  @TempDir Path folder;

  /** Compiles as ASCII, so that the platform's encoding cannot matter. */
  private URLClassLoader compile(IILasso classifier) throws Exception {
    Path source = folder.resolve("WekaWrapper.java");
    Files.writeString(
        source, Evaluation.wekaStaticWrapper(classifier, "Exported"), StandardCharsets.US_ASCII);
    String weka =
        Path.of(Instances.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                weka,
                "-d",
                folder.toString(),
                source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  private static Classifier wrapper(ClassLoader loader) throws Exception {
    return loader
        .loadClass("weka.classifiers.WekaWrapper")
        .asSubclass(Classifier.class)
        .getConstructor()
        .newInstance();
  }

  private void assertAgreesExactly(IILasso classifier, Instances data) throws Exception {
    try (URLClassLoader loader = compile(classifier)) {
      Classifier code = wrapper(loader);
      for (Instance row : data) {
        assertThat(code.classifyInstance(row)).isEqualTo(classifier.classifyInstance(row));
        if (data.classAttribute().isNominal()) {
          Method probabilities =
              loader
                  .loadClass("weka.classifiers.Exported")
                  .getMethod("probabilities", Object[].class);
          probabilities.setAccessible(true);
          assertThat((double[]) probabilities.invoke(null, (Object) cells(row)))
              .containsExactly(classifier.distributionForInstance(row));
        }
      }
    }
  }

  private static Object[] cells(Instance row) {
    return IntStream.range(0, row.numAttributes())
        .mapToObj(
            a ->
                row.isMissing(a) || row.attribute(a).isString()
                    ? null
                    : row.attribute(a).isNominal() ? row.stringValue(a) : (Object) row.value(a))
        .toArray();
  }

  /** The example, with a count as its first attribute and a hole in every row. */
  private static Instances holed(String target) throws Exception {
    Instances data = Fixtures.example();
    for (int i = 0; i < data.size(); i++) {
      data.get(i).setValue(0, Math.rint(Math.exp(data.get(i).value(4)) + 2 * data.get(i).value(1)));
      data.get(i).setMissing(i % data.numAttributes());
    }
    data.setClass(data.attribute(target));
    return data;
  }

  @ParameterizedTest
  @CsvSource({"outcome, -relax", "smoking, ''", "A3, ''", "age, -family poisson"})
  void wekasCheckSourcePassesWithNominalAndMissingValues(String target, String options)
      throws Exception {
    Path file = Files.writeString(folder.resolve("data.arff"), holed(target).toString());
    Instances data = Fixtures.arff(Files.readString(file));
    data.setClass(data.attribute(target));
    IILasso classifier =
        Fixtures.train(
            "-alpha 0.1 -lambda 0.02 -penalty-factors "
                + (target.equals("outcome") ? "smoking=0.1 " : "outcome=0 ")
                + options,
            data);
    assertThat(classifier.toSource("Exported")).contains("* (is(row", "* (number(row");
    assertAgreesExactly(classifier, data);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      CheckSource check = new CheckSource();
      check.setClassifier(classifier);
      check.setSourceCode(wrapper(loader));
      check.setDataset(file.toFile());
      check.setClassIndex(data.classIndex());
      assertThat(check.execute()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "offset, -offset prior",
    "linear, -offset x24 -pool 3",
    "exposure, -family poisson -exposure years"
  })
  void offsetsAreAdded(String name, String flags) throws Exception {
    Instances data = Fixtures.reference(name);
    assertAgreesExactly(Fixtures.train(flags + " -alpha 1 -lambda 0.05", data), data);
  }

  @Test
  void anOffsetAndAnExposureWithAwkwardNamesAreCheckedByName() throws Exception {
    Instances data = Fixtures.awkward();
    IILasso classifier = Fixtures.train("-family poisson -alpha 1 -lambda 0.05", data);
    classifier.setOffset(data.attribute(4).name());
    classifier.setExposure(data.attribute(2).name());
    classifier.buildClassifier(data);
    assertAgreesExactly(classifier, data);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      data.get(0).setMissing(4);
      data.get(1).setValue(2, 0);
      assertThatThrownBy(() -> wrapper(loader).classifyInstance(data.get(0)))
          .hasMessageContaining("offset '" + data.attribute(4).name());
      assertThatThrownBy(() -> wrapper(loader).classifyInstance(data.get(1)))
          .hasMessageContaining("exposure '" + data.attribute(2).name());
    }
  }

  @Test
  void aCoxModelGivesItsMeanRiskScoreAndCurve() throws Exception {
    Instances data = Fixtures.followUp();
    IILasso classifier = Fixtures.train(Fixtures.COX + " -offset D1 -alpha 1 -lambda 0.05", data);
    assertAgreesExactly(classifier, data);
    Survival survival = classifier.model().survival().orElseThrow();
    double score =
        classifier
            .model()
            .riskScore(Row.dense(Arrays.copyOf(data.get(5).toDoubleArray(), data.classIndex())));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> code = loader.loadClass("weka.classifiers.Exported");
      Method riskScore = code.getMethod("riskScore", Object[].class);
      Method curve = code.getMethod("survival", Object[].class, double.class);
      riskScore.setAccessible(true);
      curve.setAccessible(true);
      assertThat(riskScore.invoke(null, (Object) cells(data.get(5)))).isEqualTo(score);
      for (double time : new double[] {0, survival.times().get(3), 12.34, 1e9}) {
        assertThat(curve.invoke(null, cells(data.get(5)), time))
            .isEqualTo(survival.probability(score, time));
      }
    }
  }

  @Test
  void thousandsOfEventTimesCompile() throws Exception {
    Instances data =
        Fixtures.arff(
            """
            @relation r
            @attribute x numeric
            @attribute e numeric
            @attribute t numeric
            @data
            """);
    Random random = new Random(1);
    random
        .doubles(6000)
        .forEach(x -> data.add(new DenseInstance(1, new double[] {x, 1, x + random.nextDouble()})));
    IILasso classifier = Fixtures.train("-family cox -event e -alpha 0 -lambda 0.01", data);
    assertThat(classifier.model().survival().orElseThrow().times()).hasSize(6000);
    try (URLClassLoader loader = compile(classifier)) {
      for (Instance row : new Instances(data, 0, 5)) {
        assertThat(wrapper(loader).classifyInstance(row))
            .isCloseTo(classifier.classifyInstance(row), within(1e-13));
      }
    }
  }

  @Test
  void namesAndLabelsStayText() throws Exception {
    IILasso classifier =
        Fixtures.train("-similarity identity -alpha 1 -lambda 0.001", Fixtures.awkward());
    assertThat(classifier.model().size()).isEqualTo(Fixtures.AWKWARD_NAMES.size() + 1);
    assertAgreesExactly(classifier, Fixtures.awkward());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void classesWithoutRowsKeepTheirPlaces(int present) throws Exception {
    Instances data = holed("smoking");
    data.removeIf(row -> row.classValue() < 3 - present);
    assertAgreesExactly(Fixtures.train("-alpha 1 -lambda 0.05", data), data);
  }

  @Test
  void thousandsOfTermsCompile() throws Exception {
    int width = 3000;
    ArrayList<Attribute> attributes = new ArrayList<>();
    IntStream.rangeClosed(0, width).forEach(a -> attributes.add(new Attribute("x" + a)));
    Instances data = new Instances("wide", attributes, 0);
    Random random = new Random(1);
    IntStream.range(0, 6)
        .forEach(i -> data.add(new DenseInstance(1, random.doubles(width + 1).toArray())));
    data.setClassIndex(width);
    IILasso classifier = Fixtures.train("-similarity identity -alpha 1e7 -lambda 0.001", data);
    assertThat(classifier.model().size()).isGreaterThan(2800);
    assertAgreesExactly(classifier, data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "my model", "a.B", "class", "Math", "Terms1", "WekaWrapper"})
  void aNameThatWouldNotCompileIsRefused(String name) throws Exception {
    IILasso classifier = Fixtures.train("-alpha 1 -lambda 9", Fixtures.awkward());
    assertThatThrownBy(() -> classifier.toSource(name))
        .hasMessageContaining("'" + name + "' cannot name");
  }

  @Test
  void theSourceAgreesWhenTheFirstLabelIsTheModelledOne() throws Exception {
    Instances data = Fixtures.example();
    IILasso classifier =
        Fixtures.train("-alpha 1 -lambda 0.05 -positive " + data.classAttribute().value(0), data);
    assertThat(classifier.model().classes()).containsExactly(1, 0);
    assertAgreesExactly(classifier, data);
  }
}
