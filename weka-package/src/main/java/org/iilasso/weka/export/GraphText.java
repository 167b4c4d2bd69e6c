package org.iilasso.weka.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.iilasso.Model;

/**
 * A model as the text of {@code Drawable.graph()}: a heading, and then lines of Base64 for the
 * model's own versioned form and for its provenance. Weka hands only this text to a plugin, and its
 * wrappers pass it on.
 */
public final class GraphText {
  private static final String HEADING = "IILasso model\n";

  private GraphText() {}

  public static String of(Model model, Provenance provenance) {
    Stream<String> texts =
        Stream.concat(
            Stream.of(provenance.recipe(), Integer.toString(provenance.seed())),
            provenance.reading().stream());
    return Stream.concat(Stream.of(model.toBytes()), texts.map(text -> text.getBytes(UTF_8)))
        .map(Base64.getEncoder()::encodeToString)
        .collect(joining("\n", HEADING, "\n"));
  }

  /** Returns whether a graph is ours, and not another classifier's. */
  public static boolean holdsModel(String graph) {
    return graph.startsWith(HEADING);
  }

  public static Model read(String graph) {
    return Model.fromBytes(parts(graph).get(0));
  }

  public static Provenance provenance(String graph) {
    List<String> texts =
        parts(graph).stream().skip(1).map(bytes -> new String(bytes, UTF_8)).toList();
    return new Provenance(
        texts.get(0), Integer.parseInt(texts.get(1)), texts.subList(2, texts.size()));
  }

  private static List<byte[]> parts(String graph) {
    if (!holdsModel(graph)) {
      throw new IllegalArgumentException("It holds no IILasso or PenalizedRegression model.");
    }
    return graph.lines().skip(1).map(Base64.getDecoder()::decode).toList();
  }
}
