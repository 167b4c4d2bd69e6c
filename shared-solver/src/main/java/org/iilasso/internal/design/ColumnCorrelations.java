package org.iilasso.internal.design;

import java.util.Arrays;
import org.iilasso.internal.math.Interrupts;
import org.iilasso.internal.math.Vectors;

/** The correlations of data with many features, each from its two columns. */
class ColumnCorrelations extends Correlations {
  ColumnCorrelations(Design design) {
    super(design);
  }

  @Override
  public void between(int feature, int[] others, int count, double[] out) {
    Column[] columns = new Column[count];
    Arrays.setAll(columns, t -> design.training().column(others[t]));
    design.training().column(feature).correlations(columns, design.weights(), out);
  }

  @Override
  public PairCache.Source cached(PairCache.Source rows) {
    return new PairCache(
            design.features(), rows, design.caches().lasting(Caches.Kind.SIMILARITY_PAIRS))
        ::row;
  }

  @Override
  public void forEachRow(int[] features, RowVisitor visitor) {
    double[] row = new double[features.length];
    Column[] columns = new Column[features.length];
    for (int r = 0; r < features.length; r++) {
      Interrupts.poll();
      columns[r] = design.training().column(features[r]);
      Column.dots(columns, r, weighted(features[r]), row);
      visitor.visit(r, row);
    }
  }

  @Override
  public double[] exact(int feature) {
    double[] all = new double[design.data().rows()];
    design.spread(weighted(feature), all);
    double[] out = new double[design.features()];
    Arrays.setAll(out, j -> design.product(j, all));
    return out;
  }

  @Override
  public float[][] approximate(int[] features) {
    float[][] out = new float[features.length][design.features()];
    design
        .approximateProducts()
        .multiply(Arrays.stream(features).mapToObj(this::weighted).toArray(double[][]::new), out);
    return out;
  }

  @Override
  public float[] error() {
    return design.approximateProducts().error();
  }

  private double[] weighted(int feature) {
    double[] weights = design.weights();
    double[] vector = new double[weights.length];
    Column column = design.training().column(feature);
    column.addTo(vector, 1, weights);
    Vectors.add(vector, -column.mean(), weights, 0, weights.length);
    return vector;
  }
}
