package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InvalidObjectException;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.iilasso.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.attributeSelection.AttributeSelection;
import weka.attributeSelection.IILassoAttributeEval;
import weka.attributeSelection.NonZeroRanker;
import weka.classifiers.functions.IILasso;
import weka.classifiers.meta.AttributeSelectedClassifier;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.filters.Filter;

class SelectionTest {
  /**
   * Centred, orthogonal and of unit variance, with y = 3a - 2b + 0.25c: the Lasso soft-thresholds.
   */
  private static final String ORTHOGONAL =
      """
      @relation orthogonal
      @attribute a numeric
      @attribute y numeric
      @attribute b numeric
      @attribute c numeric
      @data
      1,1.25,1,1
      1,4.75,-1,-1
      -1,-5.25,1,-1
      -1,-0.75,-1,1
      """;

  private static Instances orthogonal() throws Exception {
    Instances data = Fixtures.arff(ORTHOGONAL);
    data.setClassIndex(1);
    return data;
  }

  private static IILassoAttributeEval evaluator(String options) throws Exception {
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setOptions(Utils.splitOptions(options));
    return evaluator;
  }

  private static double[] merits(String options, Instances data) throws Exception {
    IILassoAttributeEval evaluator = evaluator(options);
    evaluator.buildEvaluator(data);
    return IntStream.range(0, data.numAttributes())
        .mapToDouble(evaluator::evaluateAttribute)
        .toArray();
  }

  private static List<String> names(Instances data) {
    return Collections.list(data.enumerateAttributes()).stream().map(Attribute::name).toList();
  }

  @Test
  void meritIsTheAbsoluteCoefficientAndExactlyZeroOtherwise() throws Exception {
    double[] merits = merits("-alpha 1 -lambda 0.5", orthogonal());
    assertThat(merits).containsExactly(new double[] {2.5, 0, 1.5, 0}, within(1e-6));
    assertThat(merits[3]).isZero();
  }

