package org.iilasso.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.iilasso.Signal;
import org.iilasso.internal.text.Text;
import org.iilasso.internal.text.TextTable;

/** The part of the report that says which features to believe. */
final class SignalText {
  /** A signal with less support is more likely chance than not. */
  private static final double POSSIBLE = 0.5;

  private static final int PRINTED_SIGNALS = 20;
  private static final int PRINTED_CANDIDATES = 5;

  private SignalText() {}

  static String of(Core core, List<Signal> signals) {
    if (signals.isEmpty()) {
      return core.chosen().size() == 0 && core.method().folds() > 0
          ? "\n"
              + Text.paragraph(
                  "No signal was found: no feature clearly helps to predict the target.")
          : "";
    }
    List<Signal> supported = signals.stream().filter(Signal::isSupported).toList();
    List<Signal> possible =
        signals.stream()
            .filter(signal -> !signal.isSupported() && signal.support() >= POSSIBLE)
            .toList();
    int weak = signals.size() - supported.size() - possible.size();
    StringBuilder text = new StringBuilder("\n");
    text.append(
        Text.paragraph(
            supported.isEmpty()
                ? "No signal is well supported. "
                    + (possible.isEmpty()
                        ? "This data does not single out any feature: those below may help a little"
                            + " to predict, or may be chance, so do not take them for findings."
                        : "More rows are needed to tell whether "
                            + (possible.size() == 1 ? "this one is" : "these are")
                            + " real:")
                : Text.count(supported.size(), "signal")
                    + (supported.size() == 1 ? " is" : " are")
                    + " well supported"
                    + (possible.isEmpty()
                        ? ":"
                        : ", and "
                            + possible.size()
                            + " more "
                            + (possible.size() == 1 ? "is" : "are")
                            + " uncertain:")));
    List<Signal> listed = signals.subList(0, supported.size() + possible.size());
    if (listed.isEmpty()) {
      return text.toString();
    }
    TextTable table = new TextTable();
    table.add(List.of("Signal", "Support", "Candidates (share)"));
    listed.stream()
        .limit(PRINTED_SIGNALS)
        .forEach(
            signal ->
                table.add(
                    List.of(
                        Text.name(signal.name())
                            + (core.equations().size() > 1
                                ? " for "
                                    + Text.name(core.equations().get(signal.equation()).name())
                                : ""),
                        support(signal),
                        (signal.isSupported() ? "" : "uncertain: ") + candidates(signal))));
    text.append(table);
    if (listed.size() > PRINTED_SIGNALS) {
      text.append(
          Text.paragraph(
              "  ... and "
                  + (listed.size() - PRINTED_SIGNALS)
                  + " more, which the model holds and exports."));
    }
    return text
        + Text.paragraph(
            (weak == 0
                    ? ""
                    : "The other "
                        + (weak == 1
                            ? "selected feature only helps"
                            : weak + " selected features only help")
                        + " a little to predict, and may be chance. ")
                + "Support is the probability that a signal is real, and is called good above 0.9."
                + " Any of its candidates could be the feature behind it, with the share shown, so"
                + " follow them up together. These are associations, not causes.");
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
