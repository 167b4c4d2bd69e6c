package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.iilasso.Pool;
import org.iilasso.Signal;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.math.DoubleList;
import org.iilasso.internal.model.PoolValue;
import org.iilasso.internal.model.SignalValue;
import org.iilasso.internal.path.FitSpec;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.signals.Neighbourhood;
import org.iilasso.internal.signals.Pooling;
import org.iilasso.internal.signals.Support;
import org.iilasso.internal.state.Solution;

/** The signals and pools of a model in the user's terms. */
final class Signals {
  private Signals() {}

  /**
   * Returns the signals of all equations, the best supported first, on so many independent rows.
   */
  static List<Signal> weigh(TrainingFold training, Solution solution, double rows) {
    Observations data = training.design.data();
    List<Signal> signals = new ArrayList<>();
    for (int c = 0; c < solution.intercepts.length; c++) {
      for (Neighbourhood signal : Support.of(training, solution, c, rows)) {
        List<Signal.Candidate> candidates =
            Arrays.stream(signal.candidates())
                .<Signal.Candidate>mapToObj(
                    t ->
                        new SignalValue.CandidateValue(
                            data.schema.name(signal.features[t]),
                            data.sourceAttribute(signal.features[t]),
                            signal.correlations[t],
                            signal.share(t)))
                .toList();
        signals.add(
            new SignalValue(
                c,
                data.schema.name(signal.features[0]),
                data.sourceAttribute(signal.features[0]),
                signal.support(),
                candidates));
      }
    }
    signals.sort(Comparator.comparingDouble(signal -> -signal.support()));
    return List.copyOf(signals);
  }

  static List<Pool> describe(Pooling pooling, FitSpec spec) {
    Schema schema = spec.data().schema;
    return pooling.pools().stream()
        .<Pool>map(
            pool ->
                new PoolValue(
                    pool.vector,
                    schema.name(pool.feature),
                    pool.coefficient * spec.response.scale,
                    Arrays.stream(pool.members).mapToObj(schema::name).toList(),
                    new DoubleList(Arrays.stream(pool.weights).map(Math::abs).toArray())))
        .toList();
  }
}
