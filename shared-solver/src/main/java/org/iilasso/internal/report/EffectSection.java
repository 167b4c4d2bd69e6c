package org.iilasso.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.iilasso.Report;
import org.iilasso.Transform;
import org.iilasso.internal.model.EffectValue;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/** The part of the report that says how large the well-supported effects are. */
final class EffectSection {
  /** The most effects of one signal, which has one for each label and class. */
  private static final int PRINTED = 4;

  private static final int DIGITS = 3;

  /** A ratio whose logarithm is larger than this is given for a part of a unit. */
  private static final double READABLE = 5;

  private EffectSection() {}

  static void write(Document out, Fitted fitted, List<SignalValue> signals) {
    List<SignalValue> printed = signals.stream().limit(SignalSection.PRINTED_SIGNALS).toList();
    List<EffectValue> shown = printed.stream().flatMap(EffectSection::clearest).toList();
    if (shown.isEmpty()) {
      return;
    }
    String ratio = fitted.family().wording().ratio();
    out.section(Report.Topic.EFFECTS, "Effects");
    out.paragraph("The effect " + unit(fitted) + ", unshrunk and given the other signals:");
    out.table(
        List.of(
            Document.words("Likeliest candidate"),
            Document.numbers(
                !ratio.isEmpty() ? ratio : shown.get(0).isRatio() ? "Odds ratio" : "Effect"),
            Document.words("95% interval")),
        shown.stream().map(effect -> cells(fitted, effect)).toList());
    int left = signals.stream().mapToInt(signal -> signal.effects().size()).sum() - shown.size();
    out.paragraph(left > 0 ? SignalSection.more(left + " more") : "");
    out.aside(
        shown.stream().anyMatch(effect -> Double.isInfinite(effect.coefficient()))
            ? "Where there is no estimate, the signals fit some training rows perfectly, so the"
                + " data sets no limit on one side."
            : "",
        printed.stream().anyMatch(EffectSection::isSizeInDoubt)
            ? "An interval can reach past no effect for a well-supported signal, where a few"
                + " extreme rows or groups, or missing values, leave its size in doubt."
            : "");
  }

  /** Returns what a coefficient of a numeric predictor is the effect of. */
  static String unit(Fitted fitted) {
    return switch (fitted.transform()) {
      case NONE -> "of one unit";
      case LOG -> "per doubling of a number plus 1";
      case RANK -> "of going from a number's lowest to its highest value";
    };
  }

  private static boolean isSizeInDoubt(SignalValue signal) {
    List<EffectValue> effects = signal.detail().effects();
    return effects.size() == 1
        && effects.get(0).lowCoefficient() < 0
        && effects.get(0).highCoefficient() > 0;
  }

  /** Of many effects, returns those whose intervals lie furthest from no effect. */
  private static Stream<EffectValue> clearest(SignalValue signal) {
    List<EffectValue> all = signal.detail().effects();
    Set<EffectValue> clearest =
        all.stream()
            .sorted(
                Comparator.comparingDouble(
                    effect -> Math.min(-effect.lowCoefficient(), effect.highCoefficient())))
            .limit(PRINTED)
            .collect(Collectors.toSet());
    return all.stream().filter(clearest::contains);
  }

  private static List<String> cells(Fitted fitted, EffectValue effect) {
    double size =
        DoubleStream.of(effect.coefficient(), effect.lowCoefficient(), effect.highCoefficient())
            .filter(Double::isFinite)
            .map(Math::abs)
            .findFirst()
            .orElse(0);
    double step =
        effect.isRatio() && effect.reference().isEmpty() && size > READABLE
            ? Math.pow(10, Math.floor(Math.log10(READABLE / size)))
            : 1;
    DoubleFunction<String> shown =
        value -> effect.isRatio() ? Text.ratio(step * value, DIGITS) : Text.number(value, DIGITS);
    boolean hasLow = Double.isFinite(effect.lowCoefficient());
    boolean hasHigh = Double.isFinite(effect.highCoefficient());
    return List.of(
        Text.name(effect.name())
            + (effect.reference().isEmpty() ? "" : " against " + Text.name(effect.reference()))
            + SignalSection.forClasses(fitted.core(), List.of(effect.equation()))
            + (step == 1
                ? ""
                : ", per "
                    + Text.brief(step, 1)
                    + (fitted.transform() == Transform.NONE ? "" : " of that")),
        Double.isFinite(effect.coefficient()) ? shown.apply(effect.coefficient()) : "no estimate",
        hasLow && hasHigh
            ? shown.apply(effect.lowCoefficient()) + " to " + shown.apply(effect.highCoefficient())
            : hasLow
                ? "above " + shown.apply(effect.lowCoefficient())
                : hasHigh ? "below " + shown.apply(effect.highCoefficient()) : "no limits");
  }
}
