package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.functions.IILasso;
import weka.classifiers.functions.PenalizedRegression;
import weka.core.CheckOptionHandler;
import weka.core.OptionMetadata;
import weka.core.Utils;

class FlagsTest {
  private static final String EVERY_FLAG =
      "-alpha 0.5,1 -lambda 0.1 -select 1se -max-features 5 -penalty-factors x01=0 -non-negative"
          + " -relax -family poisson -folds 3 -cv-loss mae -similarity groups -groups 1-2;3-last"
          + " -group-threshold 0.5 -similarity-file r.csv -num-lambdas 9 -lambda-min-ratio 0.1"
          + " -start zero -restarts 2 -tolerance 1e-5 -max-iterations 99 -num-slots 1"
          + " -max-correlation 0.5 -positive yes -no-signals -pool 5 -subject who -time day"
          + " -offset prior -exposure years -event dead -ignore id,name -S 4";

  @Test
  void everyFlagSurvivesARoundTripAndOmittedOnesAreReset() throws Exception {
    IILasso classifier = new IILasso();
    classifier.setOptions(Utils.splitOptions(EVERY_FLAG));
    assertThat(String.join(" ", classifier.getOptions())).isEqualTo(EVERY_FLAG);
    classifier.setOptions(new String[0]);
    assertThat(String.join(" ", classifier.getOptions()))
        .isEqualTo("-alpha auto -lambda auto -select independent -S 1");
    CheckOptionHandler check = new CheckOptionHandler();
    check.setOptionHandler(new IILasso());
    check.setUserOptions(Utils.splitOptions(EVERY_FLAG));
    check.setSilent(true);
    check.doTests();
    assertThat(check.getSuccess()).isTrue();
  }

  @Test
  void theEditorShowsEveryOptionWithTheUsualOnesFirst() throws Exception {
    IILasso source = new IILasso();
    source.setOptions(Utils.splitOptions(EVERY_FLAG));
    IILasso copy = new IILasso();
    copy.setSeed(4);
    TreeMap<Integer, String> shown = new TreeMap<>();
    for (PropertyDescriptor property :
        Introspector.getBeanInfo(IILasso.class).getPropertyDescriptors()) {
      OptionMetadata metadata =
          property.getReadMethod() == null
              ? null
              : property.getReadMethod().getAnnotation(OptionMetadata.class);
      if (metadata != null) {
        shown.put(metadata.displayOrder(), property.getName());
        property.getWriteMethod().invoke(copy, property.getReadMethod().invoke(source));
      }
    }
    assertThat(shown.values()).startsWith("alpha", "lambda", "select", "maxFeatures");
    assertThat(String.join(" ", copy.getOptions())).isEqualTo(EVERY_FLAG.replace("1e-5", "1.0E-5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-alpha -1 | alpha: '-1'",
        "-select best | independent, min, 1se",
        "-S x | seed",
        "-folds many | folds: 'many'",
        "-max-correlation 2 | a correlation from 0 to 1",
        "-gamma 3 | Illegal options",
        "-similarity groups | needs the option groups",
        "-similarity groups -groups a-b | 1-4;5-8",
        "-similarity groups -groups 1-99 | no attribute 99",
        "-similarity groups -groups 1-4;4-6 | attribute 4 is in two groups",
        "-penalty-factors age=0 | 'age'"
      })
  void aBadFlagFails(String flags, String message) {
    assertThatThrownBy(() -> Fixtures.train(flags, Fixtures.reference("linear")))
        .hasMessageContaining(message);
  }

  @Test
  void aBadValueFromTheEditorFailsAtTraining() {
    IILasso classifier = new IILasso();
    classifier.setAlpha("au");
    assertThatThrownBy(() -> classifier.buildClassifier(Fixtures.reference("linear")))
        .hasMessageContaining("alpha: 'au'");
  }

  @Test
  void baselinesDefaultToTheLassoAtItsLowestLoss() throws Exception {
    PenalizedRegression baseline =
        Fixtures.train(
            new PenalizedRegression(), "-num-lambdas 20", Fixtures.reference("logistic"));
    assertThat(baseline.model().equations())
        .isEqualTo(
            Fixtures.train("-alpha 0 -select MIN -num-lambdas 20", Fixtures.reference("logistic"))
                .model()
                .equations());
    assertThatThrownBy(() -> baseline.setOptions(Utils.splitOptions("-penalty iilasso")))
        .hasMessageContaining("lasso, mcp, scad, ulasso");
  }

  @Test
  void aDefaultThatTheEditorRespellsIsNotListed() {
    IILasso classifier = new IILasso();
    classifier.setMaxCorrelation(classifier.getMaxCorrelation());
    assertThat(classifier.getOptions()).doesNotContain("-max-correlation");
  }

  @Test
  void notesSpellOptionsAsFlags() throws Exception {
    assertThat(
            Fixtures.train("-alpha 1 -lambda 0.001 -max-iterations 1", Fixtures.example())
                .toString())
        .contains(" -max-iterations");
  }
}
