package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The properties of any fit, on data with nominal attributes and missing values. */
class MixedDataTest {
  /**
   * Every third column of a random sample is cut into labels, and a tenth of all values are
   * missing.
   */
  private static final class Mixed {
    final Sample sample;
    final List<Attribute> attributes = new ArrayList<>();
    final Options.Builder options;
    final Random random;

    Mixed(long seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      int classes = random.nextInt(4);
      boolean wide = random.nextBoolean();
      sample = Sample.random(random.nextLong(), wide ? 41 : 151, wide ? 60 : 9, classes, 1);
      for (int j = 0; j < sample.names.size(); j++) {
        int labels = j % 3 == 0 ? 2 + random.nextInt(5) : 0;
        attributes.add(
            Attribute.nominal(
                sample.names.get(j), IntStream.range(0, labels).mapToObj(l -> "l" + l).toList()));
        for (double[] row : sample.x) {
          double label = Math.max(0, Math.min(labels - 1, Math.floor(row[j] * labels / 3)));
          row[j] = random.nextInt(10) == 0 ? Double.NaN : labels > 0 ? label : row[j];
        }
      }
      options =
          Options.builder().threads(1).family(classes == 1 ? Family.POISSON : Family.GAUSSIAN);
    }

    Model fit(List<Integer> order, boolean sparse) {
      Sample shuffled = sample.columns(order);
      return IILasso.fit(
          Dataset.of(
              order.stream().map(attributes::get).toList(),
              Attribute.nominal("y", sample.labels),
              i -> sparse ? Sample.sparse(shuffled.x[i]) : Row.dense(shuffled.x[i]),
              sample.y,
              sample.weights),
          options.build());
    }

    List<Integer> columns() {
      return new ArrayList<>(IntStream.range(0, attributes.size()).boxed().toList());
    }

    /** Returns a column with its mean, or its first commonest label, in each gap. */
    double[] filled(int j) {
      double[] known =
          Arrays.stream(sample.x)
              .mapToDouble(row -> row[j])
              .filter(x -> !Double.isNaN(x))
              .toArray();
      double fill =
          attributes.get(j).isNominal()
              ? Collections.max(
                  IntStream.range(0, attributes.get(j).labels().size()).boxed().toList(),
                  Comparator.comparingLong(l -> Arrays.stream(known).filter(x -> x == l).count()))
              : Arrays.stream(known).average().orElseThrow();
      return Arrays.stream(sample.x)
          .mapToDouble(row -> Double.isNaN(row[j]) ? fill : row[j])
          .toArray();
    }
  }

  @Property(tries = 30, seed = "1")
  void theModelIsStationaryOnTheImputedIndicators(@ForAll long seed) {
    Mixed data = new Mixed(seed);
    data.options.alpha(Math.pow(10, data.random.nextDouble(-1.5, 1))).lambda(0.03);
    Model model = data.fit(data.columns(), false);

    Sample plain = data.sample.columns(List.of());
    List<Integer> owners = new ArrayList<>();
    for (int j : data.columns()) {
      double[] column = data.filled(j);
      int labels = data.attributes.get(j).labels().size();
      for (int label = labels > 2 ? 0 : labels - 1; label < labels; label++) {
        int marked = label;
        plain =
            plain.plus(
                data.sample.names.get(j) + (label < 0 ? "" : "=l" + label),
                i -> marked < 0 ? column[i] : column[i] == marked ? 1 : 0);
        owners.add(j);
      }
    }
    List<String> names = plain.names;
    List<Equation> equations =
        model.equations().stream()
            .map(
                e ->
                    new Equation(
                        e.name(),
                        e.baseline(),
                        e.terms().stream()
                            .map(
                                t ->
                                    new Term(
                                        t.name(),
                                        names.indexOf(t.name()),
                                        -1,
                                        t.coefficient(),
                                        t.standardised(),
                                        t.mean(),
                                        t.imputed(),
                                        List.of()))
                            .toList()))
            .toList();
    Oracle.Entry ratio = Oracle.entry(Similarity.RATIO);
    assertThat(
            new Oracle(plain)
                .violation(
                    model,
                    equations,
                    (j, k, r) -> owners.get(j).equals(owners.get(k)) ? 0 : ratio.of(j, k, r)))
        .isLessThan(1e-9);
  }

  @Property(tries = 16, seed = "2")
  void columnOrderThreadsAndStorageDoNotMatter(@ForAll long seed) {
    Mixed data = new Mixed(seed);
    data.options.folds(3).numLambdas(12);
    List<Integer> order = data.columns();
    Model model = data.fit(order, false);
    data.options.threads(3);
    assertThat(data.fit(order, true)).isEqualTo(model);
    Collections.shuffle(order, data.random);
    PropertiesTest.assertSameCoefficients(data.fit(order, false), model, 1, 1e-6);
  }
}
