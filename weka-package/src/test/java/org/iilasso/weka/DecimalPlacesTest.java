package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.functions.IILasso;

class DecimalPlacesTest {
  /** Fits y = 1.23456 a + 0.00004 b exactly. */
  private static IILasso train(String options) throws Exception {
    return Fixtures.train(
        "-alpha 0 -lambda 0 " + options,
        Fixtures.arff(
            """
            @relation r
            @attribute a numeric
            @attribute b numeric
            @attribute y numeric
            @data
            0,0,0
            1,0,1.23456
            0,10000,0.4
            1,10000,1.63456
            """));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "2, 1.23", "6, 1.234560"})
  void coefficientsAreRoundedButNeverToZero(int places, String expected) throws Exception {
    IILasso classifier = train("-num-decimal-places " + places);
    assertThat(Double.parseDouble(coefficient(classifier, "b"))).isEqualTo(0.00004);
    assertThat(coefficient(classifier, "a")).isEqualTo(expected);
    assertThat(classifier.getOptions()).endsWith("-num-decimal-places", Integer.toString(places));
    assertThat(AbstractClassifier.makeCopy(classifier)).hasToString(classifier.toString());
  }

  private static String coefficient(IILasso classifier, String name) {
    return classifier
        .toString()
        .lines()
        .dropWhile(line -> !line.contains("Coefficient"))
        .map(line -> line.strip().split(" +", -1))
        .filter(cells -> cells[0].equals(name))
        .findFirst()
        .orElseThrow()[1];
  }

  @Test
  void omittingTheFlagRestoresSignificantDigits() throws Exception {
    IILasso classifier = train("-num-decimal-places 1");
    classifier.setOptions(new String[0]);
    assertThat(classifier).hasToString(classifier.model().toString());
    assertThat(classifier.getOptions()).doesNotContain("-num-decimal-places");
  }

  @Test
  void aBadNumberFails() {
    assertThatThrownBy(() -> train("-num-decimal-places few"))
        .hasMessageContaining("num-decimal-places: 'few'");
  }
}
