package org.iilasso.internal.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;

/** The correlations of very sparse data, which visit only the columns that share a row. */
final class OverlapCorrelations extends ColumnCorrelations {
  OverlapCorrelations(Design design) {
    super(design);
  }

  @Override
  public PairCache.Source cached(PairCache.Source rows) {
    return rows;
  }

  @Override
  public boolean scansForNeighbours() {
    return false;
  }

  @Override
  public void forEachRow(int[] features, RowVisitor visitor) {
    double[] row = new double[features.length];
    double[] means = new double[features.length];
    ColumnIndex index = new ColumnIndex(design.weights());
    for (int r = 0; r < features.length; r++) {
      Interrupts.poll();
      Column column = design.training().column(features[r]);
      means[r] = column.mean();
      for (int k = 0; k < r; k++) {
        row[k] = -column.mean() * means[k];
      }
      for (int t = index.cross(column) - 1; t >= 0; t--) {
        row[index.touched(t)] += index.product(index.touched(t));
      }
      index.add(r, column);
      visitor.visit(r, row);
    }
  }

  @Override
  public Neighbours[] neighbours(int[] features, double minimum, int limit, BitSet excluded) {
    Neighbours[] heavy =
        super.neighbours(
            Arrays.stream(features).filter(j -> !isLight(j)).toArray(), minimum, limit, excluded);
    Neighbours[] found = new Neighbours[features.length];
    int next = 0;
    for (int v = 0; v < features.length; v++) {
      found[v] =
          isLight(features[v])
              ? rank(
                  features[v],
                  overlapping(features[v], minimum).filter(j -> !excluded.get(j)).toArray(),
                  minimum,
                  limit)
              : heavy[next++];
    }
    return found;
  }

  private boolean isLight(int feature) {
    return design.training().column(feature).isLight();
  }

  /** Shortlists the features that share rows with a light one and may exceed the minimum. */
  private IntStream overlapping(int feature, double minimum) {
    RowIndex index = design.sample.rowIndex();
    Scaling scaling = design.scaling();

    Column column = design.training().column(feature);
    double[] overlap = design.caches().zeros();
    int[] touched = new int[64];
    int count = 0;
    for (int t = 0; t < column.values().length; t++) {
      int row = design.training().rows()[column.row(t)];
      double weighted = column.values()[t] * design.weights()[column.row(t)];
      touched = Vectors.room(touched, count + index.start[row + 1] - index.start[row]);
      for (int e = index.start[row]; e < index.start[row + 1]; e++) {
        int j = index.feature[e];
        double x = index.value[e];
        if (overlap[j] == 0) {
          touched[count++] = j;
        }
        overlap[j] += weighted * (Double.isNaN(x) ? scaling.fill[j] : x);
      }
    }
    IntStream.Builder shortlist = IntStream.builder();
    for (int t = 0; t < count; t++) {
      int j = touched[t];
      if (overlap[j] != 0
          && Math.abs(overlap[j] - column.mean() * scaling.mean[j]) * scaling.inverseScale[j]
              > minimum - 1e-9) {
        shortlist.add(j);
      }
      overlap[j] = 0;
    }
    return IntStream.concat(shortlist.build(), Arrays.stream(index.full))
        .filter(j -> !sameAttribute(j, feature));
  }
}
