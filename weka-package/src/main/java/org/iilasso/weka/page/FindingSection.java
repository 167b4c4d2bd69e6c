package org.iilasso.weka.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.Signal;
import org.iilasso.TuningRow;
import org.iilasso.weka.export.Provenance;
import org.iilasso.weka.plot.Captions;

/** The title, and what was found in two sentences. */
final class FindingSection implements Section {
  private static final int NAMED = 3;

  static String title(Model model) {
    return "What predicts " + model.target().name();
  }

  @Override
  public void write(Html html, Model model, Provenance provenance) {
    html.element("h1", title(model))
        .element("p class=lead", selection(model) + " " + accuracy(model));
    boolean warned =
        Stream.concat(model.notes().stream(), provenance.reading().stream())
            .anyMatch(note -> note.startsWith("Warning"));
    if (warned || !model.converged()) {
      html.element(
          "p class=warning", "Read the warnings below the plots before relying on this model.");
    }
  }

  private static String selection(Model model) {
    String candidates = Captions.count(model.attributes().size(), "column");
    if (model.size() == 0) {
      return "The model selects none of "
          + candidates
          + ", and predicts the same for every sample.";
    }
    String selects = "The model selects " + model.size() + " of " + candidates;
    if (!model.signals().isEmpty()) {
      List<String> supported =
          model.signals().stream()
              .filter(Signal::isSupported)
              .map(signal -> SignalSection.name(model, signal))
              .toList();
      return supported.isEmpty()
          ? selects + ", but no signal among them is well supported."
          : selects
              + ", with "
              + Captions.count(supported.size(), "well-supported signal")
              + leading(supported);
    }
    double[] importance = model.importance();
    List<String> leaders =
        IntStream.range(0, importance.length)
            .filter(a -> importance[a] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -importance[a]))
            .map(a -> model.attributes().get(a).name())
            .toList();
    return selects + leading(leaders);
  }

  /** Ends a sentence with the first few names. */
  private static String leading(List<String> names) {
    int last = Math.min(NAMED, names.size()) - 1;
    return (names.size() > NAMED ? ", led by " : ": ")
        + (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ")
        + names.get(last)
        + ".";
  }

  private static String accuracy(Model model) {
    if (Double.isNaN(model.cvLoss())) {
      return "It was not cross-validated, so this page does not show how well it predicts.";
    }
    String loss =
        "Its cross-validated " + model.cvLossName() + " is " + Captions.number(model.cvLoss());
    TuningRow lasso = model.tuning().get(0);
    if (lasso.chosen() || lasso.strength() != 0 || Double.isNaN(lasso.loss())) {
      return loss + ".";
    }
    return loss
        + ", against "
        + Captions.number(lasso.loss())
        + " for the Lasso with "
        + Captions.count(lasso.size(), "predictor")
        + (model.size() < 2
            ? ""
            : ", and no two of its features correlate above "
                + FeatureSection.correlation(model.maxCorrelation())
                + " (the Lasso's reach "
                + FeatureSection.correlation(lasso.maxCorrelation())
                + ")")
        + ".";
  }
}
