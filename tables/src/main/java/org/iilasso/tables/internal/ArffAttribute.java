package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A column that an ARFF file declares. The value of a label or a string is its index, and that of a
 * date is milliseconds since 1970. A sparse row omits the values that are 0 in these terms.
 */
final class ArffAttribute {
  enum Type {
    NUMERIC,
    DATE,
    NOMINAL,
    STRING,
    RELATIONAL
  }

  final String name;
  final Type type;

  /** The declared labels, or the different strings in the order in which they came. */
  final List<String> texts = new ArrayList<>();

  private final Map<String, Integer> indices = new HashMap<>();
  private final @Nullable SimpleDateFormat dates;

  /** Reads what follows the keyword of a declaration. A range or a weight after it is ignored. */
  ArffAttribute(ArffWords words) throws IOException {
    name = words.next("the name of its attribute");
    type = words.take('{') ? Type.NOMINAL : type(words);
    while (type == Type.NOMINAL && !words.take('}')) {
      String label = words.next("the brace that closes its labels");
      if (indices.containsKey(label)) {
        throw words.malformed("declares the label " + quote(label) + " twice");
      }
      add(label);
    }
    dates = type == Type.DATE ? dateFormat(words) : null;
  }

  private static Type type(ArffWords words) throws IOException {
    String word = words.next("the type of its attribute");
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "numeric", "real", "integer" -> Type.NUMERIC;
      case "date" -> Type.DATE;
      case "string" -> Type.STRING;
      case "relational" -> Type.RELATIONAL;
      default ->
          throw words.malformed(
              "has the unknown type " + quote(word) + "; put a name with spaces in quotes");
    };
  }

  private static SimpleDateFormat dateFormat(ArffWords words) throws IOException {
    String pattern =
        words.hasNext() && !words.take('{') ? words.next("a format") : "yyyy-MM-dd'T'HH:mm:ss";
    try {
      SimpleDateFormat format = new SimpleDateFormat(pattern);
      format.setLenient(false);
      return format;
    } catch (IllegalArgumentException e) {
      throw words.malformed("has " + quote(pattern) + ", which is no format of dates");
    }
  }

  private int add(String text) {
    indices.put(text, texts.size());
    texts.add(text);
    return texts.size() - 1;
  }

  /** Takes one value from a row. That of a relational attribute is not kept. */
  @SuppressWarnings("JavaUtilDate") // ARFF defines its dates by SimpleDateFormat.
  double read(ArffWords words) throws IOException {
    if (words.takeMissing()) {
      return Double.NaN;
    }
    if (!words.hasNext()) {
      throw words.malformed("has no value for " + quote(name));
    }
    String word = words.next("a value");
    if (type == Type.RELATIONAL) {
      return Double.NaN;
    }
    if (type == Type.STRING || type == Type.NOMINAL) {
      Integer index = indices.get(word);
      if (index == null && type == Type.NOMINAL) {
        throw misfit(words, word, "one of its declared labels");
      }
      return index == null ? add(word) : index;
    }
    try {
      return dates == null ? Double.parseDouble(word) : (double) dates.parse(word).getTime();
    } catch (NumberFormatException | ParseException e) {
      throw misfit(words, word, dates == null ? "a number" : "a date as " + dates.toPattern());
    }
  }

  private IOException misfit(ArffWords words, String word, String expected) {
    return words.malformed(
        "has " + quote(word) + " for " + quote(name) + ", which is not " + expected);
  }

  /** Returns whether a value is missing, as is a string that every row omits. */
  boolean isMissing(double value) {
    return Double.isNaN(value) || (!isQuantity() && value >= texts.size());
  }

  boolean isQuantity() {
    return type == Type.NUMERIC || type == Type.DATE;
  }

  /** Returns a value as the cell of any other table would hold it. */
  String text(double value) {
    if (isMissing(value)) {
      return "";
    }
    return switch (type) {
      case NUMERIC -> Double.toString(value).replaceFirst("\\.0$", "");
      case DATE -> localTime(value).toString();
      default -> texts.get((int) value);
    };
  }

  /** Returns the date and time that a value was parsed from, which was in the local zone. */
  static LocalDateTime localTime(double milliseconds) {
    return LocalDateTime.ofInstant(
        Instant.ofEpochMilli((long) milliseconds), ZoneId.systemDefault());
  }
}
