package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.iilasso.Equation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.attributeSelection.IILassoAttributeEval;
import weka.classifiers.functions.IILasso;
import weka.classifiers.meta.RandomSubSpace;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Remove;

class GroupsTest {
  private static final String FIXED = "-alpha 5 -lambda 0.05 -similarity groups";

  private static IILasso grouped(String groups) throws Exception {
    IILasso classifier = new IILasso();
    classifier.setOptions(Utils.splitOptions(FIXED));
    classifier.setGroups(groups);
    return classifier;
  }

  private static List<Equation> fit(String groups, Instances data) throws Exception {
    IILasso classifier = grouped(groups);
    classifier.buildClassifier(data);
    return classifier.model().equations();
  }

  private static Instances subspace(String range) throws Exception {
    Instances data = Fixtures.reference("linear");
    Remove remove = new Remove();
    remove.setOptions(new String[] {"-V", "-R", range + ",last"});
    remove.setInputFormat(data);
    return Filter.useFilter(data, remove);
  }

  @Test
  void namesMeanWhatTheirPositionsDo() throws Exception {
    Instances data = Fixtures.reference("linear");
    assertThat(fit("x01, x02,3-5; x06,x09;", data))
        .isEqualTo(fit("first-5;6,9", data))
        .isNotEqualTo(fit("1", data));
  }

  @Test
  void aNumberIsAPositionUnlessItIsQuoted() throws Exception {
    Instances data = Fixtures.reference("linear");
    data.renameAttribute(0, "9");
    data.renameAttribute(4, "it's a,b;c");
    assertThat(fit("'9','it''s a,b;c'", data))
        .isEqualTo(fit("1,5", data))
        .isNotEqualTo(fit("9,5", data));
  }

  @Test
  void namesFollowTheirAttributesIntoASubspace() throws Exception {
    Instances data = subspace("9,5,1");
    assertThat(fit("x01,x02,x05", data)).isEqualTo(fit("2,3", data)).isNotEqualTo(fit("1,2", data));
  }

  @Test
  void aSubspaceWithNoNamedAttributeHasOnlyGroupsOfOne() throws Exception {
    assertThat(fit("x01,x02", subspace("5-9"))).isEqualTo(fit("1;2;3;4;5", subspace("5-9")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x01,x02,tpyo | misspelt: .*'tpyo'", "1-2 | Give names"})
  void randomSubSpaceAndTheEvaluatorReportDoubtfulGroups(String groups, String note)
      throws Exception {
    RandomSubSpace ensemble = new RandomSubSpace();
    ensemble.setClassifier(grouped(groups));
    ensemble.buildClassifier(Fixtures.reference("linear"));
    assertThat(ensemble.toString()).containsPattern(note);
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setOptions(grouped(groups).getOptions());
    evaluator.buildEvaluator(subspace("1-5"));
    assertThat(evaluator.toString()).containsPattern(note);
  }

  @Test
  void positionsInUnfilteredDataGetNoNote() throws Exception {
    IILasso classifier = grouped("1-2");
    classifier.buildClassifier(Fixtures.reference("linear"));
    assertThat(classifier).hasToString(classifier.model().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x01,tpyo | no attribute is named 'tpyo'",
        "x01,X02 | did you mean 'x02'",
        "x01,y | 'y' is the class",
        "x01;1 | attribute 1 is in two groups",
        "'x01,x02 | must end with a quote"
      })
  void aBadMemberFails(String groups, String message) {
    assertThatThrownBy(() -> fit(groups, Fixtures.reference("linear")))
        .hasMessageContaining(message);
  }
}
