package org.iilasso.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.iilasso.CvLoss;
import org.iilasso.Frame;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.ModelKind;
import org.iilasso.Options;
import org.iilasso.internal.fit.Tuning;
import org.iilasso.internal.path.Grid;
import org.iilasso.internal.path.Precision;
import org.iilasso.internal.path.TrainingFold;
import org.iilasso.internal.split.ForwardSplits;
import org.iilasso.internal.split.Partition;
import org.iilasso.internal.split.Split;
import org.junit.jupiter.api.Test;

/** What the folds make of a point, against fitting each through the public API. */
class CrossValidationTest {
  @Test
  void theUsersLossAndTheHeldOutPredictionsAreThoseOfEachFoldsOwnModel() {
    Frame frame = new Frame(1, 45).normal("a", "b").add("day", i -> i);
    frame.target(ModelKind.POISSON, i -> 1 + 0.5 * frame.at("a", i));
    Options.Builder options =
        Frame.options(ModelKind.POISSON).time("day").cvLoss(CvLoss.MAE).alpha(0).lambda(0.1);
    TrainingFold whole = frame.whole(options);
    List<Split> splits = ForwardSplits.of(frame.column("day"), 2);
    CrossValidation validation =
        new CrossValidation(
            whole,
            new Grid(whole.spec, 1),
            splits,
            Partition.single(45),
            Tuning.memory(whole.spec.data(), whole.spec.settings),
            Precision.EXACT);
    GridPoint point = validation.fit(new int[1], 1).get(0).get(0);
    double error = 0;
    for (Split split : splits) {
      Model model = IILasso.fit(frame.dataset(split.training), options.build());
      double[] heldOut = validation.heldOut(point, splits.indexOf(split))[0];
      for (int i : split.heldOut) {
        assertThat(Math.exp(heldOut[i - split.heldOut[0]]))
            .isCloseTo(model.predict(frame.row(i)), within(1e-5));
        error += Math.abs(frame.y[i] - model.predict(frame.row(i)));
      }
    }
    assertThat(point.score.mean()).isCloseTo(error / 30, within(1e-5));
  }
}