  @Test
  void supportIsSharedAmongCopiesThoughOneIsSelected() throws Exception {
    Instances data = Fixtures.reference("independent");
    data.setClassIndex(0);
    for (int i = 0; i < data.size(); i++) {
      data.get(i).setValue(3, data.get(i).value(2));
      data.get(i).setValue(data.numAttributes() - 1, i % 3);
      data.get(i).setClassValue(data.get(i).value(2) + 0.01 * (i % 2));
    }
    assertThat(Arrays.copyOf(merits("-merit support -alpha 1 -lambda 0.01", data), 4))
        .containsExactly(new double[] {0, 0, 0.5, 0.5}, within(1e-6));
    IILassoAttributeEval edited = new IILassoAttributeEval();
    edited.setMerit(evaluator("-merit Support").getMerit());
    edited.setSamples(100);
    assertThat(edited.getOptions()).startsWith("-merit", "support", "-alpha");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-no-signals", "-time c"})
  void supportIsRefusedWhereThereIsNone(String flags) {
    assertThatThrownBy(() -> merits("-merit support -alpha 1 -lambda 0.5 " + flags, orthogonal()))
        .hasMessageContainingAll("has no support", flags.split(" ", -1)[0]);
  }

  @Test
  void meritIsTheLargestOverIndicatorsAndClasses() throws Exception {
    Instances data = Fixtures.example();
    for (String target : List.of("outcome", "smoking")) {
      data.setClass(data.attribute(target));
      Model model = Fixtures.train("-alpha 1 -lambda 0.02", data).model();
      double[] expected = new double[data.numAttributes()];
      model.equations().stream()
          .flatMap(equation -> equation.terms().stream())
          .forEach(
              term -> {
                int a = data.attribute(term.name().replaceFirst("=.*", "")).index();
                expected[a] = Math.max(expected[a], Math.abs(term.standardised()));
              });
      assertThat(merits("-alpha 1 -lambda 0.02", data)).containsExactly(expected);
    }
  }

  @Test
  void theModellingControlsReachTheEvaluator() throws Exception {
    assertThat(merits("-alpha 0 -lambda 0.5 -non-negative", orthogonal()))
        .containsExactly(new double[] {2.5, 0, 0, 0}, within(1e-6));
    assertThat(merits("-alpha 0 -lambda 0.5 -penalty-factors c=0", orthogonal()))
        .containsExactly(new double[] {2.5, 0, 1.5, 0.25}, within(1e-6));
    assertThat(merits("-alpha 0 -lambda 0.5 -relax", orthogonal()))
        .containsExactly(new double[] {3, 0, 2, 0}, within(1e-6));
    assertThat(
            Arrays.stream(merits("-max-features 2", Fixtures.example())).filter(m -> m > 0).count())
        .isBetween(1L, 2L);
    assertThatThrownBy(() -> merits("-family poisson", orthogonal())).hasMessageContaining("-5.25");
  }

  @Test
  void stabilityIsASeededShareOfHalfSamples() throws Exception {
    Instances data = Fixtures.example();
    String options = "-merit Stability -samples 8 -alpha 1 -lambda 0.05 -penalty-factors age=0";
    double[] shares = merits(options, data);
    assertThat(Arrays.stream(shares).map(share -> 8 * share))
        .isSubsetOf(0., 1., 2., 3., 4., 5., 6., 7., 8.)
        .contains(0., 1.);
    assertThat(shares[data.attribute("age").index()]).isEqualTo(1);
    assertThat(merits(options + " -num-slots 1", data)).isEqualTo(shares);
    assertThat(merits(options + " -S 99", data)).isNotEqualTo(shares);
  }

  @ParameterizedTest
  @CsvSource({
    "'', a b",
    "-N 1, a",
    "-N 3, a b",
    "-T 2, a",
    "-T -1, a b",
    "-T 2 -N 2, a",
    "-P 1, b"
  })
  void theRankerNeverKeepsAZero(String options, String kept) throws Exception {
    NonZeroRanker ranker = new NonZeroRanker();
    ranker.setOptions(Utils.splitOptions(options));
    AttributeSelection selection = new AttributeSelection();
    selection.setEvaluator(evaluator("-alpha 1 -lambda 0.5"));
    selection.setSearch(ranker);
    selection.SelectAttributes(orthogonal());
    assertThat(names(selection.reduceDimensionality(orthogonal())))
        .containsExactly(kept.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 2", "9, 0"})
  void theFilterKeepsTheSelectionAndTheClass(String lambda, int size) throws Exception {
    var filter = new weka.filters.supervised.attribute.AttributeSelection();
    filter.setEvaluator(evaluator("-alpha 1 -lambda " + lambda));
    filter.setSearch(new NonZeroRanker());
    filter.setInputFormat(orthogonal());
    Instances reduced = Filter.useFilter(orthogonal(), filter);
    assertThat(names(reduced)).isEqualTo(List.of("a", "b").subList(0, size));
    assertThat(reduced.attributeToDoubleArray(reduced.classIndex()))
        .containsExactly(1.25, 4.75, -5.25, -0.75);
  }

  @ParameterizedTest
  @ValueSource(strings = {"trees.J48", "functions.Logistic", "functions.IILasso"})
  void afterAnEmptySelectionAClassifierPredictsThePrior(String learner) throws Exception {
    AttributeSelectedClassifier classifier = new AttributeSelectedClassifier();
    classifier.setOptions(new String[] {"-W", "weka.classifiers." + learner});
    classifier.setEvaluator(evaluator("-alpha 1 -lambda 9"));
    classifier.setSearch(new NonZeroRanker());
    Instances data = Fixtures.example();
    classifier.buildClassifier(data);
    assertThat(classifier.measureNumAttributesSelected()).isZero();
    assertThat(classifier.toString()).contains("there are none");
    assertThat(classifier.distributionForInstance(data.firstInstance())[1])
        .isCloseTo(Utils.mean(data.attributeToDoubleArray(data.classIndex())), within(0.005));
  }

  @Test
  void everyFlagOfTheSolverIsShared() {
    assertThat(Collections.list(new IILassoAttributeEval().listOptions()))
        .extracting(weka.core.Option::name)
        .containsAll(
            new IILasso().optionValues().describe().stream().map(weka.core.Option::name).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "-merit best, 'coefficient, stability'",
    "-samples 0, samples: '0'",
    "-samples many, samples: 'many'",
    "-alpha -1, alpha",
    "-alhpa 1, -alhpa"
  })
  void aBadOptionIsRefusedByName(String options, String message) {
    assertThatThrownBy(() -> evaluator(options)).hasMessageContaining(message);
  }

  @Test
  void aBadValueFromTheEditorIsRefusedWhenBuilding() {
    IILassoAttributeEval evaluator = new IILassoAttributeEval();
    evaluator.setSamples(-3);
    assertThatThrownBy(() -> evaluator.buildEvaluator(orthogonal()))
        .hasMessageContaining("samples: '-3'");
    assertThatThrownBy(() -> evaluator.evaluateAttribute(0)).hasMessageContaining("not been built");
  }

  @Test
  void stopEndsTheEvaluator() throws Exception {
    Instances data = Fixtures.example();
    FutureTask<double[]> build =
        new FutureTask<>(
            () -> merits("-merit stability -samples 99999 -alpha 1 -lambda 0.01", data));
    Thread thread = new Thread(build);
    thread.start();
    while (thread.isAlive()
        && !Arrays.toString(thread.getStackTrace()).contains("IILasso.stability")) {
      Thread.sleep(5);
    }
    thread.interrupt();
    assertThatThrownBy(() -> build.get(20, TimeUnit.SECONDS))
        .cause()
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void aClassifierSavedInFormatOneStillPredictsAndTrains() throws Exception {
    AttributeSelectedClassifier saved =
        (AttributeSelectedClassifier)
            SerializationHelper.read(getClass().getResourceAsStream("/formats/selected-v1.model"));
    assertThat(Utils.joinOptions(saved.getOptions()))
        .contains("-samples 7", "-lambda 0.5", "-S 5", "NonZeroRanker -T 0.0 -N 1");
    assertThat(((IILassoAttributeEval) saved.getEvaluator()).evaluateAttribute(2))
        .isCloseTo(1.5, within(1e-6));
    // Least squares on a alone gives 3a.
    assertThat(saved.classifyInstance(orthogonal().firstInstance())).isCloseTo(3, within(1e-6));
    saved.buildClassifier(orthogonal());
    assertThat(saved.classifyInstance(orthogonal().lastInstance())).isCloseTo(-3, within(1e-6));
  }

  @Test
  void aFilterSavedInFormatOneStillFilters() throws Exception {
    Filter saved =
        (Filter) SerializationHelper.read(getClass().getResourceAsStream("/formats/filter-v1.ser"));
    assertThat(Utils.joinOptions(saved.getOptions())).contains("-merit stability");
    assertThat(names(Filter.useFilter(Fixtures.example(), saved))).containsExactly("age");
  }

  @Test
  void aLaterFormatIsRefused() throws Exception {
    IILassoAttributeEval later = new IILassoAttributeEval();
    Field format = IILassoAttributeEval.class.getDeclaredField("format");
    format.setAccessible(true);
    format.set(later, 2);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, later);
    assertThatThrownBy(
            () -> SerializationHelper.read(new ByteArrayInputStream(bytes.toByteArray())))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("format 2");
  }
}
