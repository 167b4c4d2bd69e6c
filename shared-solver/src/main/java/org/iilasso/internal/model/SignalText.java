package org.iilasso.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.iilasso.Signal;
import org.iilasso.StandIn;
import org.iilasso.internal.text.Text;
import org.iilasso.internal.text.TextTable;

/** The part of the report that says which features to believe. */
final class SignalText {
  /** A signal with less support is more likely chance than not. */
  private static final double POSSIBLE = 0.5;

  private static final int PRINTED_SIGNALS = 20;
  private static final int PRINTED_CANDIDATES = 5;
  private static final int PRINTED_EFFECTS = 4;
  private static final int PRINTED_CLASSES = 3;
  private static final int DIGITS = 3;

  private final Fitted fitted;
  private final Core core;
  private final List<SignalValue> signals;
  private final List<SignalValue> listed;
  private final long supported;

  SignalText(Fitted fitted, List<SignalValue> signals) {
    this.fitted = fitted;
    this.signals = signals;
    core = fitted.core();
    listed = signals.stream().filter(signal -> signal.support() >= POSSIBLE).toList();
    supported = signals.stream().filter(Signal::isSupported).count();
  }

  @Override
  public String toString() {
    if (signals.isEmpty()) {
      return core.chosen().size() == 0 && core.method().folds() > 0
          ? "\n"
              + Text.paragraph(
                  "No signal was found: no feature clearly helps to predict the target.")
          : "";
    }
    String opening = "\n" + Text.paragraph(opening());
    return listed.isEmpty()
        ? opening
        : opening + table() + leftOut() + Text.paragraph(legend()) + effects();
  }

  private String opening() {
    long possible = listed.size() - supported;
    if (supported == 0) {
      return "No signal is well supported. "
          + (possible == 0
              ? "This data does not single out any feature: those below may help a little to"
                  + " predict, or may be chance, so do not take them for findings."
              : "More rows are needed to tell whether "
                  + (possible == 1 ? "this one is" : "these are")
                  + " real:");
    }
    return Text.count(supported, "signal")
        + (supported == 1 ? " is" : " are")
        + " well supported"
        + (possible == 0
            ? ":"
            : ", and " + possible + " more " + (possible == 1 ? "is" : "are") + " uncertain:");
  }

  private Stream<SignalValue> printed() {
    return listed.stream().limit(PRINTED_SIGNALS);
  }

  private String table() {
    TextTable table = new TextTable();
    table.add(List.of("Signal", "Support", "Candidates (share)"));
    printed()
        .forEach(
            signal ->
                table.add(
                    List.of(
                        Text.name(signal.name()) + forClasses(signal.equations()),
                        support(signal),
                        (signal.isSupported() ? "" : "uncertain: ")
                            + (signal.isInModel() ? "" : "not in the model: ")
                            + candidates(signal))));
    return table + more(listed.size() - PRINTED_SIGNALS);
  }

  private static String more(long count) {
    return count > 0
        ? Text.paragraph("  ... and " + count + " more, which the model holds and exports.")
        : "";
  }

  private String forClasses(List<Integer> equations) {
    return core.equations().size() == 1
        ? ""
        : equations.stream()
                .limit(PRINTED_CLASSES)
                .map(e -> Text.name(core.equations().get(e).name()))
                .collect(Collectors.joining(", ", " for ", ""))
            + (equations.size() > PRINTED_CLASSES
                ? " and " + (equations.size() - PRINTED_CLASSES) + " more"
                : "");
  }

  private String leftOut() {
    List<SignalValue> out = signals.stream().filter(signal -> !signal.isInModel()).toList();
    List<String> sentences = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (SignalValue signal : out) {
      StandIn by = signal.displacedBy().orElse(null);
      if (by == null || sentences.size() == PRINTED_CANDIDATES) {
        others.add(signal.name());
      } else {
        sentences.add(
            "The model leaves out "
                + Text.quote(signal.name())
                + " because it is correlated "
                + Text.correlation(by.correlation())
                + " with "
                + Text.quote(by.name())
                + ", but the data supports it in its own right.");
      }
    }
    if (!others.isEmpty()) {
      sentences.add(
          "The data supports "
              + Text.some(others)
              + ", which the model's penalty or limits leave out.");
    }
    return out.isEmpty() ? "" : Text.paragraph(String.join(" ", sentences));
  }

