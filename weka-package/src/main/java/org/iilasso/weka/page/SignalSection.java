package org.iilasso.weka.page;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.iilasso.Model;
import org.iilasso.Signal;
import org.iilasso.weka.export.Provenance;
import org.iilasso.weka.page.Html.Heading;

/** Which of the selected features to believe, and which others could be behind each. */
final class SignalSection implements Section {
  /** A signal with less support is more likely chance than not. */
  private static final double POSSIBLE = 0.5;

  private static final int CANDIDATES = 10;
  private static final List<Heading> HEADINGS =
      List.of(
          new Heading("Signal", false),
          new Heading("Support", true),
          new Heading("Candidates (share)", false));

  @Override
  public void write(Html html, Model model, Provenance provenance) {
    if (model.signals().isEmpty()) {
      return;
    }
    html.element("h2", "Signals");
    List<Signal> listed =
        model.signals().stream().filter(signal -> signal.support() >= POSSIBLE).toList();
    if (listed.isEmpty()) {
      html.element(
          "p",
          "This data does not single out any feature. Those below may help a little to predict, or"
              + " may be chance, so do not take them for findings.");
      return;
    }
    html.table(
            HEADINGS,
            listed.stream()
                .map(signal -> List.of(name(model, signal), support(signal), candidates(signal)))
                .toList())
        .element(
            "p class=aside",
            "Support is the probability that a signal is real, and is called good above "
                + Signal.WELL_SUPPORTED
                + ". Any of its candidates could be the feature behind it, with the share shown, so"
                + " follow them up together."
                + (listed.size() < model.signals().size()
                    ? " The other selected features only help a little to predict, and may be"
                        + " chance."
                    : ""));
  }

  static String name(Model model, Signal signal) {
    return signal.name()
        + (model.equations().size() > 1
            ? signal.equations().stream()
                .map(e -> model.equations().get(e).name())
                .collect(joining(", ", " for ", ""))
            : "")
        + (signal.isInModel() ? "" : " (not in the model)");
  }

  /** No support is shown as certainty. */
  private static String support(Signal signal) {
    return (signal.isSupported() ? "" : "uncertain, ")
        + (signal.support() > 0.99
            ? ">0.99"
            : String.format(Locale.ROOT, "%.2f", signal.support()));
  }

  private static String candidates(Signal signal) {
    int more = signal.candidates().size() - CANDIDATES;
    return signal.candidates().stream()
            .limit(CANDIDATES)
            .map(
                candidate ->
                    candidate.name()
                        + " ("
                        + (candidate.share() < 0.005
                            ? "<1"
                            : Long.toString(Math.round(100 * candidate.share())))
                        + "%)")
            .collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
