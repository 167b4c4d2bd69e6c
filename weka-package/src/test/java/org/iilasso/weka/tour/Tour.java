package org.iilasso.weka.tour;

import static org.iilasso.weka.tour.Screen.act;
import static org.iilasso.weka.tour.Screen.all;
import static org.iilasso.weka.tour.Screen.ask;
import static org.iilasso.weka.tour.Screen.check;

import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.JToolTip;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.LookAndFeel;
import weka.gui.PropertyPanel;
import weka.gui.PropertySheetPanel;
import weka.gui.experiment.Experimenter;
import weka.gui.explorer.Explorer;
import weka.gui.knowledgeflow.GOEStepEditorDialog;
import weka.knowledgeflow.StepManagerImpl;

/**
 * The walk-throughs of docs/weka.md, docs/studies.md and docs/experimenter.md, done with the
 * pointer in a stock Weka. {@code .ci/explorer} runs it; the arguments are a data file and a folder
 * for screenshots.
 */
public final class Tour {
  private static final String EVERYDAY = "maxFeatures transform positive subject family event";
  private static final Path HOME = Path.of(System.getenv("WEKA_HOME"));
  private static final Path EXAMPLES = HOME.resolve("packages/IILasso/examples");

  private final Screen screen;
  private final Frame explorer;
  private final WekaControls weka;

  private Tour(Screen screen, String data) throws Exception {
    this.screen = screen;
    Explorer.main(new String[] {data});
    explorer = screen.frame("Weka Explorer");
    weka = new WekaControls(screen, explorer);
    act(() -> explorer.setBounds(0, 0, 1200, 720));
  }

