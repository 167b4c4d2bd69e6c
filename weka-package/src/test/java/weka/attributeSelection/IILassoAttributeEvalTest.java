package weka.attributeSelection;

import java.util.Locale;
import java.util.regex.Pattern;
import org.iilasso.weka.Fixtures;
import weka.core.Instances;

/** Weka's own tests of an evaluator. */
public class IILassoAttributeEvalTest extends AbstractEvaluatorTest {
  public IILassoAttributeEvalTest(String name) {
    super(name);
  }

  /** Returns an evaluator whose results do not depend on how the defaults are tuned. */
  static IILassoAttributeEval fixed() {
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setAlpha("1");
    evaluator.setLambda("0.02");
    return evaluator;
  }

  @Override
  public ASSearch getSearch() {
    return new NonZeroRanker();
  }

  @Override
  public ASEvaluation getEvaluator() {
    return fixed();
  }

  /** Leaves the wording of the model's report, and the last digits, out of the reference output. */
  static String ranking(String results) {
    return Pattern.compile(" *(\\d+\\.\\d+) +")
        .matcher(results.substring(results.indexOf("Ranked attributes:")))
        .replaceAll(merit -> String.format(Locale.ROOT, "%.2e ", Double.valueOf(merit.group(1))));
  }

  @Override
  protected String useScheme(Instances data) throws Exception {
    return ranking(super.useScheme(data));
  }

  @Override
  public void testRegression() throws Exception {
    Fixtures.requireReferenceOutput(getClass());
    super.testRegression();
  }
}
