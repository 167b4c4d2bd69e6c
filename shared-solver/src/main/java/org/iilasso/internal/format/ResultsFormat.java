package org.iilasso.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.iilasso.Attribute;
import org.iilasso.Form;
import org.iilasso.Link;
import org.iilasso.Note;
import org.iilasso.Offset;
import org.iilasso.Pool;
import org.iilasso.Role;
import org.iilasso.Signal;
import org.iilasso.StandIn;
import org.iilasso.Survival;
import org.iilasso.internal.data.OffsetColumn;
import org.iilasso.internal.family.BaselineHazard;
import org.iilasso.internal.family.KaplanMeier;
import org.iilasso.internal.family.StrataValue;
import org.iilasso.internal.family.SurvivalValue;
import org.iilasso.internal.model.Core;
import org.iilasso.internal.model.EffectValue;
import org.iilasso.internal.model.PanelValue;
import org.iilasso.internal.model.PoolValue;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.model.Sizes;
import org.iilasso.internal.model.Spread;

/** The content of the sections that hold a model's signals, pools, offsets and survival. */
final class ResultsFormat {
  private final List<Attribute> columns;
  private final int attributes;
  private final int equations;
  private final boolean hasRatios;

  ResultsFormat(Core core) {
    columns = core.attributes();
    attributes = columns.size();
    equations = core.equations().size();
    hasRatios = core.link() != Link.IDENTITY;
  }

  static void writeKinds(List<Note> notes, StoredOutput out) {
    for (Note note : notes) {
      out.text(note.severity().name());
      out.text(note.kind().name());
    }
  }

  /** Gives notes their severities and kinds. A kind of a later release is read as another. */
  static List<Note> notes(List<Note> plain, StoredInput in) {
    List<Note> notes = new ArrayList<>();
    for (Note note : plain) {
      Note.Severity severity = Note.Severity.valueOf(in.text());
      String name = in.text();
      Note.Kind kind =
          Arrays.stream(Note.Kind.values())
              .filter(known -> known.name().equals(name))
              .findFirst()
              .orElse(Note.Kind.OTHER);
      notes.add(Note.of(severity, kind, note.text()));
    }
    return List.copyOf(notes);
  }

  static void writeSignals(List<SignalValue> signals, StoredOutput out) {
    out.list(
        signals,
        signal -> {
          out.whole(signal.equation());
          out.text(signal.name());
          out.whole(signal.attribute());
          out.numbers(signal.support());
          out.list(
              signal.candidates(),
              candidate -> {
                out.text(candidate.name());
                out.whole(candidate.attribute());
                out.numbers(candidate.correlation(), candidate.share());
              });
        });
  }

  static void writeDetails(List<SignalValue> signals, StoredOutput out) {
    for (SignalValue signal : signals) {
      out.list(signal.equations(), out::whole);
      out.flag(signal.isInModel());
      out.list(
          signal.displacedBy().stream().toList(),
          displacer -> {
            out.text(displacer.name());
            out.numbers(displacer.correlation());
          });
      out.list(
          signal.detail().effects(),
          effect -> {
            out.text(effect.name());
            out.text(effect.reference());
            out.whole(effect.equation());
            out.numbers(effect.coefficient(), effect.lowCoefficient(), effect.highCoefficient());
          });
    }
  }

  static void writeDeviations(List<SignalValue> signals, StoredOutput out) {
    signals.forEach(signal -> signal.effects().forEach(effect -> out.numbers(effect.deviation())));
  }

  List<SignalValue> signals(
      StoredInput in, Optional<StoredInput> details, Optional<StoredInput> deviations) {
    Supplier<Signal.Candidate> candidate =
        () ->
            new SignalValue.CandidateValue(
                in.text(), in.index(attributes), in.finite(), in.finite());
    return in.list(
        () -> {
          int equation = in.index(equations);
          return new SignalValue(
              equation,
              in.text(),
              in.index(attributes),
              in.finite(),
              in.list(candidate),
              details
                  .map(own -> detail(own, deviations))
                  .orElseGet(() -> SignalValue.Detail.plain(equation)));
        });
  }

  private SignalValue.Detail detail(StoredInput in, Optional<StoredInput> deviations) {
    return new SignalValue.Detail(
        in.list(() -> in.index(equations)),
        in.flag(),
        in.list(() -> new StandIn(in.text(), in.finite())).stream().findFirst().orElse(null),
        in.list(
            () ->
                new EffectValue(
                    in.text(),
                    in.text(),
                    in.index(equations),
                    in.number(),
                    in.number(),
                    in.number(),
                    deviations.map(StoredInput::finite).orElse(1.0),
                    hasRatios)));
  }

  static void writePools(List<Pool> pools, StoredOutput out) {
    out.list(
        pools,
        pool -> {
          out.whole(pool.equation());
          out.text(pool.name());
          out.numbers(pool.standardised());
          out.list(pool.members(), out::text);
          pool.weights().forEach(out::numbers);
        });
  }

