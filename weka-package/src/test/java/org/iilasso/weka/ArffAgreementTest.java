package org.iilasso.weka;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Compares the table reader's ARFF parser with Weka's own. */
class ArffAgreementTest {
  private static final List<String> PIECES =
      List.of("a", "B", "7", " ", ",", "'", "\"", "\\", "%", "{", "}", "?", "\t", "\n", "é", "遺");

  private final Random random = new Random(20);

  @TempDir Path folder;

  private void assertReadAsWekaDoes(String arff) throws IOException {
    Instances expected = new Instances(new StringReader(arff));
    String strings =
        Collections.list(expected.enumerateAttributes()).stream()
            .filter(Attribute::isString)
            .map(Attribute::name)
            .collect(joining(","));
    Instances found =
        TableInstances.of(
            TableReader.forBrowsing(
                Files.writeString(folder.resolve("table"), arff),
                TableOptions.defaults().with(TableOption.KEEP, strings)),
            true);
    assertThat(content(found)).as(arff).isEqualTo(content(expected));
    for (Attribute attribute : Collections.list(expected.enumerateAttributes())) {
      if (!attribute.isString()) {
        assertThat(found.attribute(attribute.index()).equalsMsg(attribute))
            .as(arff)
            .matches(fault -> fault == null || (attribute.isDate() && fault.contains("format")));
      }
    }
  }

  /** Returns the relation's name, and each row's storage, weight and exact values. */
  private static List<Object> content(Instances data) {
    List<Object> content = new ArrayList<>(List.of(data.relationName()));
    for (Instance row : data) {
      content.addAll(List.of(row.getClass(), row.weight()));
      for (int a = 0; a < data.numAttributes(); a++) {
        boolean text = !row.isMissing(a) && !data.attribute(a).isNumeric();
        content.add(text ? row.stringValue(a) : (Object) row.value(a));
      }
    }
    return content;
  }

  private String text() {
    return random
        .ints(1 + random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTC", "America/St_Johns"})
  void whateverWekaWritesIsReadAsWekaReadsIt(String zone) throws IOException {
    TimeZone own = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try {
      for (int trial = 0; trial < 60; trial++) {
        assertReadAsWekaDoes(randomData().toString());
      }
    } finally {
      TimeZone.setDefault(own);
    }
  }

  private Instances randomData() {
    List<String> labels = Stream.generate(this::text).distinct().limit(3).toList();
    List<Attribute> attributes =
        List.of(
            new Attribute("n" + text()),
            new Attribute("l" + text(), labels),
            new Attribute("d" + text(), "dd.MM.yyyy HH:mm"),
            new Attribute("s", (List<String>) null));
    Instances data = new Instances("r" + text(), new ArrayList<>(attributes), 0);
    for (int r = 0; r < 8; r++) {
      double[] values = {
        random.nextGaussian(),
        random.nextInt(3),
        6e4 * random.nextInt(20_000_000),
        data.attribute(3).addStringValue(text())
      };
      if (r > 0) {
        IntStream.range(0, values.length)
            .filter(a -> random.nextInt(3) == 0)
            .forEach(a -> values[a] = random.nextBoolean() ? 0 : Double.NaN);
      }
      double weight = random.nextBoolean() ? 1 : random.nextInt(8) / 2.0;
      data.add(
          random.nextBoolean()
              ? new DenseInstance(weight, values)
              : new SparseInstance(weight, values));
    }
    return data;
  }

  @Test
  void soIsWhatPeopleWrite() throws IOException {
    assertReadAsWekaDoes(
        """
        % A comment, with an 'open quote
        @RELATION "a trial"

        @Attribute\t"body mass"  REAL [0,200] % in kg
        @attribute count integer {0.5}
        @attribute site{ south , "far north",'?',caf\\e , 'a\\101\\x'}
        @attribute when DATE
        @DATA
        % Cells may stand between spaces or tabs.
        1.5e1 2\tsouth 2024-01-31T12:30:00
        '-.5' , +3,"far north",?,{2} % heavy\r
        NaN,?,'?',"1969-12-31T23:59:59"
        {}
        { 1 4, 2 aAx }, { 0.25 }
        """);
  }

  @Test
  void soAreTheShippedFiles() throws IOException {
    for (String place : List.of("../examples", "../shared-solver/src/test/resources/reference")) {
      String[] names = Path.of(place).toFile().list((unused, name) -> name.endsWith(".arff"));
      assertThat(names).isNotEmpty();
      for (String name : Arrays.asList(names)) {
        assertReadAsWekaDoes(Files.readString(Path.of(place, name)));
      }
    }
  }
}
