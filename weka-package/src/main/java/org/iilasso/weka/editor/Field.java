package org.iilasso.weka.editor;

import java.awt.BorderLayout;
import java.awt.Color;
import java.io.File;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import weka.core.SelectedTag;
import weka.core.Tag;

/**
 * The label and the control of one property. Each edit goes to the scheme at once, as in Weka's own
 * editor, whose Cancel puts back a copy.
 */
final class Field {
  private static final int COLUMNS = 22;
  private static final Color WRONG = new Color(0xD55E00);

  final Property property;
  final JLabel label;
  final JComponent control;

  /** The control with any button beside it. */
  final JPanel view = new JPanel(new BorderLayout(4, 0));

  private final Runnable changed;
  private final Object opened;
  private String fault = "";
  private String obstacle = "";

  Field(Property property, Runnable changed) {
    this.property = property;
    this.changed = changed;
    opened = property.get();
    control =
        opened instanceof Boolean on
            ? checkBox(on)
            : opened instanceof SelectedTag tag ? list(tag) : textField();
    control.setName(property.name());
    view.add(control);
    label = new JLabel(property.name());
    label.setLabelFor(control);
  }

  private JComponent checkBox(boolean on) {
    JCheckBox box = new JCheckBox("", on);
    box.addItemListener(event -> set(box.isSelected()));
    return box;
  }

  private JComponent list(SelectedTag selected) {
    Tag[] tags = selected.getTags();
    JComboBox<String> list =
        new JComboBox<>(Arrays.stream(tags).map(Tag::getReadable).toArray(String[]::new));
    list.setSelectedItem(property.text());
    list.addActionListener(
        event -> set(new SelectedTag(tags[list.getSelectedIndex()].getID(), tags)));
    return list;
  }

  private JComponent textField() {
    JTextField text = new JTextField(property.text(), COLUMNS);
    text.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                read(text);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                read(text);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                read(text);
              }
            });
    if (opened instanceof File) {
      JButton browse = new JButton("Browse...");
      browse.addActionListener(
          event -> {
            JFileChooser chooser = new JFileChooser(new File(text.getText()).getAbsoluteFile());
            if (chooser.showOpenDialog(view) == JFileChooser.APPROVE_OPTION) {
              text.setText(chooser.getSelectedFile().getPath());
            }
          });
      view.add(browse, BorderLayout.LINE_END);
    }
    return text;
  }

  /** Text that is no number must not leave the value that its first few letters gave. */
  private void read(JTextField field) {
    String text = field.getText().strip();
    try {
      property.set(parsed(text));
      fault = "";
    } catch (IllegalArgumentException e) {
      property.set(opened);
      fault =
          "Option "
              + property.name()
              + " stays at "
              + opened
              + ", as '"
              + text
              + (opened instanceof Integer ? "' is not a whole number." : "' is not a number.");
    }
    field.setForeground(fault.isEmpty() ? UIManager.getColor("TextField.foreground") : WRONG);
    changed.run();
  }

  private Object parsed(String text) {
    if (opened instanceof Integer) {
      return Integer.valueOf(text);
    }
    if (opened instanceof Double) {
      return Double.valueOf(text);
    }
    return opened instanceof File ? new File(text) : text;
  }

  private void set(Object value) {
    property.set(value);
    changed.run();
  }

  /** Returns why its text was not taken, if it was not. */
  Optional<String> fault() {
    return Optional.of(fault).filter(text -> !text.isEmpty());
  }

  /** Greys it out if it cannot apply, unless it has a value that the user may have to clear. */
  void obstruct(Optional<String> reason) {
    obstacle = reason.orElse("");
    boolean enabled =
        reason.isEmpty() || !property.isDefault() || control.isFocusOwner() || !fault.isEmpty();
    label.setEnabled(reason.isEmpty());
    Arrays.stream(view.getComponents()).forEach(part -> part.setEnabled(enabled));
  }

  String help() {
    return fault().orElse((obstacle + " " + property.help()).strip());
  }
}
