package org.iilasso.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.iilasso.Attribute;
import org.iilasso.Option;
import org.iilasso.Role;
import org.iilasso.internal.math.Vectors;
import org.iilasso.internal.options.Settings;
import org.iilasso.internal.text.Text;

/** Reads which rows ended in the event, from zeros and ones or from two labels. */
final class EventCoding {
  private static final Pattern CENSORED =
      Pattern.compile("(?i)0(\\W.*)?|no?|no[nt]?\\W.*|f|false|none|alive|living|censor.*|.*free");
  private static final Pattern EVENT =
      Pattern.compile("(?i)y|yes|t|true|dead|died|death|deceased|event|fail.*|recur.*|relapse.*");

  final double[] events;
  final String label;

  EventCoding(Roles roles, Settings settings) {
    double[] values = roles.values(Role.EVENT);
    if (values.length == 0) {
      events = values;
      label = "";
      return;
    }
    Attribute column = roles.attribute(Role.EVENT);
    int[] codes =
        !column.isNominal()
            ? new int[] {0, 1}
            : column.labels().size() <= 2
                ? IntStream.range(0, column.labels().size()).toArray()
                : Arrays.stream(values)
                    .mapToInt(value -> (int) value)
                    .distinct()
                    .limit(2)
                    .sorted()
                    .toArray();
    for (int i = 0; i < values.length; i++) {
      if (values[i] != codes[0] && values[i] != codes[codes.length - 1]) {
        throw new IllegalArgumentException(
            roles.row(i)
                + " has the value "
                + (column.isNominal()
                    ? Text.quote(column.labels().get((int) values[i]))
                    : Text.brief(values[i], 7))
                + " for the event "
                + Text.quote(column.name())
                + "; it must be 1 for an event and 0 for a censored time, or one of two labels.");
      }
    }
    int event = eventCode(column, codes, settings);
    label = column.isNominal() && event >= 0 ? column.labels().get(event) : "";
    events = Arrays.stream(values).map(value -> value == event ? 1 : 0).toArray();
    if (Vectors.sum(events) == 0) {
      throw settings.invalid(
          Option.EVENT, "no row has an event, so there is nothing to learn from");
    }
  }

  /**
   * Returns the positive label, or else the one that the words point to, or else the last; -1 if
   * none is an event.
   */
  private static int eventCode(Attribute column, int[] codes, Settings settings) {
    List<String> labels = column.labels().stream().map(String::strip).toList();
    if (settings.isGiven(Option.POSITIVE)) {
      int positive = labels.indexOf(settings.text(Option.POSITIVE));
      if (positive < 0) {
        throw settings.invalid(
            Option.POSITIVE, "the event " + Text.quote(column.name()) + " has no such label");
      }
      return positive;
    }
    if (labels.isEmpty()) {
      return 1;
    }
    int first = codes[0];
    int last = codes[codes.length - 1];
    if (CENSORED.matcher(labels.get(last)).matches()) {
      return first == last ? -1 : first;
    }
    boolean firstIsEvent =
        EVENT.matcher(labels.get(first)).matches()
            && !CENSORED.matcher(labels.get(first)).matches();
    return firstIsEvent && !EVENT.matcher(labels.get(last)).matches() ? first : last;
  }
}
