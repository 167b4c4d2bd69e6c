package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Link;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Toolkit;
import org.iilasso.Transform;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.math.Moments;
import org.iilasso.internal.options.OptionParser;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the user should know about the data: what was left out or filled in, and what looks like a
 * mistake.
 */
final class DataNotes {
  /** A number, perhaps with a decimal comma, a sign of comparison or currency, or a unit. */
  private static final Pattern LIKE_A_NUMBER =
      Pattern.compile(
          "[<>~=\\p{Sc} ]{0,2}[-+\u2212]?[.,]?\\p{Nd}[\\p{Nd}.,'\\h\uFF0E]*(?:[eE][-+]?\\d+)?"
              + " ?[\\p{L}\\p{Sc}%\u00B0/]{0,6}");

  private static final Set<String> NO_VALUE =
      Set.of(
          "", "-", ".", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "nd", "n.d.",
          "missing");

  /** An attribute with this many labels, and few rows for each, is taken for an identifier. */
  private static final int MANY_LABELS = 20;

  /** A target is strongly skewed above this, if its upper tail is also so many times longer. */
  private static final double STRONG_SKEW = 1.5;

  private static final double LONGER_TAIL = 1.75;
  private static final int FEWEST_FOR_SKEW = 20;

  private static final int NAMED_WARNINGS = 5;

  /** The skewness of predictors is judged on about so many of them. */
  private static final int SAMPLED = 100;

  private static final double SKEWED_PREDICTOR = 1;
  private static final int FEWEST_SKEWED = 3;
  private static final int FEWEST_VALUES = 10;

  private final FitSpec spec;
  private final Observations data;
  private final Toolkit toolkit;
  private final List<Attribute> attributes;
  private final Notes notes;

  private DataNotes(Notes notes, FitSpec spec) {
    this.notes = notes;
    toolkit = spec.data().origin.toolkit();
    this.spec = spec;
    data = spec.data();
    attributes = data.schema.attributes();
  }

  static void write(Notes notes, FitSpec spec) {
    DataNotes writer = new DataNotes(notes, spec);
    writer.misread();
    writer.target();
    writer.skew();
    writer.missing();
    writer.skewed();
    writer.constant();
    writer.constantWithinStrata();
    if (spec.unnamedInMatrix() > 0) {
      notes.inform(
          Note.Kind.COLUMNS,
          "The similarity matrix does not name "
              + Text.count(spec.unnamedInMatrix(), "feature")
              + ", taken to be similar to no other.");
    }
  }

  private void misread() {
    List<String> suspects = new ArrayList<>();
    List<String> identifiers = new ArrayList<>();
    for (Attribute attribute :
        Stream.concat(Stream.of(data.target), attributes.stream().filter(Attribute::isNominal))
            .toList()) {
      String label = labelThatIsNoNumber(attribute.labels());
      if (label != null && suspects.size() < NAMED_WARNINGS) {
        notes.warn(
            Note.Kind.READING,
            Text.quote(attribute.name())
                + " looks numeric but was read as nominal, because of labels such as "
                + Text.quote(label)
                + ". Write plain numbers with a decimal point, and ? for a missing one.");
      }
      if (label != null) {
        suspects.add(attribute.name());
      } else if (attribute.labels().size() >= MANY_LABELS
          && attribute.labels().size() * 2L > data.rows()
          && !attribute.equals(data.target)) {
        identifiers.add(attribute.name());
      }
    }
    if (suspects.size() > NAMED_WARNINGS) {
      notes.warn(
          Note.Kind.READING,
          "the same holds for "
              + Text.some(suspects.subList(NAMED_WARNINGS, suspects.size()))
              + ".");
    }
    if (!identifiers.isEmpty()) {
      notes.advise(
          Note.Kind.COLUMNS,
          "Nearly every row has its own label in "
              + Text.some(identifiers)
              + ". An identifier cannot help to predict new rows; consider removing it.");
    }
  }

  private static @Nullable String labelThatIsNoNumber(List<String> labels) {
    long numbers =
        labels.stream().filter(label -> LIKE_A_NUMBER.matcher(label.strip()).matches()).count();
    long gaps =
        labels.stream()
            .filter(label -> NO_VALUE.contains(label.strip().toLowerCase(Locale.ROOT)))
            .count();
    boolean numeric =
        (numbers >= 2 && gaps > 0 && numbers + gaps == labels.size())
            || (numbers >= 5 && numbers + gaps >= 0.8 * labels.size());
    return numeric
        ? labels.stream()
            .filter(label -> !OptionParser.isNumber(label.strip()))
            .findFirst()
            .orElse(null)
        : null;
  }

  private void target() {
    String name = Text.quote(data.target.name());
    if (data.origin.unlabelled() > 0) {
      notes.inform(
          Note.Kind.TARGET,
          "Skipped "
              + Text.count(data.origin.unlabelled(), "row")
              + " with a missing value of the target "
              + name
              + ".");
    }
    int[] sizes = data.classSizes();
    List<String> empty =
        IntStream.range(0, sizes.length)
            .filter(c -> sizes[c] == 0)
            .mapToObj(data.target.labels()::get)
            .toList();
    if (!empty.isEmpty()) {
      notes.inform(
          Note.Kind.TARGET,
          "No training row has the class "
              + Text.some(empty)
              + ", which therefore gets probability 0.");
    }
    double[] values = Arrays.stream(data.targets).distinct().limit(3).sorted().toArray();
    if (values.length == 2 && data.rows() > 2 && !data.target.isNominal()) {
      notes.advise(
          Note.Kind.TARGET,
          "The target "
              + name
              + " is numeric but holds only "
              + Text.brief(values[0], 7)
              + " and "
              + Text.brief(values[1], 7)
              + ", and was fitted as a number. For logistic regression, "
              + toolkit.howToClassify()
              + ".");
    }
  }

