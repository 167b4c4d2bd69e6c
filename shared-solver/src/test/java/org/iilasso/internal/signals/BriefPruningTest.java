package org.iilasso.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.iilasso.Frame;
import org.iilasso.ModelKind;
import org.iilasso.internal.path.PathSolver;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.state.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fold's quick pruning keeps the attributes that the full weighing would. */
class BriefPruningTest {
  private static void assertSamePicks(Frame frame, ModelKind kind, double share) {
    TrainingFold fold = frame.whole(Frame.options(kind));
    Solution lasso =
        new PathSolver(fold, new double[] {0}, Precision.FOLD)
            .next(share * fold.largestLambda())[0];
    Partition rows = Partition.single(frame.rows);
    assertThat(Pruning.ranked(fold, lasso, rows))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(new Pruning(fold, lasso, rows).ranked());
  }

  /** Has signals from overwhelming to doubtful, each with near-copies. */
  private static Frame graded(long seed, int rows, int noise, ModelKind kind) {
    String[] names = Frame.names("x", 5);
    Frame frame = new Frame(seed, rows).normal(names).noise(noise);
    for (String name : names) {
      for (String copy : Frame.names(name + " copy ", 4)) {
        frame.like(copy, name, 0.9);
      }
    }
    return frame.target(
        kind,
        i ->
            IntStream.range(0, names.length)
                .mapToDouble(k -> 1.2 * Math.pow(0.6, k) * frame.at(names[k], i))
                .sum());
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void onWideData(ModelKind kind) {
    for (int seed = 0; seed < 3; seed++) {
      assertSamePicks(graded(seed, 250, 2000, kind), kind, 0.25);
    }
  }

  @ParameterizedTest
  @EnumSource(ModelKind.class)
  void onTallData(ModelKind kind) {
    assertSamePicks(graded(1, 1500, 5, kind), kind, 0.03);
  }
}
