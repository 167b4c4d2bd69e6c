package org.iilasso.weka.tour;

import static org.iilasso.weka.tour.Screen.act;
import static org.iilasso.weka.tour.Screen.all;
import static org.iilasso.weka.tour.Screen.ask;
import static org.iilasso.weka.tour.Screen.check;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.util.Collections;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreePath;
import weka.gui.PropertyPanel;
import weka.gui.PropertySheetPanel;
import weka.gui.ResultHistoryPanel;

/** The controls that Weka's tabs have in common. */
record WekaControls(Screen screen, Component window) {
  /** Picks a scheme with one of the tab's Choose buttons. */
  void choose(int chooser, String scheme) throws Exception {
    screen.click(
        all(window, JButton.class).stream()
            .filter(button -> "Choose".equals(button.getText()))
            .toList()
            .get(chooser));
    JTree tree = screen.find("the list of schemes", JTree.class, any -> true);
    TreePath path =
        ask(
            () ->
                Collections.list(
                        ((DefaultMutableTreeNode) tree.getModel().getRoot())
                            .depthFirstEnumeration())
                    .stream()
                    .map(DefaultMutableTreeNode.class::cast)
                    .filter(node -> scheme.equals(node.getUserObject()))
                    .map(node -> new TreePath(node.getPath()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(scheme + " is not offered")));
    act(() -> tree.scrollPathToVisible(path));
    screen.click(tree, () -> tree.getPathBounds(path), InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Opens the editor of the tab's first scheme. */
  PropertySheetPanel edit() throws Exception {
    screen.click(all(window, PropertyPanel.class).get(0));
    PropertySheetPanel editor = screen.find("the editor", PropertySheetPanel.class, any -> true);
    Window dialog = SwingUtilities.getWindowAncestor(editor);
    // A laptop's screen has 768 lines, of which a task bar takes some.
    check(
        ask(() -> dialog.getHeight() <= 700 && dialog.getWidth() <= 1000),
        "The editor is " + dialog.getSize());
    return editor;
  }

  /** Checks that the editor starts with these options. */
  void checkOptions(PropertySheetPanel editor, String expected) throws Exception {
    String names =
        String.join(
            " ",
            all(editor, JLabel.class).stream()
                .map(JLabel::getText)
                .filter(text -> !text.isEmpty())
                .toList());
    check(names.startsWith(expected), "The editor shows " + names);
  }

  /** Types into the field that follows a label. */
  void fill(Component form, String label, String value) throws Exception {
    JTextField field = after(form, label, JTextField.class);
    screen.click(field);
    act(field::selectAll);
    screen.type(value);
  }

  /** Picks a word from the list that follows a label. */
  void pick(Component form, String label, String word) throws Exception {
    JComboBox<?> list = after(form, label, JComboBox.class);
    act(() -> list.setSelectedItem(word));
  }

  private static <T extends JComponent> T after(Component form, String label, Class<T> type)
      throws Exception {
    T control =
        all(form, Component.class).stream()
            .dropWhile(part -> !(part instanceof JLabel name && label.equals(name.getText())))
            .filter(type::isInstance)
            .map(type::cast)
            .findFirst()
            .orElseThrow();
    // A text field would scroll its own text.
    act(() -> ((JComponent) control.getParent()).scrollRectToVisible(control.getBounds()));
    return control;
  }

  void awaitStatus(String... starts) throws Exception {
    screen.find(
        "the status " + starts[0],
        JLabel.class,
        label ->
            label.getText() != null && Stream.of(starts).anyMatch(label.getText()::startsWith));
  }

  /** Waits for the run to end with this in its output, and scrolls there. */
  void awaitOutput(String text) throws Exception {
    JTextArea output =
        screen.find("the output " + text, JTextArea.class, area -> area.getText().contains(text));
    screen.button("Start");
    int top = ask(() -> (int) output.modelToView2D(output.getText().indexOf(text)).getY());
    JViewport view = (JViewport) SwingUtilities.getAncestorOfClass(JViewport.class, output);
    act(
        () ->
            view.setViewPosition(
                new Point(
                    0, Math.max(0, Math.min(top - 8, output.getHeight() - view.getHeight())))));
  }

  void rightClickLastResult() throws Exception {
    JList<?> list = all(window, ResultHistoryPanel.class).get(0).getList();
    int last = ask(() -> list.getModel().getSize() - 1);
    screen.click(
        list,
        () -> list.getCellBounds(last, last).intersection(list.getVisibleRect()),
        InputEvent.BUTTON3_DOWN_MASK);
  }
}