  List<Pool> pools(StoredInput in) {
    return in.list(
        () -> {
          int equation = in.index(equations);
          String name = in.text();
          double standardised = in.finite();
          List<String> members = in.list(in::text);
          return new PoolValue(equation, name, standardised, members, in.finite(members.size()));
        });
  }

  static void writeOffsets(List<Offset> offsets, StoredOutput out) {
    out.list(
        offsets,
        offset -> {
          out.text(offset.name());
          out.whole(offset.attribute());
          out.flag(offset.isExposure());
        });
  }

  List<Offset> offsets(StoredInput in) {
    return in.list(
        () ->
            new OffsetColumn(
                in.text(), in.index(attributes), in.flag() ? Role.EXPOSURE : Role.OFFSET));
  }

  static void writeSurvival(Survival survival, StoredOutput out) {
    writeBaseline(survival, out);
    out.numbers(survival.concordance(), survival.trainingConcordance());
    out.list(
        survival.riskGroups(),
        group -> {
          out.whole(group.rows());
          out.list(group.times(), out::numbers);
          group.survival().forEach(out::numbers);
        });
  }

  static void writeAtRisk(Survival survival, StoredOutput out) {
    for (Survival.RiskGroup group : survival.riskGroups()) {
      out.list(
          List.copyOf(group.atRisk().entrySet()),
          count -> {
            out.numbers(count.getKey());
            out.whole(count.getValue());
          });
    }
  }

  private static void writeBaseline(Survival survival, StoredOutput out) {
    boolean single = survival.strata().isEmpty();
    out.list(single ? survival.times() : List.<Double>of(), out::numbers);
    (single ? survival.cumulativeHazard() : List.<Double>of()).forEach(out::numbers);
    out.numbers(survival.horizon());
    out.whole(survival.events());
  }

  private static BaselineHazard baseline(StoredInput in) {
    double[] times = in.array(in.length());
    return new BaselineHazard(times, in.array(times.length), in.finite());
  }

  static void writeStrata(Survival.Strata strata, StoredOutput out) {
    out.whole(strata.attribute());
    out.list(strata.values(), out::numbers);
    strata.curves().forEach(curve -> writeBaseline(curve, out));
  }

  Survival survival(
      StoredInput in,
      Optional<StoredInput> event,
      Optional<StoredInput> strata,
      Optional<StoredInput> atRisk) {
    SurvivalValue whole =
        new SurvivalValue(
            baseline(in),
            in.whole(),
            in.number(),
            in.number(),
            in.list(() -> riskGroup(in, atRisk)),
            event.map(StoredInput::text).orElse(""),
            Optional.empty());
    return strata.map(own -> whole.with(strata(whole, own))).orElse(whole);
  }

  private Survival.Strata strata(SurvivalValue whole, StoredInput in) {
    int attribute = in.index(attributes);
    List<Double> values = in.finite(in.length());
    return new StrataValue(
        columns.get(attribute),
        attribute,
        values,
        values.stream().map(value -> whole.stratum(baseline(in), in.whole())).toList());
  }

  static void writeSizes(Sizes sizes, StoredOutput out) {
    out.list(sizes.forms(), form -> out.text(form.name()));
    out.list(
        sizes.panels(),
        panel -> {
          out.whole(panel.limit());
          out.list(panel.attributes(), out::whole);
          out.numbers(panel.loss(), panel.standardError());
          out.text(panel.form().name());
        });
  }

  Sizes sizes(StoredInput in) {
    return new Sizes(
        in.list(() -> Form.valueOf(in.text())),
        in.list(
            () ->
                new PanelValue(
                    in.whole(),
                    in.list(() -> in.index(attributes)),
                    in.number(),
                    in.number(),
                    Form.valueOf(in.text()))));
  }

  static void writeSpreads(List<Spread> spreads, StoredOutput out) {
    out.list(
        spreads,
        spread -> {
          out.whole(spread.attribute());
          out.numbers(spread.low(), spread.high(), spread.narrowest(), spread.rows());
        });
  }

  List<Spread> spreads(StoredInput in) {
    return in.list(
        () -> new Spread(in.index(attributes), in.number(), in.number(), in.number(), in.finite()));
  }

  private static Survival.RiskGroup riskGroup(StoredInput in, Optional<StoredInput> counts) {
    int rows = in.whole();
    List<Double> times = in.finite(in.length());
    SortedMap<Double, Integer> atRisk = new TreeMap<>();
    counts.ifPresent(
        own ->
            own.list(() -> Map.entry(own.finite(), own.whole()))
                .forEach(count -> atRisk.put(count.getKey(), count.getValue())));
    return new KaplanMeier(rows, times, in.finite(times.size()), atRisk);
  }
}
