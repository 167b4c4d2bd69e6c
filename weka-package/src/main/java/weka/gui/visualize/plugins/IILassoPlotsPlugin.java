package weka.gui.visualize.plugins;

import javax.swing.JMenuItem;
import org.iilasso.report.Plots;
import org.iilasso.weka.GraphText;

/** Adds "IILasso plots" to the Plugins menu of a result in the Explorer. */
public final class IILassoPlotsPlugin implements GraphVisualizePlugin {
  /** Is called by Weka. */
  public IILassoPlotsPlugin() {}

  /** Returns the entry, which is disabled for the graph of another classifier. */
  @Override
  public JMenuItem getVisualizeMenuItem(String graph, String name) {
    JMenuItem item = new JMenuItem("IILasso plots");
    item.setEnabled(GraphText.holdsModel(graph));
    item.addActionListener(event -> Plots.open(GraphText.page(graph), name));
    return item;
  }

  @Override
  public String getMinVersion() {
    return "3.8.6";
  }

  @Override
  public String getMaxVersion() {
    return "4.0.0";
  }

  @Override
  public String getDesignVersion() {
    return "3.8.7";
  }
}
