package org.iilasso.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.iilasso.Panel;
import org.iilasso.TuningRow;
import org.iilasso.internal.data.Observations;
import org.iilasso.internal.model.PanelValue;

/** What smaller models than the fitted one would cost. */
final class Panels {
  private Panels() {}

  static IntStream sizes() {
    return IntStream.of(1, 2, 3, 5, 10, 20);
  }

  /**
   * Returns them from the smallest up to the fitted model itself, or none without cross-validation.
   *
   * @param unpooled the size of the fitted model before any pooling
   */
  static List<Panel> of(Tuning tuning, Choices choices, Choice fitted, int unpooled) {
    if (tuning.validation == null) {
      return List.of();
    }
    List<Panel> panels = new ArrayList<>();
    for (int size : sizes().toArray()) {
      if (size < unpooled) {
        choices
            .within(size)
            .filter(choice -> choice.point().size > 0)
            .ifPresent(choice -> add(panels, panel(tuning, size, choice)));
      }
    }
    if (fitted.point().size > 0) {
      int limit = tuning.whole.spec.maxSize();
      add(panels, panel(tuning, limit == Integer.MAX_VALUE ? fitted.point().size : limit, fitted));
    }
    return List.copyOf(panels);
  }

  /** A larger limit often gives the same model, which is listed once. */
  private static void add(List<Panel> panels, Panel next) {
    if (panels.stream()
        .noneMatch(
            panel -> panel.attributes().equals(next.attributes()) && panel.loss() == next.loss())) {
      panels.add(next);
    }
  }

  private static Panel panel(Tuning tuning, int limit, Choice choice) {
    Observations data = tuning.whole.design.data();
    TuningRow row = new Curves(tuning).row(choice.point(), 0, false);
    return new PanelValue(
        limit,
        Arrays.stream(choice.point().solution.entries(data.schema))
            .mapToObj(t -> data.sourceAttribute(choice.point().solution.features[t]))
            .distinct()
            .toList(),
        row.loss(),
        row.standardError(),
        choice.form());
  }
}
