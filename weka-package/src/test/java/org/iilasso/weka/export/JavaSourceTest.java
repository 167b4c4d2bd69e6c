package org.iilasso.weka.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.iilasso.weka.Fixtures;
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
                row.isMissing(a)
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
