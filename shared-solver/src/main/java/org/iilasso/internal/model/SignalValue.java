package org.iilasso.internal.model;

import java.util.List;
import java.util.Optional;
import org.iilasso.Effect;
import org.iilasso.Signal;
import org.iilasso.StandIn;
import org.jspecify.annotations.Nullable;

/** The content of a {@link Signal}. */
public record SignalValue(
    int equation,
    String name,
    int attribute,
    double support,
    List<Signal.Candidate> candidates,
    Detail detail)
    implements Signal {
  /** The content of a candidate. */
  public record CandidateValue(String name, int attribute, double correlation, double share)
      implements Signal.Candidate {}

  /** What a signal that release 1.1.0 saved does not have. */
  public record Detail(
      List<Integer> equations,
      boolean isInModel,
      @Nullable StandIn displacedBy,
      List<EffectValue> effects) {
    /** Returns what holds for every such signal. */
    public static Detail plain(int equation) {
      return new Detail(List.of(equation), true, null, List.of());
    }
  }

  @Override
  public List<Integer> equations() {
    return detail.equations;
  }

  @Override
  public boolean isInModel() {
    return detail.isInModel;
  }

  @Override
  public Optional<StandIn> displacedBy() {
    return Optional.ofNullable(detail.displacedBy);
  }

  @Override
  public List<Effect> effects() {
    return List.copyOf(detail.effects);
  }
}
