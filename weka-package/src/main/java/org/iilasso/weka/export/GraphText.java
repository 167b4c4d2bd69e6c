package org.iilasso.weka.export;

import java.util.Base64;
import org.iilasso.Model;

/**
 * A model as the text of {@code Drawable.graph()}: a heading, and the model's own versioned form in
 * Base64. Weka hands only this text to a plugin, and its wrappers pass it on.
 */
public final class GraphText {
  private static final String HEADING = "IILasso model\n";

  private GraphText() {}

  public static String of(Model model) {
    return HEADING + Base64.getMimeEncoder().encodeToString(model.toBytes());
  }

  /** Returns whether a graph is ours, and not another classifier's. */
  public static boolean holdsModel(String graph) {
    return graph.startsWith(HEADING);
  }

  public static Model read(String graph) {
    if (!holdsModel(graph)) {
      throw new IllegalArgumentException("It holds no IILasso or PenalizedRegression model.");
    }
    return Model.fromBytes(Base64.getMimeDecoder().decode(graph.substring(HEADING.length())));
  }
}
