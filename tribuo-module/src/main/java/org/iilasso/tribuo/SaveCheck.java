package org.iilasso.tribuo;

import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.tribuo.protos.core.ModelProto;

/** Refuses to save a model that would not load, while the user still has it and its data. */
final class SaveCheck {
  private SaveCheck() {}

  /** UTF-8 turns half a surrogate pair into '?', after which the name would match no example. */
  static void requireEncodableNames(List<Model> fits) {
    CharsetEncoder utf8 = StandardCharsets.UTF_8.newEncoder();
    Stream.concat(fits.get(0).attributes().stream(), fits.stream().map(Model::target))
        .flatMap(SaveCheck::names)
        .filter(name -> !utf8.canEncode(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new IllegalStateException(
                  "Cannot save the IILasso model: the name '"
                      + escaped(name)
                      + "' has half of a surrogate pair, which UTF-8 cannot hold. Cut text between"
                      + " whole characters, or rename it, and train again.");
            });
  }

  /** Tribuo writes any provenance, but reads one only through a public constructor from a Map. */
  static void requireLoadable(ModelProto stored) {
    try {
      org.tribuo.Model.deserialize(stored);
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          "Cannot save the IILasso model, because it would not load again: "
              + reasons(e)
              + ". Every provenance class needs a public constructor that takes a"
              + " Map<String, Provenance>.",
          e);
    }
  }

  /** Joins the messages of an exception's causes. Tribuo's outer exception adds nothing to them. */
  private static String reasons(Throwable e) {
    return Stream.iterate(e, cause -> cause != null, Throwable::getCause)
        .skip(e.getCause() == null ? 0 : 1)
        .map(Throwable::getMessage)
        .filter(message -> message != null)
        .collect(Collectors.joining(": "));
  }

  private static Stream<String> names(Attribute attribute) {
    return Stream.concat(Stream.of(attribute.name()), attribute.labels().stream());
  }

  private static String escaped(String name) {
    return name.codePoints()
        .mapToObj(
            point ->
                Character.getType(point) == Character.SURROGATE
                    ? String.format(Locale.ROOT, "\\u%04x", point)
                    : Character.toString(point))
        .collect(Collectors.joining());
  }
}
