package org.iilasso.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.iilasso.CvLoss;
import org.iilasso.Link;
import org.iilasso.Penalty;
import org.iilasso.Pool;
import org.iilasso.Report;
import org.iilasso.Selection;
import org.iilasso.internal.family.BaselineHazard;
import org.iilasso.internal.family.SurvivalValue;
import org.iilasso.internal.model.EffectValue;
import org.iilasso.internal.model.PoolValue;
import org.iilasso.internal.options.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The opening, the tuning table and the methods. */
class ModelReportTest {
  private final Draft draft = new Draft();

  private String opening() {
    return draft.words(Report.Topic.OPENING);
  }

  private String methods() {
    return draft.words(Report.Topic.METHODS);
  }

  private String tuning() {
    return draft.words(Report.Topic.TUNING);
  }

  private String summary() {
    return ModelReport.summary(draft.fitted());
  }

  @Test
  void findingsComeBeforeTheEquationAndTheMethodsLast() {
    draft.signals =
        List.of(Draft.signal("a", 0.99, new EffectValue("a", "", 0, 2, 1, 3, 1, false)));
    assertThat(draft.report().topics())
        .containsExactly(
            Report.Topic.OPENING,
            Report.Topic.SIGNALS,
            Report.Topic.EFFECTS,
            Report.Topic.EQUATIONS,
            Report.Topic.TUNING,
            Report.Topic.METHODS);
  }

  @Test
  void aTunedModelIsSetBesideTheLasso() {
    assertThat(opening())
        .contains(
            "IILasso linear",
            "2 of 3 attributes",
            "1,200 rows",
            "squared error is 1.250",
            "1.500 for the Lasso with 3",
            "features is 0.20",
            "Lasso's: 0.80")
        .doesNotContain("pooled", "Relaxed", "every row");
    assertThat(summary())
        .contains("correlation 0.20", "alpha 0.3, lambda 0.0123;", "squared error 1.250")
        .doesNotContain("CONVERGE");
    assertThat(methods())
        .contains("lambda 0.0123457,", "chosen by cross-validated", "optimistic", "AISTATS")
        .doesNotContain("pooled", "refitted");
    assertThat(tuning())
        .contains("each alpha", "5-fold", "lambda 0.0123456789", "similarity ratio")
        .doesNotContain("pool");
    assertThat(draft.report().cells(Report.Topic.TUNING))
        .containsExactly(
            List.of("0 (Lasso)", "0.05000", "1.500", "0.22", "3", "0.80", ""),
            List.of("0.3", "0.01235", "1.250", "0.11", "2", "0.20", "<- chosen"));
    draft.showsLasso = false;
    assertThat(opening()).doesNotContain("the Lasso");
  }

  @Test
  void anUntunedModelClaimsNoLoss() {
    draft.folds = 0;
    assertThat(opening()).contains("not cross-validated");
    assertThat(tuning()).contains("Without cross-validation").doesNotContain("Rule");
    assertThat(summary() + methods()).doesNotContain("cross-validated");
    assertThat(draft.report().rows(Report.Topic.TUNING).get(0))
        .doesNotContainKeys("squared error", "std. error");
  }

  @Test
  void relaxingPoolingAndFailingToConvergeAreMentioned() {
    draft.relaxed = true;
    draft.converged = false;
    draft.pools =
        Stream.of("a", "b")
            .<Pool>map(name -> new PoolValue(0, name, 1, List.of(name), List.of(1.0)))
            .toList();
    assertThat(opening()).contains("Relaxed", "pooled into 2 signals", "pooled signals is 0.20");
    assertThat(methods()).contains("refitted", "pooled");
    assertThat(tuning()).contains("pooled inside each fold");
    assertThat(summary()).contains("DID NOT CONVERGE");
    draft.pools = draft.pools.subList(0, 1);
    assertThat(opening()).doesNotContain("correlation");
  }

  @Test
  void classesAreNamed() {
    draft.link = Link.LOGIT;
    assertThat(opening()).contains("y = c1 (against c0)").doesNotContain("one class");
    draft.withClasses(3);
    assertThat(opening()).contains("for one class");
  }

  @ParameterizedTest
  @CsvSource({
    "IILASSO, IILasso, Independently Interpretable, alpha 0.3",
    "LASSO, Lasso, the Lasso, has lambda",
    "MCP, MCP, minimax concave, gamma 0.3",
    "SCAD, SCAD, smoothly clipped, gamma 0.3",
    "ULASSO, Uncorrelated Lasso, Uncorrelated Lasso, gamma 0.3"
  })
  void eachPenaltyHasItsNameAndParameter(
      Penalty penalty, String brief, String full, String parameter) {
    draft.penalty = penalty;
    assertThat(opening()).startsWith(brief);
    assertThat(methods()).contains(full, parameter);
    assertThat(tuning().contains("similarity")).isEqualTo(penalty == Penalty.IILASSO);
  }

  @ParameterizedTest
  @CsvSource({
    "INDEPENDENT, ERROR, least alike, error rate",
    "MIN, AUC, min: the lowest, 1 - AUC",
    "ONE_SE, MAE, largest lambda, absolute error"
  })
  void theRuleAndItsLossAreExplained(
      Selection rule, CvLoss loss, String ruleWords, String lossWords) {
    draft.settings = Settings.defaults();
    draft.selection = rule;
    draft.loss = loss;
    assertThat(tuning()).contains(ruleWords, "lowest " + lossWords);
  }

  @ParameterizedTest
  @CsvSource({
    "0.7, 0.8, Cross-validated concordance 0.700, 0.800",
    "NaN, 0.8, 'flatters the model, 0.800', Cross-validated",
    "NaN, NaN, A hazard ratio, NaN"
  })
  void aCoxModelGivesTheBestConcordanceThatItHas(
      double heldOut, double training, String shown, String hidden) {
    draft.link = Link.LOG;
    draft.survival =
        new SurvivalValue(
            new BaselineHazard(new double[0], new double[0], 365),
            40,
            heldOut,
            training,
            List.of(),
            "",
            Optional.empty());
    assertThat(draft.words(Report.Topic.PERFORMANCE))
        .contains(shown, "up to 365")
        .doesNotContain(hidden);
    assertThat(draft.report().column(Report.Topic.EQUATIONS, "Feature")).containsExactly("a", "b");
  }
}
