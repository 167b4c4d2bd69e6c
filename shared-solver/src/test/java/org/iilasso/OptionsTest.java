package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ALPHA | -1 | at least 0",
        "ALPHA | 1,,2 | comma list",
        "LAMBDA | NaN | auto",
        "LAMBDA | 1e999 | auto",
        "LAMBDA | 1d | auto",
        "FOLDS | 1 | at least 2",
        "FOLDS | 2.5 | whole number",
        "SELECT | best | independent, min, 1se",
        "SIMILARITY | cosine | ratio, absolute",
        "TOLERANCE | 0 | above 0",
        "LAMBDA_MIN_RATIO | 2 | below 1",
        "GROUP_THRESHOLD | 1.5 | 0 to 1",
        "THREADS | -2 | at least 0",
        "NUM_LAMBDAS | 0 | from 1",
        "PENALTY_FACTORS | age | name=factor",
        "PENALTY_FACTORS | age=-1.0 | at least 0",
        "PENALTY_FACTORS | a=1,a=2 | twice",
        "RELAX | yes | true or false"
      })
  void aBadValueNamesTheOptionTheValueAndWhatIsAllowed(
      Option option, String value, String allowed) {
    assertThatThrownBy(() -> Options.builder().set(option, value))
        .isInstanceOf(InvalidOptionException.class)
        .hasMessageContainingAll(option.flag(), value, allowed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linear | SIMILARITY groups | needs the option groups",
        "linear | SIMILARITY matrix | needs the option similarity-file",
        "linear | GROUPS x01=a | only with similarity groups",
        "linear | SIMILARITY matrix SIMILARITY_FILE absent.csv | no such file",
        "linear | CV_LOSS auc | is numeric",
        "linear | POSITIVE yes | is numeric",
        "logistic | POSITIVE maybe | one of no, yes",
        "logistic | FAMILY poisson | is nominal",
        "linear | PENALTY_FACTORS X01=0 | did you mean 'x01'",
        "linear | PENALTY_FACTORS y=0 | that is the target",
        "linear | PENALTY_FACTORS x01=0,x02=0 MAX_FEATURES 1 | keep 2 attributes",
        "linear | LAMBDA 0.01 MAX_FEATURES 1 | raise lambda",
        "linear | PENALTY scad GAMMA 2 | above 2",
        "linear | PENALTY mcp ALPHA 1 | belongs to IILasso",
        "linear | PENALTY lasso GAMMA 3 | has no gamma"
      })
  void anImpossibleCombinationSaysWhy(String data, String settings, String reason) {
    Options.Builder options = Options.builder();
    String[] words = settings.split(" ", -1);
    for (int w = 0; w < words.length; w += 2) {
      options.set(Option.valueOf(words[w]), words[w + 1]);
    }
    assertThatThrownBy(() -> Sample.reference(data).fit(options))
        .isInstanceOf(InvalidOptionException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void letterCaseAndLocaleChangeNothing(String tag) {
    Sample sample = Sample.reference("logistic");
    String expected =
        sample
            .fit(
                Options.builder()
                    .similarity(Similarity.IDENTITY)
                    .select(Selection.MIN)
                    .alpha(0.5)
                    .numLambdas(9))
            .toString();
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(
              sample.fit(
                  Options.builder()
                      .set(Option.SIMILARITY, "IDENTITY")
                      .set(Option.SELECT, "Min")
                      .set(Option.LAMBDA, "AUTO")
                      .alpha(0.5)
                      .numLambdas(9)))
          .hasToString(expected);
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void aFactorsNameMayHoldCommasAndEqualsSigns() {
    Sample sample = Sample.reference("linear").plus("a,b=c", i -> i % 7);
    Model model =
        sample.fit(
            Options.builder().alpha(0).lambda(100).set(Option.PENALTY_FACTORS, "a,b=c=0, x01 = 0"));
    assertThat(model.equations().get(0).terms())
        .extracting(Term::name)
        .containsExactlyInAnyOrder("a,b=c", "x01");
  }
}
