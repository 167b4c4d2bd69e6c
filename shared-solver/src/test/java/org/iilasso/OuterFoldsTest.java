package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which rows {@link IILasso#folds} keeps together, and in what order. */
class OuterFoldsTest {
  private static int[] foldOfRow(Frame frame, Options.Builder options, int count) {
    List<Fold> folds = IILasso.folds(frame.dataset(), options.build(), count);
    int[] foldOf = new int[frame.rows];
    for (int f = 0; f < folds.size(); f++) {
      for (int i : folds.get(f).heldOut()) {
        foldOf[i] = f;
      }
    }
    return foldOf;
  }

  private static Frame plain(int rows) {
    Frame frame = new Frame(1, rows).normal("a", "b");
    return frame.target(ModelKind.LINEAR, i -> frame.at("a", i));
  }

  @Test
  void thereAreTenUnlessAnotherNumberIsAskedFor() {
    Dataset data = plain(40).dataset();
    assertThat(IILasso.folds(data, Options.defaults(), 0)).hasSize(10);
    assertThat(IILasso.folds(data, Options.defaults(), 4))
        .hasSize(4)
        .allSatisfy(
            fold -> {
              assertThat(fold.heldOut()).hasSize(10).isSorted();
              assertThat(fold.training()).hasSize(30).isSorted().doesNotContain(fold.heldOut());
            });
    assertThatThrownBy(() -> IILasso.folds(data, Options.defaults(), 1))
        .hasMessageContaining("at least 2");
  }

  @Test
  void aFewSubjectsGetAFoldEachUnlessTheNumberIsGiven() {
    Frame frame = plain(42).add("id", i -> i % 14);
    Options.Builder options = Options.builder().subject("id");
    assertThat(IILasso.folds(frame.dataset(), options.build(), 0)).hasSize(14);
    assertThat(IILasso.folds(frame.dataset(), options.build(), 10)).hasSize(10);
    int[] foldOf = foldOfRow(frame, options, 10);
    assertThat(frame.all())
        .satisfies(
            rows ->
                Arrays.stream(rows).forEach(i -> assertThat(foldOf[i]).isEqualTo(foldOf[i % 14])));
  }

  @Test
  void nominalRowsThatAreEqualByChanceAreNoCopies() {
    Frame frame = new Frame(2, 120);
    for (String name : List.of("a", "b", "c")) {
      frame.add(name, i -> frame.random.nextInt(3), "low", "middle", "high");
    }
    frame.target(i -> frame.random.nextInt(2), "no", "yes");
    // Folds of single rows depend on the target alone, so a column that tells all rows apart
    // changes nothing.
    int[] asTheyAre = foldOfRow(frame, Options.builder(), 5);
    assertThat(asTheyAre).containsExactly(foldOfRow(frame.normal("unique"), Options.builder(), 5));
  }

  @Test
  void copiesStayInOneFoldThoughAnIgnoredColumnDiffers() {
    Frame first = plain(30);
    Frame frame =
        new Frame(3, 60)
            .add("line", i -> i)
            .add("a", i -> first.at("a", i % 30))
            .add("b", i -> first.at("b", i % 30))
            .add("c", i -> first.y[(i + 1) % 30])
            .target(i -> first.y[i % 30]);
    int[] foldOf = foldOfRow(frame, Options.builder().ignore(List.of("line")), 5);
    assertThat(Arrays.copyOfRange(foldOf, 30, 60)).containsExactly(Arrays.copyOf(foldOf, 30));
  }

  @Test
  void eightDistinctTimesAreEnoughToGoForward() {
    Frame frame = plain(64).add("year", i -> 2000 + i % 8);
    Options options = Frame.options(ModelKind.LINEAR).time("year").alpha(0).numLambdas(5).build();
    Evaluation evaluation = IILasso.evaluate(frame.dataset(), options);
    // Tuning needs two times, so the third is the first that is predicted.
    assertThat(evaluation.folds()).hasSize(6);
    for (int f = 0; f < 6; f++) {
      int year = 2 + f;
      Fold fold = evaluation.folds().get(f);
      assertThat(fold.heldOut())
          .containsExactly(IntStream.range(0, 64).filter(i -> i % 8 == year).toArray());
      assertThat(fold.training())
          .containsExactly(IntStream.range(0, 64).filter(i -> i % 8 < year).toArray());
    }
    assertThat(evaluation.figure("squared error").orElseThrow().estimate().value())
        .isBetween(0.5, 2.5);
  }

  @Test
  void noFoldTrainsOnTheTimesBeforeTheFirstEvent() {
    Frame frame =
        plain(36).add("year", i -> i % 6).add("event", i -> i % 6 >= 3 ? 1 : 0).target(i -> 1 + i);
    assertThat(IILasso.folds(frame.dataset(), Frame.options(ModelKind.COX).time("year").build(), 0))
        .extracting(fold -> fold.training().length)
        .containsExactly(24, 30);
  }

  @Test
  void tooFewRowsTimesOrEventsAreRefused() {
    assertThat(IILasso.folds(plain(3).dataset(), Options.defaults(), 0)).hasSize(3);
    assertThatThrownBy(() -> IILasso.folds(plain(2).dataset(), Options.defaults(), 0))
        .hasMessageContaining("at least 3")
        .hasMessageNotContaining("events");
    Dataset late =
        plain(30)
            .add("year", i -> i % 3)
            .add("event", i -> i % 3 == 2 ? 1 : 0)
            .target(i -> 1 + i)
            .dataset();
    assertThatThrownBy(
            () -> IILasso.folds(late, Frame.options(ModelKind.COX).time("year").build(), 0))
        .hasMessageContaining("events to train on");
  }
}
