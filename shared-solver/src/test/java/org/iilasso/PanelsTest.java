package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Models under a limit on size, and the table of what they cost. */
class PanelsTest {
  /** Twelve real features of falling strength. */
  private static Frame graded(ModelKind kind) {
    Frame frame = new Frame(1, 250).noise(25);
    return frame.target(
        kind,
        i -> IntStream.range(0, 12).mapToDouble(j -> frame.at("n" + j, i) / (1.5 + 0.3 * j)).sum());
  }

  @ParameterizedTest
  @EnumSource
  void theLimitOfARowGivesItsModel(ModelKind kind) {
    Frame frame = graded(kind);
    Model model = frame.fit(Frame.options(kind).folds(5));
    assertThat(model.panels())
        .hasSizeGreaterThan(3)
        .last()
        .matches(panel -> panel.loss() == model.cvLoss());
    for (Panel panel : model.panels()) {
      Model limited = frame.fit(Frame.options(kind).folds(5).maxFeatures(panel.limit()));
      assertThat(limited.size()).isLessThanOrEqualTo(panel.limit());
      assertThat(PruningTest.names(limited))
          .containsExactlyInAnyOrderElementsOf(
              panel.attributes().stream().map(a -> model.attributes().get(a).name()).toList());
      assertThat(limited.cvLoss()).isEqualTo(panel.loss());
      assertThat(limited.form()).isEqualTo(panel.form());
    }
    assertThat(ReportContent.of(model.toReport()).column(Report.Topic.PANELS, "max-features"))
        .hasSameSizeAs(model.panels());
  }

  @Test
  void aLargerLimitNeverHasAHigherLoss() {
    for (int seed = 0; seed < 10; seed++) {
      Frame frame = new Frame(seed, 40).noise(12);
      frame.target(
          ModelKind.LINEAR,
          i ->
              frame.at("n0", i)
                  + 0.3 * (frame.at("n1", i) + frame.at("n2", i) + frame.at("n3", i)));
      List<Panel> panels = frame.fit(Options.builder().prune(Prune.NO)).panels();
      assertThat(panels.subList(0, panels.size() - 1))
          .map(Panel::loss)
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Test
  void theLassoUnderALimitIsTheOneThatAlpha0Gives() {
    Frame frame = graded(ModelKind.LINEAR);
    for (int limit = 1; limit <= 3; limit++) {
      TuningRow shown = frame.fit(Options.builder().maxFeatures(limit)).tuning().get(0);
      Model lasso = frame.fit(Options.builder().maxFeatures(limit).alpha(0));
      assertThat(shown.lambda()).isEqualTo(lasso.lambda());
    }
  }

  @Test
  void equallyStrongFeaturesStillFillASmallPanel() {
    Frame frame = new Frame(2, 2000).noise(8);
    frame.target(
        ModelKind.LINEAR, i -> IntStream.range(0, 8).mapToDouble(j -> frame.at("n" + j, i)).sum());
    Model model = frame.fit(Options.builder().maxFeatures(2).numLambdas(10).prune(Prune.NO));
    assertThat(model.size()).isEqualTo(2);
    assertThat(model.form()).isEqualTo(Form.REFITTED);
    assertThat(model.equations().get(0).terms())
        .allMatch(term -> Math.abs(term.coefficient() - 1) < 0.25);
  }

  @Test
  void aGivenAlphaStaysShrunkUnderALimit() {
    Model model = graded(ModelKind.LINEAR).fit(Options.builder().alpha(1).maxFeatures(3));
    assertThat(model.panels())
        .isNotEmpty()
        .allMatch(panel -> panel.form() == Form.SHRUNK && panel.attributes().size() <= 3);
    assertThat(graded(ModelKind.LINEAR).fit(Options.builder().alpha(1).lambda(0.1)).panels())
        .isEmpty();
  }

  @Test
  void anEvaluationSetsPanelsBesideTheLassoAndTheRelaxedLasso() {
    Dataset data = graded(ModelKind.LINEAR).dataset();
    Options options = Options.builder().folds(3).build();
    Evaluation evaluation = IILasso.evaluate(data, options, 3, List.of(3), Progress.NONE);
    Evaluation.AtLimit panel = evaluation.panels().get(0);
    Options.Builder limited = options.toBuilder().maxFeatures(3);
    assertThat(panel.figures())
        .isEqualTo(IILasso.evaluate(data, limited.build(), 3, Progress.NONE).figures());
    assertThat(panel.againstRelaxed().get(0).lasso())
        .isEqualTo(
            IILasso.evaluate(data, limited.alpha(0).relax(true).build(), 3, Progress.NONE)
                .figures()
                .get(0)
                .estimate());
    assertThat(evaluation.toString()).contains("At most 3 attributes", "relaxed Lasso");
    assertThatThrownBy(() -> IILasso.evaluate(data, options, 3, List.of(0), Progress.NONE))
        .hasMessageContaining("at least one");
  }
}
