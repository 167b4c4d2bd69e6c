package org.iilasso.weka.editor;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import weka.gui.beans.GOECustomizer;

/**
 * A scheme's options in tabs, in place of Weka's single column, with the help of one below them.
 */
@SuppressWarnings("serial") // Editors are never serialised.
public final class OptionsEditor extends JPanel implements GOECustomizer {
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final JTabbedPane tabs = new JTabbedPane();
  private final JTextArea help =
      new JTextArea("No option needs to be set. Point at one for its help.", 4, 46);
  private Optional<ModifyListener> listener = Optional.empty();

  /** Is called by Weka. */
  public OptionsEditor() {
    super(new BorderLayout(0, 4));
    help.setEditable(false);
    help.setFocusable(false);
    help.setLineWrap(true);
    help.setWrapStyleWord(true);
    help.setOpaque(false);
    JScrollPane below = new JScrollPane(help);
    below.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    add(tabs, BorderLayout.CENTER);
    add(below, BorderLayout.SOUTH);
  }

  @Override
  public void setObject(Object scheme) {
    fields.clear();
    tabs.removeAll();
    for (Property property : Property.of(scheme)) {
      fields.put(property.name(), new Field(property, () -> edited(property.name())));
    }
    Map<String, Field> left = new LinkedHashMap<>(fields);
    for (Arrangement.Tab tab : Arrangement.TABS) {
      List<Field> own =
          new ArrayList<>(
              tab.properties().stream().map(left::remove).filter(Objects::nonNull).toList());
      if (tab.equals(Arrangement.TABS.get(Arrangement.TABS.size() - 1))) {
        own.addAll(left.values());
      }
      if (!own.isEmpty()) {
        tabs.addTab(tab.title(), page(own));
      }
    }
    obstruct();
  }

  private JPanel page(List<Field> own) {
    JPanel grid = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.insets = new Insets(2, 8, 2, 8);
    cell.anchor = GridBagConstraints.LINE_END;
    for (Field field : own) {
      cell.gridy = own.indexOf(field);
      cell.weightx = 0;
      cell.fill = GridBagConstraints.NONE;
      grid.add(field.label, cell);
      cell.weightx = 1;
      cell.fill = GridBagConstraints.HORIZONTAL;
      grid.add(field.view, cell);
      explain(field);
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(6, 0, 6, 0));
    page.add(grid, BorderLayout.NORTH);
    return page;
  }

  private void explain(Field field) {
    for (Component part : List.of(field.label, field.control)) {
      part.addMouseListener(
          new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
              showHelp(field);
            }
          });
    }
    field.control.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            showHelp(field);
          }
        });
  }

  private void showHelp(Field field) {
    help.setText(field.help());
    help.setCaretPosition(0);
  }

  private void edited(String name) {
    obstruct();
    field(name).ifPresent(this::showHelp);
    listener.ifPresent(own -> own.setModifiedStatus(this, true));
    // Weka's windows show the scheme's options, but do not listen to an editor of this kind.
    Arrays.stream(Window.getWindows()).forEach(Window::repaint);
  }

  private Optional<Field> field(String name) {
    return Optional.ofNullable(fields.get(name));
  }

  private void obstruct() {
    fields.forEach(
        (name, field) ->
            field.obstruct(
                Arrangement.obstacle(
                    name, other -> field(other).map(own -> own.property.text()).orElse(""))));
  }

  /** Weka also calls this for an editor that another scheme's has replaced. */
  @Override
  public void closingOK() {
    String faults =
        fields.values().stream()
            .flatMap(field -> field.fault().stream())
            .collect(Collectors.joining("\n"));
    if (isShowing() && !faults.isEmpty()) {
      JOptionPane.showMessageDialog(this, faults, "IILasso", JOptionPane.WARNING_MESSAGE);
    }
  }

  @Override
  public void closingCancel() {}

  @Override
  public void dontShowOKCancelButtons() {}

  @Override
  public void setModifiedListener(ModifyListener next) {
    listener = Optional.ofNullable(next);
  }
}
