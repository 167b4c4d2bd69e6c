package org.iilasso.weka.tour;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;

/** Finds what is on the screen, and works it with the real pointer. */
final class Screen {
  private static final long PATIENCE_NANOS = 240_000_000_000L;

  private final Robot robot = new Robot();
  private final Path pictures;

  Screen(Path pictures) throws Exception {
    this.pictures = pictures;
    robot.setAutoDelay(40);
  }

  static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    EventQueue.invokeLater(task);
    return task.get();
  }

  static void act(Runnable action) throws Exception {
    EventQueue.invokeAndWait(action);
  }

  static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  static <T> Stream<T> within(Component root, Class<T> type) {
    Stream<T> children =
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(child -> within(child, type))
            : Stream.empty();
    return !root.isShowing()
        ? Stream.empty()
        : type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), children) : children;
  }

  /** Waits for a component, and prefers one in the newest window. */
  <T> T find(String what, Class<T> type, Predicate<T> test) throws Exception {
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOS; ) {
      Optional<T> found =
          ask(
              () ->
                  Arrays.stream(Window.getWindows())
                      .flatMap(window -> within(window, type).filter(test).limit(1))
                      .reduce((older, newer) -> newer));
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(50);
    }
    throw new AssertionError("Never saw " + what);
  }

  Frame frame(String title) throws Exception {
    return find("the window " + title, Frame.class, frame -> frame.getTitle().startsWith(title));
  }

  AbstractButton button(String text) throws Exception {
    return find(
        "the button " + text,
        AbstractButton.class,
        button -> text.equals(button.getText()) && button.isEnabled());
  }

  void press(String text) throws Exception {
    click(button(text));
  }

  void click(Component component) throws Exception {
    click(component, () -> new Rectangle(component.getSize()), InputEvent.BUTTON1_DOWN_MASK);
  }

  void click(Component component, Callable<Rectangle> part, int button) throws Exception {
    point(component, part);
    robot.mousePress(button);
    robot.mouseRelease(button);
    settle();
  }

  void point(Component component, Callable<Rectangle> part) throws Exception {
    settle();
    Point at =
        ask(
            () -> {
              Rectangle area = part.call();
              Point centre = new Point((int) area.getCenterX(), (int) area.getCenterY());
              SwingUtilities.convertPointToScreen(centre, component);
              return centre;
            });
    robot.mouseMove(at.x - 1, at.y);
    robot.mouseMove(at.x, at.y);
  }

  /** Types digits and small letters on the keyboard. */
  void type(String text) {
    for (int key : text.chars().map(KeyEvent::getExtendedKeyCodeForChar).toArray()) {
      robot.keyPress(key);
      robot.keyRelease(key);
    }
  }

  void tab(String title) throws Exception {
    JTabbedPane tabs =
        find(
            "the tab " + title,
            JTabbedPane.class,
            pane -> pane.indexOfTab(title) >= 0 && pane.isEnabledAt(pane.indexOfTab(title)));
    click(tabs, () -> tabs.getBoundsAt(tabs.indexOfTab(title)), InputEvent.BUTTON1_DOWN_MASK);
    find(
        "the open tab " + title,
        JTabbedPane.class,
        pane -> pane.getTitleAt(pane.getSelectedIndex()).equals(title));
  }

  /** Answers the open file dialog, under the first file type that takes the file. */
  void chooseFile(Path file) throws Exception {
    chooseFile(file, "");
  }

  /** Chooses a file under the first file type that fits it and has these words in its name. */
  void chooseFile(Path file, String type) throws Exception {
    JFileChooser chooser = find("a file dialog", JFileChooser.class, any -> true);
    settle();
    act(
        () -> {
          Arrays.stream(chooser.getChoosableFileFilters())
              .filter(
                  filter ->
                      !filter.equals(chooser.getAcceptAllFileFilter())
                          && filter.getDescription().contains(type)
                          && filter.accept(file.toFile()))
              .findFirst()
              .ifPresent(chooser::setFileFilter);
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    settle();
  }

  static <T> List<T> all(Component root, Class<T> type) throws Exception {
    return ask(() -> within(root, type).toList());
  }

  void photograph(Component component, String name) throws Exception {
    settle();
    settle();
    photograph(
        ask(() -> new Rectangle(component.getLocationOnScreen(), component.getSize())), name);
  }

  void photographAll(String name) throws Exception {
    photograph(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()), name);
  }

  private void photograph(Rectangle area, String name) throws Exception {
    ImageIO.write(robot.createScreenCapture(area), "png", pictures.resolve(name + ".png").toFile());
    System.out.println("Saw " + name);
  }

  /** Weka's bird keeps the event queue busy, so Robot.waitForIdle would not return. */
  private static void settle() throws Exception {
    act(Toolkit.getDefaultToolkit()::sync);
    Thread.sleep(250);
    act(Toolkit.getDefaultToolkit()::sync);
  }
}
