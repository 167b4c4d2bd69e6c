package org.iilasso.report.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.WindowConstants;
import org.iilasso.Model;
import org.iilasso.report.internal.export.CoefficientsCsv;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;

/** Shows a model's plots, a tab each, with the choice of alpha and class and the ways to save. */
public final class PlotWindow {
  private final Model model;
  private final Supplier<String> page;
  private final List<Plot> plots;
  private final JPanel content = new JPanel(new BorderLayout());
  private final JTabbedPane tabs = new JTabbedPane();
  private final JComboBox<String> rows = new JComboBox<>();
  private final JComboBox<String> parts = new JComboBox<>();
  private List<JFreeChart> charts = List.of();

  private PlotWindow(Model model, Supplier<String> page) {
    this.model = model;
    this.page = page;
    plots = Plot.of(model);
    for (Plot plot : plots) {
      tabs.addTab(plot.title, new JPanel(new GridLayout(1, 0)));
    }
    model.tuning().forEach(row -> rows.addItem(Captions.choice(model, row)));
    rows.setSelectedIndex(View.of(model, 0, Theme.LIGHT).row());
    rows.setToolTipText("Whose paths to show");
    parts.setToolTipText("Which class or signal to show");
    tabs.addChangeListener(event -> showTab());
    rows.addActionListener(event -> refresh());
    parts.addActionListener(event -> refresh());
    content.add(tabs, BorderLayout.CENTER);
    content.add(controls(), BorderLayout.SOUTH);
    showTab();
  }

  /**
   * Opens the window of a model, named after its entry in the result list.
   *
   * @param page makes the model's report in HTML, if the user saves it
   */
  public static void open(Model model, String name, Supplier<String> page) {
    JFrame frame = new JFrame("IILasso plots: " + name);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.setContentPane(content(model, page));
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(screen.width, Pictures.WIDTH), Math.min(screen.height, Pictures.HEIGHT + 100));
    frame.setMinimumSize(new Dimension(760, 480));
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
  }

  static JPanel content(Model model, Supplier<String> page) {
    return new PlotWindow(model, page).content;
  }

  private JPanel controls() {
    JPanel choices = new JPanel(new FlowLayout(FlowLayout.LEADING));
    choices.add(rows);
    choices.add(parts);
    choices.add(new JLabel("Point for values. Drag right to zoom in, left to zoom out."));
    JPanel buttons = new JPanel();
    buttons.add(
        SaveButton.of(
            "Save page...",
            "html",
            () -> "report.html",
            file -> Files.write(file, page.get().getBytes(UTF_8))));
    buttons.add(
        SaveButton.of(
            "Save PNG...",
            "png",
            () -> plot().fileName(view()),
            file -> Pictures.write(charts, file)));
    buttons.add(
        SaveButton.of(
            "Export CSV...",
            "csv",
            () -> "coefficients.csv",
            file -> CoefficientsCsv.write(model, file)));
    JPanel controls = new JPanel(new BorderLayout());
    controls.add(choices, BorderLayout.CENTER);
    controls.add(buttons, BorderLayout.LINE_END);
    return controls;
  }

  private Plot plot() {
    return plots.get(tabs.getSelectedIndex());
  }

  private View view() {
    return new View(
        model,
        rows.getSelectedIndex(),
        Math.min(parts.getSelectedIndex(), plot().parts(model).size() - 1),
        Theme.on(content.getBackground()));
  }

  /** The chosen class stays chosen from one tab to another. */
  private void showTab() {
    List<String> names = plot().parts(model);
    if (parts.getItemCount() == 0
        || (names.size() > 1 && !names.get(0).equals(parts.getItemAt(0)))
        || names.size() > parts.getItemCount()) {
      parts.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
    }
    rows.setVisible(plot() == Plot.PATHS);
    parts.setVisible(names.size() > 1);
    refresh();
  }

  private void refresh() {
    charts = plot().charts(view());
    JPanel tab = (JPanel) tabs.getSelectedComponent();
    tab.removeAll();
    charts.forEach(chart -> tab.add(panel(chart)));
    tab.revalidate();
    tab.repaint();
  }

  private static ChartPanel panel(JFreeChart chart) {
    ChartPanel panel = new ChartPanel(chart);
    panel.setPopupMenu(null);
    // Beyond these limits the panel would stretch its text.
    panel.setMaximumDrawWidth(Integer.MAX_VALUE);
    panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    panel.setInitialDelay(100);
    panel.setDismissDelay(30_000);
    return panel;
  }
}
