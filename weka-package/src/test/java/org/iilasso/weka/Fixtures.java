package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import weka.classifiers.functions.IILasso;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;
import weka.test.Regression;

/** Data and classifiers for tests. */
public final class Fixtures {
  public static final Path EXAMPLE = Path.of("../examples/markers.arff");

  /** The roles of the attributes of {@link #followUp}. */
  public static final String COX = "-family cox -event status -subject patient -ignore biopsy";

  /** Names that mean something to HTML, a spreadsheet or a Java compiler. */
  public static final List<String> AWKWARD_NAMES =
      List.of("<html><b>bold", "=1+2", "a,\"b\"", "*/ /*", "é\\u000a\\", "line\nbreak", "遺伝子 %s");

  private Fixtures() {}

  /** Weka writes a missing reference and passes, so its presence is checked first. */
  public static void requireReferenceOutput(Class<?> test) {
    assertThat(new File(Regression.getRoot(), test.getName().replace('.', '/') + ".ref")).isFile();
  }

  /**
   * Returns numeric attributes with the awkward names, a nominal one with them as labels, and their
   * sum.
   */
  public static Instances awkward() {
    ArrayList<Attribute> attributes = new ArrayList<>();
    AWKWARD_NAMES.forEach(name -> attributes.add(new Attribute(name)));
    attributes.add(new Attribute("kind", AWKWARD_NAMES));
    attributes.add(new Attribute("@sum"));
    Instances data = new Instances("awkward", attributes, 0);
    int count = AWKWARD_NAMES.size();
    Random random = new Random(1);
    for (int i = 0; i < 70; i++) {
      double[] row = random.doubles(count + 2).toArray();
      row[count] = i % count;
      row[count + 1] = Arrays.stream(row, 0, count + 1).sum();
      data.add(new DenseInstance(1, row));
    }
    data.setClassIndex(count + 1);
    return data;
  }

  public static String resource(String name) throws IOException {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Parses ARFF text, whose last attribute is the class. */
  public static Instances arff(String text) throws IOException {
    Instances data = new Instances(new StringReader(text));
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  public static Instances reference(String name) throws IOException {
    return arff(resource("/reference/" + name + ".arff"));
  }

  public static Instances example() throws IOException {
    return arff(Files.readString(EXAMPLE));
  }

  public static Instances followUp() throws IOException {
    return arff(Files.readString(EXAMPLE.resolveSibling("followup.arff")));
  }

  public static <T extends PathClassifier> T train(T classifier, String options, Instances data)
      throws Exception {
    classifier.setOptions(Utils.splitOptions(options));
    classifier.buildClassifier(data);
    return classifier;
  }

  public static IILasso train(String options, Instances data) throws Exception {
    return train(new IILasso(), options, data);
  }

  /** Makes the target alternate between 0 and 1, so that no attribute has an effect. */
  public static Instances withoutEffect(Instances data) {
    for (int i = 0; i < data.size(); i++) {
      data.get(i).setClassValue(i % 2);
    }
    return data;
  }
}
