package org.iilasso.internal.penalty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.iilasso.internal.data.Schema;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.design.Neighbours;

/**
 * The connected components of "absolute correlation above a threshold", each explored when one of
 * its features first joins a working set.
 */
public final class Components implements GroupKernel.Grouping {
  private final Design design;
  private final double threshold;
  private final int[] component;
  private final BitSet explored = new BitSet();

  public Components(Design design, double threshold) {
    this.design = design;
    this.threshold = threshold;
    component = IntStream.range(0, design.features()).toArray();
  }

  @Override
  public int of(int feature) {
    if (!explored.get(feature)) {
      explored.set(feature);
      int[] frontier = {feature};
      while (frontier.length > 0) {
        frontier = expand(frontier, feature);
      }
    }
    return component[feature];
  }

  @Override
  public int soFar(int feature) {
    return component[feature];
  }

  private int[] expand(int[] frontier, int root) {
    IntStream.Builder next = IntStream.builder();
    IntConsumer reach =
        j -> {
          if (!explored.get(j)) {
            explored.set(j);
            component[j] = root;
            next.add(j);
          }
        };
    Schema schema = design.schema();
    for (int from = 0; from < frontier.length; from += Correlations.BATCH) {
      int[] batch =
          Arrays.copyOfRange(frontier, from, Math.min(frontier.length, from + Correlations.BATCH));
      for (Neighbours found :
          design.correlations().neighbours(batch, threshold, design.features(), explored)) {
        Arrays.stream(found.features).forEach(reach);
      }
    }
    // Neighbours leave out the indicators of a feature's own attribute.
    for (int k : frontier) {
      int first = schema.firstFeature(schema.attributeOf(k));
      IntStream.range(first, first + schema.width(schema.attributeOf(k)))
          .filter(j -> Math.abs(design.correlations().between(j, k)) > threshold)
          .forEach(reach);
    }
    return next.build().toArray();
  }
}
