package org.iilasso.weka.options;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;
import weka.core.Instances;

/**
 * Reads groups written as Weka ranges between semicolons. Unlike Weka's own parser, it refuses a
 * number that is out of range.
 */
final class GroupRanges {
  private static final String END = "(first|last|[1-9]\\d{0,8})";
  private static final Pattern RANGE =
      Pattern.compile("\\s*" + END + "\\s*(?:-\\s*" + END + "\\s*)?", Pattern.CASE_INSENSITIVE);

  private GroupRanges() {}

  /** Checks what can be checked without data. */
  static void checkSyntax(String text) {
    for (String range : text.split("[;,]", -1)) {
      if (!range.isBlank() && !RANGE.matcher(range).matches()) {
        throw new InvalidOptionException(
            Option.GROUPS,
            text,
            "write attribute numbers or ranges, with semicolons between groups, as in 1-4;5-8");
      }
    }
  }

  /** Returns the group of each attribute that has one. The class may lie within a range. */
  static Map<String, String> resolve(String text, Instances data) {
    checkSyntax(text);
    Map<String, String> groups = new HashMap<>();
    String[] parts = text.split(";", -1);
    for (int group = 0; group < parts.length; group++) {
      for (Matcher range = RANGE.matcher(parts[group]); range.find(); ) {
        int from = index(range.group(1), text, data);
        int to = range.group(2) == null ? from : index(range.group(2), text, data);
        for (int a = Math.min(from, to); a <= Math.max(from, to); a++) {
          String earlier =
              a == data.classIndex()
                  ? null
                  : groups.put(data.attribute(a).name(), Integer.toString(group));
          if (earlier != null && !earlier.equals(Integer.toString(group))) {
            throw new InvalidOptionException(
                Option.GROUPS,
                text,
                "attribute " + (a + 1) + " is in two groups, but may be in one at most");
          }
        }
      }
    }
    return groups;
  }

  private static int index(String end, String text, Instances data) {
    int number =
        end.equalsIgnoreCase("first")
            ? 1
            : end.equalsIgnoreCase("last") ? data.numAttributes() : Integer.parseInt(end);
    if (number > data.numAttributes()) {
      throw new InvalidOptionException(
          Option.GROUPS,
          text,
          "there is no attribute "
              + number
              + "; the data has attributes 1 to "
              + data.numAttributes());
    }
    return number - 1;
  }
}
