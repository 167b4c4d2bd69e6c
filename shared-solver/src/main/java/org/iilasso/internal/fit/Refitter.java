package org.iilasso.internal.fit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.iilasso.internal.path.Refits;
import org.iilasso.internal.tuning.CrossValidation;
import org.iilasso.internal.tuning.GridPoint;

/**
 * Refits the leading attributes of a ranking, and scores that by doing the same inside each fold.
 */
final class Refitter {
  final Refits whole;
  private final Tuning tuning;
  private final List<Refits> folds;

  Refitter(Tuning tuning) {
    this.tuning = tuning;
    whole = new Refits(tuning.whole, true);
    CrossValidation validation = tuning.validation;
    folds =
        validation == null
            ? List.of()
            : IntStream.range(0, validation.folds())
                .mapToObj(k -> new Refits(validation.training(k), false))
                .toList();
  }

  /** Takes the ranking of all rows, and what gives that of a fold from its own rows alone. */
  GridPoint first(
      int size,
      GridPoint source,
      List<Refits.Entry> ranked,
      IntFunction<List<Refits.Entry>> inFold) {
    return tuning.derive(
        source, whole.of(ranked, size), k -> folds.get(k).of(inFold.apply(k), size));
  }
}
