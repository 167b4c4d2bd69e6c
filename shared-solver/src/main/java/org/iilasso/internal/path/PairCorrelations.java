package org.iilasso.internal.path;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.iilasso.internal.design.Correlations;
import org.iilasso.internal.design.Design;
import org.iilasso.internal.state.Solution;

/**
 * The absolute correlations between the features of one coefficient vector, over all vectors of a
 * solution. Indicators of one attribute are not compared.
 */
public final class PairCorrelations {
  private double largest;
  private double total;
  private long pairs;
  private int first = -1;
  private int second = -1;

  /**
   * Gives the lower triangle of the correlations of some of a vector's features, or of their pools.
   */
  public interface Source {
    void forEachRow(int vector, int[] features, Correlations.RowVisitor visitor);

    static Source of(Design design) {
      return (vector, features, visitor) -> design.correlations().forEachRow(features, visitor);
    }
  }

  public PairCorrelations(Design design, Solution solution, Source source) {
    for (int c = 0; c < solution.intercepts.length; c++) {
      int vector = c;
      measure(
          design,
          source,
          vector,
          IntStream.range(0, solution.features.length)
              .filter(t -> solution.vectors[t] == vector)
              .map(t -> solution.features[t])
              .toArray());
    }
  }

  private void measure(Design design, Source source, int vector, int[] features) {
    int[] attributes = Arrays.stream(features).map(design.schema()::attributeOf).toArray();
    source.forEachRow(
        vector,
        features,
        (row, correlations) -> {
          double rowTotal = 0;
          int rowPairs = 0;
          for (int k = 0; k < row; k++) {
            if (attributes[k] != attributes[row]) {
              double size = Math.abs(correlations[k]);
              rowTotal += size;
              rowPairs++;
              if (size > largest) {
                largest = size;
                first = features[k];
                second = features[row];
              }
            }
          }
          total += rowTotal;
          pairs += rowPairs;
        });
  }

  /** Returns the largest, or 0 if there is no pair. */
  public double largest() {
    return Math.min(1, largest);
  }

  public double mean() {
    return pairs == 0 ? 0 : total / pairs;
  }

  /** Returns the two features whose correlation is the largest. */
  public IntStream closest() {
    return IntStream.of(first, second);
  }
}
