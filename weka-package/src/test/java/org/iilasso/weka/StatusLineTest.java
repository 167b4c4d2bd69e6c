package org.iilasso.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.SwingUtilities;
import javax.swing.event.TableModelEvent;
import javax.swing.table.TableModel;
import org.junit.jupiter.api.Test;
import weka.classifiers.functions.IILasso;
import weka.core.Instances;
import weka.gui.beans.LogPanel;

/** Trains with the status table that KnowledgeFlow gives to a classifier. */
class StatusLineTest {
  private boolean stopAtFirstMessage;
  private final LogPanel panel =
      new LogPanel() {
        @Override
        public synchronized void statusMessage(String message) {
          super.statusMessage(message);
          if (stopAtFirstMessage) {
            stopAtFirstMessage = false;
            Thread.currentThread().interrupt();
          }
        }
      };
  private final List<Object> rowsAdded = new CopyOnWriteArrayList<>();

  private IILasso classifier() {
    TableModel table = panel.getStatusTable().getModel();
    table.addTableModelListener(
        event -> {
          if (event.getType() == TableModelEvent.INSERT) {
            rowsAdded.add(table.getValueAt(event.getFirstRow(), 0));
          }
        });
    IILasso classifier = new IILasso();
    classifier.setLog(panel);
    return classifier;
  }

  private void assertOneNamedRowCameAndWent() throws Exception {
    // The panel changes its table on the event thread, whose queue this empties.
    SwingUtilities.invokeAndWait(() -> {});
    assertThat(rowsAdded).containsExactly("IILasso");
    assertThat(panel.getStatusTable().getRowCount()).isZero();
  }

  @Test
  void aFinishedFitLeavesNoRow() throws Exception {
    Fixtures.train(classifier(), "-folds 3 -num-lambdas 5", Fixtures.reference("linear"));
    assertOneNamedRowCameAndWent();
  }

  @Test
  void aStoppedFitLeavesNoRow() throws Exception {
    IILasso classifier = classifier();
    Instances data = Fixtures.reference("linear");
    stopAtFirstMessage = true;
    assertThatThrownBy(() -> classifier.buildClassifier(data))
        .isInstanceOf(InterruptedException.class);
    assertOneNamedRowCameAndWent();
  }
}
