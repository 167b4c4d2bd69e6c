package org.iilasso.report.internal.plot;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** A button that asks for a file and writes it. */
final class SaveButton {
  /** Writes what the button saves. */
  interface Content {
    void write(Path file) throws IOException;
  }

  /** The folder of the last save, from any window. */
  private static @Nullable File folder;

  private SaveButton() {}

  static JButton of(String text, String extension, Supplier<String> suggested, Content content) {
    JButton button = new JButton(text);
    button.addActionListener(
        event -> {
          JFileChooser chooser = new JFileChooser(folder);
          chooser.setFileFilter(
              new FileNameExtensionFilter(
                  extension.toUpperCase(Locale.ROOT) + " files", extension));
          chooser.setSelectedFile(new File(suggested.get()));
          if (chooser.showSaveDialog(button.getRootPane()) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            File file = chooser.getSelectedFile();
            boolean complete = file.getName().toLowerCase(Locale.ROOT).endsWith("." + extension);
            save(button, complete ? file : new File(file + "." + extension), content);
          }
        });
    return button;
  }

  private static void save(JButton button, File file, Content content) {
    if (file.exists()
        && JOptionPane.showConfirmDialog(
                button.getRootPane(),
                Captions.plain("Replace " + file.getName() + "?"),
                "The file exists",
                JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    try {
      content.write(file.toPath());
    } catch (IOException | InvalidPathException e) {
      JOptionPane.showMessageDialog(
          button.getRootPane(),
          Captions.plain("Cannot write the file: " + e),
          "Not saved",
          JOptionPane.ERROR_MESSAGE);
    }
  }
}