  public static void main(String[] arguments) throws Exception {
    AtomicReference<Throwable> uncaught = new AtomicReference<>();
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> uncaught.compareAndSet(null, e));
    Screen screen = new Screen(Path.of(arguments[1]));
    try {
      Tour tour = new Tour(screen, arguments[0]);
      tour.trainAndStop();
      tour.trainAgain();
      tour.plotAndExport(Path.of(arguments[1]));
      tour.plotALoadedModelInTheDark();
      tour.selectAttributes();
      tour.openATable();
      tour.experiment();
      tour.experimentBySubject();
      tour.editInKnowledgeFlow();
      new Tour(screen, EXAMPLES.resolve("followup.arff").toString()).study();
      if (uncaught.get() != null) {
        throw new AssertionError("A thread of Weka failed", uncaught.get());
      }
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      screen.photographAll("failure");
      System.exit(1);
    }
    System.out.println("The tour passed.");
    System.exit(0);
  }

  private void trainAndStop() throws Exception {
    screen.tab("Classify");
    weka.choose(0, "IILasso");
    PropertySheetPanel editor = weka.edit();
    weka.checkOptions(editor, EVERYDAY);
    screen.photograph(SwingUtilities.getRootPane(editor), "options");
    for (String tab : List.of("Study", "Model", "Tuning", "Similarity", "Advanced")) {
      screen.tab(tab);
      screen.photograph(
          SwingUtilities.getRootPane(editor), "options-" + tab.toLowerCase(Locale.ROOT));
    }
    // So many restarts that only Stop can end the run.
    weka.fill(editor, "restarts", "1000");
    screen.press("OK");
    screen.press("Percentage split");
    screen.press("Start");
    weka.awaitStatus("IILasso: ");
    screen.photograph(explorer, "training");
    screen.press("Stop");
    weka.awaitOutput("Run cancelled");
    weka.awaitStatus("IILasso: stopped", "Interrupted");
    screen.photograph(explorer, "stopped");
  }

  private void trainAgain() throws Exception {
    PropertySheetPanel editor = weka.edit();
    screen.tab("Advanced");
    weka.fill(editor, "restarts", "0");
    screen.press("OK");
    weka.fill(openEveryday(), "maxFeatures", "1");
    screen.press("Cancel");
    weka.fill(openEveryday(), "maxFeatures", "1x");
    screen.press("OK");
    screen.find(
        "the warning",
        JOptionPane.class,
        dialog -> dialog.getMessage().toString().contains("stays at 0"));
    screen.photographAll("options-refused");
    act(
        () ->
            Stream.of(Window.getWindows())
                .filter(own -> own instanceof Dialog dialog && dialog.isModal())
                .forEach(Window::dispose));
    screen.press("Start");
    Thread.sleep(2000); // Long enough for wide data to show its progress.
    screen.photograph(explorer, "progress");
    weka.awaitOutput("Correctly Classified");
    weka.awaitOutput("IILasso logistic regression");
    screen.photograph(explorer, "model");
  }

  private PropertySheetPanel openEveryday() throws Exception {
    PropertySheetPanel editor = weka.edit();
    screen.tab("Everyday");
    return editor;
  }

  private void openATable() throws Exception {
    Path file = Files.writeString(HOME.resolve("trial.csv"), "dose;y\n1,5;3\n2,5;6\n");
    screen.tab("Preprocess");
    screen.press("Open file...");
    screen.chooseFile(file, "TableLoader");
    weka.awaitStatus("trial.csv (semicolon-separated");
    screen.photograph(explorer, "table");
    act(explorer::dispose);
  }

  private Frame openPlots() throws Exception {
    weka.rightClickLastResult();
    screen.press("Plugins");
    screen.press("IILasso plots");
    return screen.frame("IILasso plots");
  }

  private void plotAndExport(Path pictures) throws Exception {
    Frame plots = openPlots();
    for (String tab :
        List.of(
            "Signals",
            "Data",
            "Effects",
            "Performance",
            "Panels",
            "Coefficient paths",
            "Cross-validation",
            "Trade-off",
            "Heat maps")) {
      screen.tab(tab);
      screen.photograph(plots, "window-" + tab.toLowerCase(Locale.ROOT).replace(' ', '-'));
    }
    JComponent map =
        all(plots, JComponent.class).stream()
            .filter(part -> part.getClass().getSimpleName().equals("ChartPanel"))
            .findFirst()
            .orElseThrow();
    screen.point(map, () -> new Rectangle(map.getSize()));
    screen.find(
        "a cell's tooltip", JToolTip.class, tip -> tip.getTipText().startsWith("Correlation of "));
    screen.photograph(plots, "tooltip");
    screen.press("Save PNG...");
    screen.chooseFile(HOME.resolve("picture"));
    screen.press("Save page...");
    screen.chooseFile(HOME.resolve("page.html"));
    screen.press("Export CSV...");
    screen.chooseFile(HOME.resolve("table.csv"));
    check(ImageIO.read(HOME.resolve("picture.png").toFile()).getWidth() > 1000, "No picture");
    check(Files.readString(HOME.resolve("table.csv")).contains("(intercept)"), "No coefficients");
    check(Files.readString(HOME.resolve("page.html")).contains("<h2>Methods"), "No page");
    Files.copy(
        HOME.resolve("picture.png"),
        pictures.resolve("saved.png"),
        StandardCopyOption.REPLACE_EXISTING);
    act(plots::dispose);
  }

  private void plotALoadedModelInTheDark() throws Exception {
    Instances data = DataSource.read(EXAMPLES.resolve("markers.arff").toString());
    data.setClass(data.attribute("smoking"));
    Classifier filtered =
        AbstractClassifier.forName(
            "weka.classifiers.meta.FilteredClassifier",
            Utils.splitOptions(
                "-F weka.filters.AllFilter -W weka.classifiers.functions.IILasso -- -alpha 1"
                    + " -lambda 0.03"));
    filtered.buildClassifier(data);
    Path file = HOME.resolve("filtered.model");
    SerializationHelper.write(file.toString(), filtered);
    weka.rightClickLastResult();
    screen.press("Load model");
    screen.chooseFile(file);
    weka.awaitOutput("IILasso multinomial regression");
    String usual = UIManager.getLookAndFeel().getClass().getName();
    act(() -> LookAndFeel.setLookAndFeel("com.formdev.flatlaf.FlatDarkLaf"));
    Frame plots = openPlots();
    screen.photograph(plots, "dark-signals");
    screen.tab("Coefficient paths");
    screen.photograph(plots, "dark-paths");
    screen.tab("Heat maps");
    screen.photograph(plots, "dark-heat-maps");
    act(plots::dispose);
    act(() -> LookAndFeel.setLookAndFeel(usual));
  }

  private void selectAttributes() throws Exception {
    screen.tab("Select attributes");
    weka.choose(0, "IILassoAttributeEval");
    screen.press("Yes"); // Weka offers its own Ranker.
    weka.choose(1, "NonZeroRanker");
    PropertySheetPanel editor = weka.edit();
    weka.checkOptions(editor, "merit samples " + EVERYDAY);
    screen.photograph(SwingUtilities.getRootPane(editor), "evaluator-options");
    screen.press("OK");
    screen.press("Start");
    weka.awaitOutput("keeping merits above 0");
    weka.awaitOutput("Ranked attributes:");
    screen.photograph(explorer, "select-attributes");
  }

  private void experimentBySubject() throws Exception {
    Experimenter.main(new String[0]);
    Frame window = screen.frame("Weka Experiment");
    act(() -> window.setBounds(0, 0, 1100, 720));
    screen.press("Open...");
    screen.chooseFile(EXAMPLES.resolve("subjects.exp"));
    screen.press("No");
    screen.find("three algorithms", JList.class, list -> list.getModel().getSize() == 3);
    screen.photograph(window, "experimenter-subjects");
    runAndCompare(window, "(3) trees.RandomForest", "analysis-subjects");
    // Weka forgets the algorithms once the producer's editor closes, so this comes last.
    screen.tab("Setup");
    // Each chooser is a panel within a panel, and the first is the destination.
    screen.click(Screen.all(window, PropertyPanel.class).get(2));
    PropertySheetPanel editor = screen.find("the editor", PropertySheetPanel.class, any -> true);
    screen.photograph(SwingUtilities.getRootPane(editor), "producer");
    new WekaControls(screen, window).checkOptions(editor, "subject time numFolds splitEvaluator");
    screen.press("Cancel");
    act(window::dispose);
  }

  private static weka.knowledgeflow.steps.Classifier newStep() {
    return new weka.knowledgeflow.steps.Classifier();
  }

  private void editInKnowledgeFlow() throws Exception {
    var step = newStep();
    step.setClassifier(
        AbstractClassifier.forName("weka.classifiers.functions.PenalizedRegression", null));
    new StepManagerImpl(step);
    JFrame window = ask(() -> new JFrame("A step"));
    act(
        () -> {
          window.add(
              new GOEStepEditorDialog() {
                {
                  setParentWindow(window);
                  setStepToEdit(step);
                }
              });
          window.pack();
          window.setVisible(true);
        });
    PropertySheetPanel editor =
        screen.find("the editor", PropertySheetPanel.class, PropertySheetPanel::hasCustomizer);
    new WekaControls(screen, window).fill(editor, "maxFeatures", "4");
    screen.photograph(window, "knowledge-flow");
    screen.press("OK");
    check(
        Utils.toCommandLine(step.getClassifier()).contains("-max-features 4"),
        "The step lost its option");
  }

  private void experiment() throws Exception {
    Experimenter.main(new String[0]);
    Frame window = screen.frame("Weka Experiment");
    act(() -> window.setBounds(0, 0, 1100, 720));
    screen.press("Open...");
    screen.chooseFile(EXAMPLES.resolve("comparison.xml"));
    screen.find("six algorithms", JList.class, list -> list.getModel().getSize() == 6);
    screen.photograph(window, "experimenter");
    WekaControls setup = new WekaControls(screen, window);
    setup.fill(window, "Number of folds:", "2");
    setup.fill(window, "Number of repetitions:", "1");
    runAndCompare(window, "(6) functions.SimpleLogistic", "analysis");
    act(window::dispose);
  }

  private void runAndCompare(Frame window, String lastLearner, String picture) throws Exception {
    screen.tab("Run");
    screen.press("Start");
    screen.find(
        "a run without errors",
        JTextArea.class,
        log -> log.getText().contains("There were 0 errors"));
    screen.tab("Analyse");
    screen.press("Experiment");
    screen.press("Perform test");
    screen.find(
        "the comparison", JTextArea.class, output -> output.getText().contains(lastLearner));
    screen.photograph(window, picture);
  }

  private void study() throws Exception {
    screen.tab("Classify");
    weka.choose(0, "IILasso");
    screen.press("Use training set");
    screen.press("Start");
    screen.find(
        "the refusal of a string without a role",
        JOptionPane.class,
        dialog -> dialog.getMessage().toString().contains("string attribute 'patient'"));
    screen.photographAll("study-refused");
    screen.press("OK");
    PropertySheetPanel editor = weka.edit();
    weka.pick(editor, "family", "cox");
    weka.fill(editor, "event", "status");
    weka.fill(editor, "subject", "patient");
    screen.tab("Study");
    weka.fill(editor, "ignore", "biopsy");
    screen.photograph(SwingUtilities.getRootPane(editor), "study-options");
    screen.press("OK");
    screen.press("Start");
    weka.awaitOutput("Root mean squared error");
    weka.awaitOutput("120 subjects");
    screen.photograph(explorer, "study-notes");
    weka.awaitOutput("=== Classifier model");
    screen.photograph(explorer, "study-model");
    Frame plots = openPlots();
    screen.tab("Risk groups");
    screen.photograph(plots, "window-risk-groups");
  }
}
