package org.iilasso.report.internal.export;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds JSON from plain values. JSON has no infinity and no NaN, so those become null. */
final class Tree {
  private Tree() {}

  /** Takes names and values in turn. */
  static JsonObject object(Object... members) {
    JsonObject object = new JsonObject();
    for (int m = 0; m < members.length; m += 2) {
      object.add((String) members[m], of(members[m + 1]));
    }
    return object;
  }

  static JsonElement of(Object value) {
    if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Tree::of).orElse(JsonNull.INSTANCE);
    } else if (value instanceof Stream<?> stream) {
      return of(stream.toList());
    } else if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(of(item)));
      return array;
    } else if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    } else if (value instanceof Enum<?> constant) {
      return new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT));
    }
    return value instanceof Boolean flag
        ? new JsonPrimitive(flag)
        : new JsonPrimitive((String) value);
  }

  static String text(JsonObject object) {
    return new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create()
            .toJson(object)
        + "\n";
  }
}
