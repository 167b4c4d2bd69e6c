package org.iilasso.internal.performance;

import java.util.List;
import java.util.Optional;
import org.iilasso.Attribute;
import org.iilasso.ModelKind;
import org.iilasso.Performance;
import org.iilasso.Scatter;
import org.iilasso.Survival;

/** The content of a {@link Performance}. */
public record PerformanceValue(
    ModelKind kind,
    Attribute target,
    List<Integer> classes,
    int rows,
    List<FigureValue> estimates,
    boolean isBetterThanChance,
    List<List<Integer>> confusion,
    List<Performance.Group> calibration,
    double calibrationTime,
    List<Performance.Roc> roc,
    List<Survival.RiskGroup> riskGroups,
    Optional<Scatter> scatter)
    implements Performance {
  /** The content of a figure. */
  public record FigureValue(Metric metric, double value, double low, double high, double baseline)
      implements Performance.Figure {
    @Override
    public String name() {
      return metric.key();
    }

    @Override
    public String label() {
      return metric.label;
    }

    /** Returns what a main figure must beat. A harmful offset sets no lower bar than none does. */
    public double bar() {
      return Math.max(baseline, metric.ofNothing());
    }

    public FigureValue against(double other) {
      return new FigureValue(metric, value, low, high, other);
    }

    /** Returns the figure and its interval, moved to another estimate of the same thing. */
    public FigureValue movedTo(double other) {
      return new FigureValue(
          metric,
          other,
          metric.bounded(low + (other - value)),
          metric.bounded(high + (other - value)),
          baseline);
    }
  }

  /** The content of a group. */
  public record GroupValue(int rows, double predicted, double observed)
      implements Performance.Group {}

  /** The content of a curve. */
  public record RocValue(int label, List<Double> falsePositives, List<Double> truePositives)
      implements Performance.Roc {}

  @Override
  public List<Figure> figures() {
    return List.copyOf(estimates);
  }

  public PerformanceValue with(Optional<Scatter> other) {
    return new PerformanceValue(
        kind,
        target,
        classes,
        rows,
        estimates,
        isBetterThanChance,
        confusion,
        calibration,
        calibrationTime,
        roc,
        riskGroups,
        other);
  }
}
