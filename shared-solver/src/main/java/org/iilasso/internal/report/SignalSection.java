package org.iilasso.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.iilasso.Form;
import org.iilasso.Option;
import org.iilasso.Report;
import org.iilasso.Signal;
import org.iilasso.StandIn;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Document;
import org.iilasso.internal.text.Text;

/** The part of the report that says which features to believe. */
final class SignalSection {
  static final int PRINTED_SIGNALS = 20;

  /** A signal with less support is more likely chance than not. */
  private static final double POSSIBLE = 0.5;

  private static final int PRINTED_CANDIDATES = 5;
  private static final int PRINTED_CLASSES = 3;

  private final Fitted fitted;
  private final List<SignalValue> signals;
  private final List<SignalValue> listed;

  private SignalSection(Fitted fitted, List<SignalValue> signals) {
    this.fitted = fitted;
    this.signals = signals;
    listed = signals.stream().filter(signal -> signal.support() >= POSSIBLE).toList();
  }

  static void write(Document out, Fitted fitted, List<SignalValue> signals) {
    Core core = fitted.core();
    if (!signals.isEmpty()) {
      out.section(Report.Topic.SIGNALS, "Signals");
      new SignalSection(fitted, signals).write(out);
    } else if (core.chosen().size() == 0 && core.method().folds() > 0) {
      out.section(Report.Topic.SIGNALS, "Signals");
      out.paragraph("No signal was found: no feature clearly helps to predict the target.");
    }
  }

  private void write(Document out) {
    Settings settings = fitted.settings();
    boolean hasFixed =
        settings != null
            && settings.byName(Option.PENALTY_FACTORS, Double.class).containsValue(0.0);
    out.paragraph(
        hasFixed ? "Features with a penalty factor of 0 are allowed for, and are not weighed." : "",
        opening(hasFixed));
    if (listed.isEmpty()) {
      return;
    }
    out.table(
        List.of(
            Document.words("Signal"),
            Document.numbers("Support"),
            Document.words("Candidates (share)")),
        listed.stream().limit(PRINTED_SIGNALS).map(this::cells).toList());
    if (listed.size() > PRINTED_SIGNALS) {
      out.paragraph(more(listed.size() - PRINTED_SIGNALS + " more"));
    }
    out.paragraph(leftOut());
    out.aside(
        rest(),
        "Support is the probability that a signal is real; above 0.9 it is well supported. Any of"
            + " its candidates could be the feature behind it, with the share shown, so follow them"
            + " up together. These are associations, not causes.");
  }

  private String opening(boolean hasFixed) {
    long supported = signals.stream().filter(Signal::isSupported).count();
    long possible = listed.size() - supported;
    if (supported == 0) {
      return "No signal is well supported. "
          + (possible == 0
              ? "This data does not single out any "
                  + (hasFixed ? "other feature: the others" : "feature: those")
                  + " below may help a little to predict, or may be chance, so do not take them for"
                  + " findings."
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

  private List<String> cells(SignalValue signal) {
    List<Signal.Candidate> all = signal.candidates();
    int shown = all.size() > PRINTED_CANDIDATES ? PRINTED_CANDIDATES - 1 : all.size();
    return List.of(
        Text.name(signal.name()) + forClasses(fitted.core(), signal.equations()),
        Text.probability(signal.support()),
        (signal.isSupported() ? "" : "uncertain: ")
            + (signal.isInModel() ? "" : "not in the model: ")
            + Text.first(
                shown,
                all.stream()
                    .map(each -> Text.name(each.name()) + " (" + Text.percent(each.share()) + ")")
                    .toList()));
  }

  /** Returns the line below a table that was cut short. */
  static String more(String what) {
    return "... and " + what + ", which the model holds and exports.";
  }

  static String forClasses(Core core, List<Integer> equations) {
    return core.equations().size() == 1
        ? ""
        : " for "
            + Text.first(
                PRINTED_CLASSES,
                equations.stream().map(e -> Text.name(core.equations().get(e).name())).toList());
  }

  private String[] leftOut() {
    List<String> sentences = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (SignalValue signal : signals) {
      StandIn by = signal.displacedBy().orElse(null);
      if (by != null && sentences.size() < PRINTED_CANDIDATES) {
        sentences.add(
            "The model leaves out "
                + Text.quote(signal.name())
                + " because it is correlated "
                + Text.correlation(by.correlation())
                + " with "
                + Text.quote(by.name())
                + ", but the data supports it in its own right.");
      } else if (!signal.isInModel()) {
        others.add(signal.name());
      }
    }
    if (!others.isEmpty()) {
      sentences.add(
          "The data supports "
              + Text.some(others)
              + (fitted.form() == Form.PRUNED
                  ? ", which pruning or the model's limits leave out."
                  : ", which the model's penalty or limits leave out."));
    }
    return sentences.toArray(String[]::new);
  }

  private String rest() {
    int weak = signals.size() - listed.size();
    return weak == 0
        ? ""
        : "The other "
            + (weak == 1 ? "selected feature adds" : weak + " selected features add")
            + " little to these signals, and may repeat them or be chance.";
  }
}