  private String legend() {
    int weak = signals.size() - listed.size();
    return (weak == 0
            ? ""
            : "The other "
                + (weak == 1
                    ? "selected feature only helps"
                    : weak + " selected features only help")
                + " a little to predict, and may be chance. ")
        + "Support is the probability that a signal is real, and is called good above 0.9. Any of"
        + " its candidates could be the feature behind it, with the share shown, so follow them up"
        + " together. These are associations, not causes.";
  }

  private String effects() {
    List<EffectValue> all =
        signals.stream().flatMap(signal -> signal.detail().effects().stream()).toList();
    List<EffectValue> shown = printed().flatMap(SignalText::clearest).toList();
    if (shown.isEmpty()) {
      return "";
    }
    String ratio = fitted.family().wording().ratio();
    TextTable table = new TextTable();
    table.add(
        List.of(
            "Likeliest candidate",
            !ratio.isEmpty() ? ratio : shown.get(0).isRatio() ? "Odds ratio" : "Effect",
            "95% interval"));
    shown.forEach(effect -> table.add(cells(effect)));
    return "\n"
        + Text.paragraph("The effect of one unit, unshrunk and given the other signals:")
        + table
        + more(all.size() - shown.size())
        + (shown.stream().anyMatch(effect -> Double.isInfinite(effect.coefficient()))
            ? Text.paragraph(
                "Where there is no estimate, the signals separate the training rows perfectly, so"
                    + " the data sets no limit on one side.")
            : "")
        + (printed().anyMatch(SignalText::isSizeInDoubt)
            ? Text.paragraph(
                "An interval can reach past no effect for a well-supported signal, where a few"
                    + " extreme rows or groups leave its size in doubt.")
            : "");
  }

  private static boolean isSizeInDoubt(SignalValue signal) {
    List<EffectValue> effects = signal.detail().effects();
    return effects.size() == 1 && effects.get(0).least() < 0 && effects.get(0).most() > 0;
  }

  /** Of many effects, returns those whose intervals lie furthest from no effect. */
  private static Stream<EffectValue> clearest(SignalValue signal) {
    List<EffectValue> all = signal.detail().effects();
    Set<EffectValue> clearest =
        all.stream()
            .sorted(Comparator.comparingDouble(effect -> Math.min(-effect.least(), effect.most())))
            .limit(PRINTED_EFFECTS)
            .collect(Collectors.toSet());
    return all.stream().filter(clearest::contains);
  }

  private List<String> cells(EffectValue effect) {
    DoubleFunction<String> shown =
        value -> effect.isRatio() ? EquationText.ratio(value, DIGITS) : Text.number(value, DIGITS);
    boolean hasLow = Double.isFinite(effect.least());
    boolean hasHigh = Double.isFinite(effect.most());
    return List.of(
        Text.name(effect.name())
            + (effect.reference().isEmpty() ? "" : " against " + Text.name(effect.reference()))
            + forClasses(List.of(effect.equation())),
        Double.isFinite(effect.coefficient()) ? shown.apply(effect.coefficient()) : "no estimate",
        hasLow && hasHigh
            ? shown.apply(effect.least()) + " to " + shown.apply(effect.most())
            : hasLow
                ? "above " + shown.apply(effect.least())
                : hasHigh ? "below " + shown.apply(effect.most()) : "no limits");
  }

  private static String candidates(Signal signal) {
    List<Signal.Candidate> all = signal.candidates();
    int shown = all.size() > PRINTED_CANDIDATES ? PRINTED_CANDIDATES - 1 : all.size();
    return all.stream()
            .limit(shown)
            .map(candidate -> Text.name(candidate.name()) + " (" + percent(candidate.share()) + ")")
            .collect(Collectors.joining(", "))
        + (shown < all.size()
            ? String.format(Locale.ROOT, " and %,d more", all.size() - shown)
            : "");
  }

  /** No support prints as certainty. */
  static String support(Signal signal) {
    return signal.support() > 0.99
        ? ">0.99"
        : signal.support() < 0.01 ? "<0.01" : String.format(Locale.ROOT, "%.2f", signal.support());
  }

  static String percent(double share) {
    return share < 0.005 ? "<1%" : Math.round(100 * share) + "%";
  }
}
