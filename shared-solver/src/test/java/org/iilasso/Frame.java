package org.iilasso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Roles;
import org.iilasso.internal.design.Budget;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.TrainingFold;

/** Seeded test data that is built a column at a time, and the solver's own views of it. */
public final class Frame {
  public final int rows;
  public final Random random;
  public final double[] y;
  public final double[] weights;
  private final List<Attribute> attributes = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private Attribute target = Attribute.numeric("y");

  public Frame(long seed, int rows) {
    this.rows = rows;
    random = new Random(new SplittableRandom(seed).nextLong());
    y = new double[rows];
    weights = new double[rows];
    Arrays.fill(weights, 1);
  }

  /** Returns the options of a family, whose event is the column {@code event}. */
  public static Options.Builder options(ModelKind kind) {
    Options.Builder options = Options.builder().threads(1);
    return switch (kind) {
      case POISSON -> options.family(Family.POISSON);
      case COX -> options.family(Family.COX).event("event");
      default -> options;
    };
  }

  /** Adds a column, which is nominal if it has labels. */
  public Frame add(String name, IntToDoubleFunction value, String... labels) {
    columns.add(IntStream.range(0, rows).mapToDouble(value).toArray());
    attributes.add(Attribute.nominal(name, List.of(labels)));
    return this;
  }

  /** Adds independent standard normal columns. */
  public Frame normal(String... names) {
    Arrays.stream(names).forEach(name -> add(name, i -> random.nextGaussian()));
    return this;
  }

  /** Adds so many such columns, named n0, n1 and so on. */
  public Frame noise(int count) {
    return normal(names("n", count));
  }

  /** Adds a column that has about some correlation with a standard normal one. */
  public Frame like(String name, String other, double correlation) {
    double rest = Math.sqrt(1 - correlation * correlation);
    return add(name, i -> correlation * at(other, i) + rest * random.nextGaussian());
  }

  public static String[] names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(k -> prefix + k).toArray(String[]::new);
  }

  public Frame target(IntToDoubleFunction value, String... labels) {
    Arrays.setAll(y, value);
    target = Attribute.nominal("y", List.of(labels));
    return this;
  }

  /** Draws a family's target from a linear predictor. Three classes have it, 0 and minus it. */
  public Frame target(ModelKind kind, IntToDoubleFunction predictor) {
    double[] eta = IntStream.range(0, rows).mapToDouble(predictor).toArray();
    return switch (kind) {
      case LINEAR -> target(i -> eta[i] + random.nextGaussian());
      case LOGISTIC -> target(i -> drawClass(0, eta[i]), "no", "yes");
      case MULTINOMIAL -> target(i -> drawClass(eta[i], 0, -eta[i]), names("c", 3));
      case POISSON -> target(i -> Sample.poisson(Math.exp(eta[i]), random));
      case COX ->
          add("event", i -> random.nextInt(4) > 0 ? 1 : 0)
              .target(i -> Math.ceil(50 * random.nextExponential() * Math.exp(-eta[i])));
    };
  }

  public int drawClass(double... scores) {
    return Sample.draw(scores, random);
  }

  public Frame weights(IntToDoubleFunction weight) {
    Arrays.setAll(weights, weight);
    return this;
  }

  public int index(String name) {
    return IntStream.range(0, columns.size())
        .filter(a -> attributes.get(a).name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a column itself, which the caller may change. */
  public double[] column(String name) {
    return columns.get(index(name));
  }

  public double at(String name, int row) {
    return column(name)[row];
  }

  public Row row(int row) {
    return Row.dense(columns.stream().mapToDouble(column -> column[row]).toArray());
  }

  public int[] all() {
    return IntStream.range(0, rows).toArray();
  }

  public Dataset dataset() {
    return dataset(all());
  }

  public Dataset dataset(int[] some) {
    return Dataset.of(
        attributes,
        target,
        t -> row(some[t]),
        Arrays.stream(some).mapToDouble(i -> y[i]).toArray(),
        Arrays.stream(some).mapToDouble(i -> weights[i]).toArray());
  }

  public Model fit(Options.Builder options) {
    return IILasso.fit(dataset(), options.build());
  }

  public FitSpec spec(Options.Builder options) {
    Options built = options.build();
    return new FitSpec(Roles.apply(dataset().observations(), built.settings()), built.settings());
  }

  /** Returns the fold that trains on every row. */
  public TrainingFold whole(Options.Builder options) {
    return new TrainingFold(spec(options), all(), new Budget(1 << 24, 1 << 24));
  }
}
