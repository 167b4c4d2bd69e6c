package org.iilasso.internal.model;

import java.util.List;
import org.iilasso.Signal;

/** The content of a {@link Signal}. */
public record SignalValue(
    int equation, String name, int attribute, double support, List<Signal.Candidate> candidates)
    implements Signal {
  /** The content of a candidate. */
  public record CandidateValue(String name, int attribute, double correlation, double share)
      implements Signal.Candidate {}
}
