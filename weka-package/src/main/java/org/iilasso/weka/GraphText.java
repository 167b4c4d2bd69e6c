package org.iilasso.weka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.report.Page;

/**
 * A model as the text of {@code Drawable.graph()}: a heading, and then lines of Base64 for the
 * model's own versioned form, the scheme's configuration and the data's name. Weka hands only this
 * text to a plugin, and its wrappers pass it on. It does not save the text with a model.
 */
public final class GraphText {
  private static final String HEADING = "IILasso model\n";

  private GraphText() {}

  static String of(Model model, String configuration, String relation) {
    return Stream.of(
            model.toBytesWithScatters(), configuration.getBytes(UTF_8), relation.getBytes(UTF_8))
        .map(Base64.getEncoder()::encodeToString)
        .collect(joining("\n", HEADING, "\n"));
  }

  /** Returns whether a graph is ours, and not another classifier's. */
  public static boolean holdsModel(String graph) {
    return graph.startsWith(HEADING);
  }

  public static Model read(String graph) {
    return Model.fromBytes(part(graph, 0));
  }

  public static Page page(String graph) {
    String relation = new String(part(graph, 2), UTF_8);
    Note name =
        Note.of(Note.Severity.INFORMATION, Note.Kind.READING, "Weka's relation: " + relation);
    return Page.of(read(graph))
        .withRecipe(new String(part(graph, 1), UTF_8))
        .withReading(relation.isEmpty() ? List.of() : List.of(name));
  }

  private static byte[] part(String graph, int index) {
    if (!holdsModel(graph)) {
      throw new IllegalArgumentException("It holds no IILasso or PenalizedRegression model.");
    }
    return Base64.getDecoder().decode(graph.lines().toList().get(index + 1));
  }
}
