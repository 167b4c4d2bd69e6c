package org.iilasso.internal.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Performance;
import org.iilasso.Scatter;
import org.iilasso.Survival;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Merits;
import org.iilasso.internal.performance.Margins;
import org.iilasso.internal.performance.Metric;
import org.iilasso.internal.performance.PerformanceValue;
import org.iilasso.internal.performance.PerformanceValue.FigureValue;
import org.iilasso.internal.performance.ScatterValue;
import org.jspecify.annotations.Nullable;

/** The content of the sections that say how well a model predicts. */
final class MeritsFormat {
  private MeritsFormat() {}

  static void write(PerformanceValue performance, StoredOutput out) {
    out.whole(performance.rows());
    out.list(
        performance.estimates(),
        figure -> {
          out.text(figure.name());
          out.numbers(figure.value(), figure.low(), figure.high(), figure.baseline());
        });
    out.flag(performance.isBetterThanChance());
    performance.confusion().forEach(row -> row.forEach(out::whole));
    out.list(
        performance.calibration(),
        group -> {
          out.whole(group.rows());
          out.numbers(group.predicted(), group.observed());
        });
    out.list(
        performance.roc(),
        curve -> {
          out.whole(curve.label());
          writePairs(curve.falsePositives(), curve.truePositives(), out);
        });
  }

  private static void writePairs(List<Double> first, List<Double> second, StoredOutput out) {
    out.list(first, out::numbers);
    second.forEach(out::numbers);
  }

  static void write(Margins margins, StoredOutput out) {
    out.numbers(margins.reach());
    out.list(margins.quantiles(), out::numbers);
    out.flag(margins.wholeCounts());
  }

  static void writeScatters(Merits merits, StoredOutput out) {
    List<Scatter> heldOut =
        Stream.ofNullable(merits.performance()).flatMap(own -> own.scatter().stream()).toList();
    for (List<Scatter> scatters : List.of(heldOut, merits.scatters())) {
      out.list(
          scatters,
          scatter -> {
            out.text(scatter.column().name());
            out.list(scatter.column().labels(), out::text);
            writePairs(scatter.values(), scatter.targets(), out);
            out.list(scatter.events(), out::numbers);
            out.whole(scatter.rows());
          });
    }
  }

  static Merits read(
      Core core,
      @Nullable Survival survival,
      Optional<StoredInput> performance,
      Optional<StoredInput> margins,
      Optional<StoredInput> scatters) {
    Optional<Scatter> heldOut = scatters.flatMap(in -> scatters(in).stream().findFirst());
    return new Merits(
        performance.map(in -> performance(core, survival, heldOut, in)).orElse(null),
        margins
            .map(in -> new Margins(in.finite(), in.finite(in.length()), in.flag()))
            .orElse(Margins.NONE),
        scatters.map(MeritsFormat::scatters).orElse(List.of()));
  }

  private static PerformanceValue performance(
      Core core, @Nullable Survival survival, Optional<Scatter> heldOut, StoredInput in) {
    List<Integer> classes = core.classes();
    return new PerformanceValue(
        core.kind(survival != null),
        core.target(),
        classes,
        in.whole(),
        in.list(() -> figure(in)).stream().flatMap(Optional::stream).toList(),
        in.flag(),
        classes.stream().map(real -> classes.stream().map(said -> in.whole()).toList()).toList(),
        in.list(() -> new PerformanceValue.GroupValue(in.whole(), in.number(), in.finite())),
        Double.NaN,
        in.list(() -> curve(core, in)),
        survival == null ? List.of() : survival.riskGroups(),
        heldOut);
  }

  /** A figure that a later release adds is skipped. */
  private static Optional<FigureValue> figure(StoredInput in) {
    String key = in.text();
    double[] numbers = {in.finite(), in.number(), in.number(), in.number()};
    return Arrays.stream(Metric.values())
        .filter(metric -> metric.key().equals(key))
        .findFirst()
        .map(metric -> new FigureValue(metric, numbers[0], numbers[1], numbers[2], numbers[3]));
  }

  private static Performance.Roc curve(Core core, StoredInput in) {
    int label = in.index(core.target().labels().size());
    List<Double> first = in.finite(in.length());
    return new PerformanceValue.RocValue(label, first, in.finite(first.size()));
  }

  private static List<Scatter> scatters(StoredInput in) {
    return in.list(
        () -> {
          Attribute column = new Attribute(in.text(), in.list(in::text));
          List<Double> values = in.finite(in.length());
          return new ScatterValue(
              column, values, in.finite(values.size()), in.finite(in.length()), in.whole());
        });
  }
}
