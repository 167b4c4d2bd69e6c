package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.attributeSelection.IILassoAttributeEval;
import weka.core.Instances;

class AttributeTypesTest {
  private static final String UNCHECKED = "-do-not-check-capabilities";

  @ParameterizedTest
  @CsvSource({"string, 0", "string, 1", "relational, 0", "relational, 1"})
  void anAttributeThatHoldsOnlyAnIndexIsRefusedWithoutCapabilityChecks(String type, int classIndex)
      throws Exception {
    String members = type.equals("relational") ? "@attribute part numeric\n@end odd\n" : "";
    Instances data =
        Fixtures.arff(
            "@relation r\n@attribute odd "
                + type
                + "\n"
                + members
                + "@attribute y numeric\n@data\n'7',1\n'3',2\n'5',3\n");
    data.setClassIndex(classIndex);
    String message = "Cannot use the " + type + " attribute 'odd'";
    assertThatThrownBy(() -> Fixtures.train(UNCHECKED, data)).hasMessageContaining(message);
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setOptions(new String[] {UNCHECKED});
    assertThatThrownBy(() -> evaluator.buildEvaluator(data)).hasMessageContaining(message);
  }
}
