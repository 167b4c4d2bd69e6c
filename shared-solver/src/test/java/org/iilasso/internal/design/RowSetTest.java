package org.iilasso.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.iilasso.Frame;
import org.iilasso.Options;
import org.iilasso.internal.split.Split;
import org.junit.jupiter.api.Test;

class RowSetTest {
  @Test
  void aLongColumnThatIsStillInUseIsNotMadeAgain() {
    FullSample sample = new Frame(1, 3000).noise(2).target(i -> i).spec(Options.builder()).sample;
    Design design = new Design(sample, Split.whole(3000).training, new Budget(0, 0));
    Column first = design.training().column(0);
    design.caches().clear();
    assertThat(design.training().column(1).values()).isNotEqualTo(first.values());
    assertThat(design.training().column(0)).isSameAs(first);
  }
}
