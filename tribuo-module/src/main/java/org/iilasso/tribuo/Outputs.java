package org.iilasso.tribuo;

import java.util.List;
import java.util.stream.IntStream;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Output;
import org.tribuo.OutputInfo;

/**
 * Reads an output domain by its ids. Tribuo's {@code getDomain()} also lists the labels that a
 * dataset had before {@code clear()} or {@code regenerateOutputInfo()}, which the multi-label
 * trainers call for each label. Those have no id, and Tribuo does not store them.
 */
final class Outputs {
  private Outputs() {}

  /** Returns the outputs in the order of their ids. */
  static <T extends Output<T>> List<T> byId(ImmutableOutputInfo<T> outputs) {
    return IntStream.range(0, outputs.size()).mapToObj(outputs::getOutput).toList();
  }

  /**
   * Returns the domain as it is after saving and loading: the same ids and counts, and no output
   * without an id. Tribuo's evaluators ask a model for the score of every label in its domain.
   */
  @SuppressWarnings("unchecked") // A domain is read back as the class that wrote it.
  static <T extends Output<T>> ImmutableOutputInfo<T> withoutStale(ImmutableOutputInfo<T> outputs) {
    return outputs.getDomain().size() == outputs.size()
        ? outputs
        : (ImmutableOutputInfo<T>) OutputInfo.deserialize(outputs.serialize());
  }
}
