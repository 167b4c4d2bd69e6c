package org.iilasso.internal.tuning;

/** A weighted mean of per-row losses, with the standard error of that mean. */
public final class Score {
  private double weight;
  private double squaredWeight;
  private double sum;
  private double squares;

  void add(double[] losses, double[] weights) {
    for (int i = 0; i < losses.length; i++) {
      double weighted = weights[i] * losses[i];
      weight += weights[i];
      squaredWeight += weights[i] * weights[i];
      sum += weighted;
      squares += weighted * losses[i];
    }
  }

  void add(Score other) {
    weight += other.weight;
    squaredWeight += other.squaredWeight;
    sum += other.sum;
    squares += other.squares;
  }

  /** Returns the mean, which is 0 if no row could be scored. */
  public double mean() {
    return weight > 0 ? sum / weight : 0;
  }

  /** Unequal weights count as Kish's effective number of rows. */
  public double standardError() {
    double rows = weight * weight / squaredWeight;
    return rows > 1 + 1e-9
        ? Math.sqrt(Math.max(0, squares / weight - mean() * mean()) / (rows - 1))
        : 0;
  }
}
