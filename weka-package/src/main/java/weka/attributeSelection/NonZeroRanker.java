package weka.attributeSelection;

import java.util.Arrays;
import weka.core.Instances;

/**
 * Ranks attributes, and keeps only those of positive merit. With {@link IILassoAttributeEval} these
 * are the attributes of the model, however many or few.
 */
public class NonZeroRanker extends Ranker {
  private static final long serialVersionUID = 1L;

  private int kept;

  /** Makes a ranker that keeps every positive merit. */
  public NonZeroRanker() {}

  @Override
  public String globalInfo() {
    return "Ranks attributes by merit, and drops those whose merit is not above 0. With"
        + " IILassoAttributeEval it keeps exactly the attributes that IILasso selects.";
  }

  @Override
  protected void resetOptions() {
    super.resetOptions();
    setThreshold(0);
    setNumToSelect(-1);
  }

  @Override
  public String thresholdTipText() {
    return "Keeps only merits above this, such as a stability of 0.6. A value below 0 acts as 0.";
  }

  @Override
  public String numToSelectTipText() {
    return "The most attributes to keep; -1 means no limit. Merits of 0 never fill up the number.";
  }

  @Override
  public int[] search(ASEvaluation evaluator, Instances data) throws Exception {
    int[] ranked = super.search(evaluator, data);
    kept = (int) Arrays.stream(rankedAttributes()).filter(entry -> entry[1] > floor()).count();
    return Arrays.copyOf(ranked, getCalculatedNumToSelect());
  }

  private double floor() {
    return Math.max(0, getThreshold());
  }

  @Override
  public int getCalculatedNumToSelect() {
    return getNumToSelect() < 0 ? kept : Math.min(kept, getNumToSelect());
  }

  @Override
  public String getRevision() {
    return Long.toString(serialVersionUID);
  }

  @Override
  public String toString() {
    return "\tAttribute ranking, keeping merits above "
        + floor()
        + (kept == 0 ? ": there are none.\n" : ".\n")
        + (getStartSet().isEmpty() ? "" : "\tIgnored attributes: " + getStartSet() + "\n");
  }
}
