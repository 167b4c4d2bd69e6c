package org.iilasso.internal.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.CvLoss;
import org.iilasso.Equation;
import org.iilasso.Frame;
import org.iilasso.Link;
import org.iilasso.Offset;
import org.iilasso.Penalty;
import org.iilasso.Pool;
import org.iilasso.Report;
import org.iilasso.ReportContent;
import org.iilasso.Selection;
import org.iilasso.Signal;
import org.iilasso.Similarity;
import org.iilasso.StandIn;
import org.iilasso.Survival;
import org.iilasso.Term;
import org.iilasso.TuningRow;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.EffectValue;
import org.iilasso.internal.model.Fitted;
import org.iilasso.internal.model.Merits;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.model.Sizes;
import org.iilasso.internal.options.Settings;

/** A made-up model, of which a test changes what it is about before it reads the report. */
final class Draft {
  Link link = Link.IDENTITY;
  Penalty penalty = Penalty.IILASSO;
  Selection selection = Selection.INDEPENDENT;
  CvLoss loss = CvLoss.DEVIANCE;
  int folds = 5;
  boolean relaxed;
  boolean converged = true;
  boolean showsLasso = true;
  Settings settings;
  Survival survival;
  List<SignalValue> signals;
  List<Pool> pools = List.of();
  List<Offset> offsets = List.of();
  List<List<Term>> terms = List.of(List.of(term("a", 0.5), term("b", -0.25)));

  /** Its standardised coefficient is twice as large. Every term is of the attribute "site". */
  static Term term(String name, double coefficient, StandIn... standIns) {
    return new Term(name, 0, -1, coefficient, 2 * coefficient, 0, 0, List.of(standIns));
  }

  static SignalValue signal(String name, double support, EffectValue... effects) {
    return signal(
        name, support, 1, new SignalValue.Detail(List.of(0), true, null, List.of(effects)));
  }

  /** Its candidates have equal shares. */
  static SignalValue signal(
      String name, double support, int candidates, SignalValue.Detail detail) {
    return new SignalValue(
        detail.equations().get(0),
        name,
        0,
        support,
        IntStream.range(0, candidates)
            .<Signal.Candidate>mapToObj(
                t -> new SignalValue.CandidateValue(name + t, 0, 1, 1.0 / candidates))
            .toList(),
        detail);
  }

  /** Gives it so many classes, each with the present terms. */
  Draft withClasses(int count) {
    link = Link.SOFTMAX;
    terms = Collections.nCopies(count, terms.get(0));
    return this;
  }

  Fitted fitted() {
    int classes = link == Link.SOFTMAX ? terms.size() : link == Link.LOGIT ? 2 : 0;
    TuningRow own = new TuningRow(0.3, 0.0123456789, 1.25, 0.11, terms.get(0).size(), 0.2, true);
    Core core =
        new Core(
            Stream.of("site", "a", "b").map(Attribute::numeric).toList(),
            Attribute.nominal("y", List.of(Frame.names("c", classes))),
            link,
            IntStream.range(0, classes).boxed().toList(),
            IntStream.range(0, terms.size())
                .mapToObj(e -> new Equation("c" + e, 7, terms.get(e)))
                .toList(),
            new Core.Method(penalty, Similarity.RATIO, selection, loss, folds, relaxed, 1200),
            0,
            0,
            converged,
            List.of(),
            showsLasso
                ? List.of(new TuningRow(0, 0.05, 1.5, 0.22, 3, 0.8, false), own)
                : List.of(own),
            List.of(),
            List.of(),
            List.of());
    return new Fitted(
        core, settings, signals, pools, offsets, survival, List.of(), Sizes.NONE, Merits.NONE);
  }

  ReportContent report() {
    return ReportContent.of(ModelReport.of(fitted()));
  }

  String words(Report.Topic topic) {
    return report().words(topic);
  }
}
