package org.iilasso.internal.model;

import java.util.List;
import java.util.Optional;
import org.iilasso.Scatter;
import org.iilasso.internal.performance.Margins;
import org.iilasso.internal.performance.PerformanceValue;
import org.jspecify.annotations.Nullable;

/**
 * What shows how good a model is.
 *
 * @param performance null without cross-validation
 * @param scatters the data behind its well-supported signals
 */
public record Merits(
    @Nullable PerformanceValue performance, Margins margins, List<Scatter> scatters) {
  public static final Merits NONE = new Merits(null, Margins.NONE, List.of());

  /** Returns the summaries alone. */
  public Merits withoutRows() {
    return new Merits(
        performance == null ? null : performance.with(Optional.empty()), margins, List.of());
  }
}