  /** One far value also gives a large skewness, so the other rows must show it too. */
  private void skew() {
    int rows = data.rows();
    if (spec.response.family.link() != Link.IDENTITY || rows < FEWEST_FOR_SKEW) {
      return;
    }
    double[] sorted = Arrays.stream(data.targets).sorted().toArray();
    double median = sorted[rows / 2];
    double skewness = Moments.of(data.targets, spec.sample.weights()).skewness();
    if (skewness > STRONG_SKEW
        && sorted[rows - 1 - rows / 20] - median > LONGER_TAIL * (median - sorted[rows / 20])
        && Arrays.stream(sorted).distinct().skip(2).findAny().isPresent()) {
      notes.advise(
          Note.Kind.TARGET,
          "The target "
              + Text.quote(data.target.name())
              + " is strongly skewed (skewness "
              + Text.number(skewness, 2)
              + "), so its few largest values decide the fit. Consider predicting its logarithm"
              + (sorted[0] > 0
                  ? "."
                  : ", after adding a constant that makes every value positive."));
    }
  }

  private void missing() {
    List<String> names = names(a -> data.missing[a] > 0 && data.missing[a] < data.rows());
    long count =
        Arrays.stream(data.missing).filter(missing -> missing < data.rows()).asLongStream().sum();
    if (count > 0) {
      notes.inform(
          Note.Kind.COLUMNS,
          "Imputed "
              + Text.count(count, "missing value")
              + " with the training mean or mode, in "
              + Text.some(names)
              + ".");
    }
    List<String> absent = names(a -> data.missing[a] == data.rows());
    if (!absent.isEmpty()) {
      notes.inform(
          Note.Kind.COLUMNS,
          "Dropped "
              + Text.count(absent.size(), "attribute")
              + " with every value missing: "
              + Text.some(absent)
              + ".");
    }
  }

  /** Columns of few values, such as genotypes, are skewed in a way that no transform changes. */
  private void skewed() {
    if (spec.settings.get(Option.TRANSFORM, Transform.class) != Transform.NONE) {
      return;
    }
    List<double[]> sampled =
        IntStream.iterate(0, j -> j < data.features(), j -> j + 1 + data.features() / SAMPLED)
            .mapToObj(j -> data.matrix.full(j))
            .map(
                values ->
                    Arrays.stream(values)
                        .limit(10L * SAMPLED)
                        .filter(value -> !Double.isNaN(value))
                        .toArray())
            .toList();
    List<double[]> skewed = sampled.stream().filter(DataNotes::isSkewed).toList();
    if (skewed.size() >= FEWEST_SKEWED && 2 * skewed.size() > sampled.size()) {
      boolean negative =
          IntStream.range(0, data.features())
              .anyMatch(j -> Arrays.stream(data.matrix.full(j)).anyMatch(value -> value < 0));
      notes.advise(
          Note.Kind.COLUMNS,
          "Most predictors are strongly skewed, so a few large values weigh heavily. Try "
              + toolkit.name(Option.TRANSFORM)
              + (negative ? " rank" : " log or rank")
              + ", and compare the cross-validated loss.");
    }
  }

  private static boolean isSkewed(double[] values) {
    double[] weights = new double[values.length];
    Arrays.fill(weights, 1.0 / values.length);
    return Moments.of(values, weights).skewness() > SKEWED_PREDICTOR
        && Arrays.stream(values).distinct().skip(FEWEST_VALUES).findAny().isPresent();
  }

  private void constant() {
    List<String> names = names(a -> data.missing[a] < data.rows() && isConstant(a));
    if (!names.isEmpty()) {
      notes.inform(
          Note.Kind.COLUMNS,
          "Dropped "
              + Text.count(names.size(), "constant attribute")
              + ": "
              + Text.some(names)
              + ".");
    }
  }

  /** Sparse numbers are passed over, as there can be millions of them. */
  private void constantWithinStrata() {
    double[] strata = data.study.strata;
    List<String> names =
        names(
            a ->
                strata.length > 0
                    && (data.schema.attributes().get(a).isNominal()
                        || data.matrix.isFull(data.schema.firstFeature(a)))
                    && !isConstant(a)
                    && isSetBy(strata, data.values(a)));
    if (!names.isEmpty()) {
      notes.inform(
          Note.Kind.COLUMNS,
          "The model can say nothing of "
              + Text.some(names)
              + ": rows are compared only within a stratum, and do not differ there.");
    }
  }

  private static boolean isSetBy(double[] groups, double[] values) {
    Map<Double, Double> first = new HashMap<>();
    return IntStream.range(0, values.length)
        .allMatch(i -> first.computeIfAbsent(groups[i], group -> values[i]).equals(values[i]));
  }

  private boolean isConstant(int attribute) {
    int first = data.schema.firstFeature(attribute);
    for (int j = first; j < first + data.schema.width(attribute); j++) {
      if (!spec.sample.scaling().isConstant(j)) {
        return false;
      }
    }
    return true;
  }

  private List<String> names(IntPredicate chosen) {
    return IntStream.range(0, attributes.size())
        .filter(chosen)
        .mapToObj(a -> attributes.get(a).name())
        .toList();
  }
}
