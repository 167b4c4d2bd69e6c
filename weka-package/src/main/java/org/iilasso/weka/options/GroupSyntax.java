package org.iilasso.weka.options;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;

/**
 * Reads the text of the option groups: commas between members, and semicolons between groups. A
 * member that reads as a Weka range is one. Any other, and any in single quotes, is a name.
 */
final class GroupSyntax {
  /** One member of the group with the given number. */
  sealed interface Member {
    int group();
  }

  /** The attributes between two ends, each of which is a number from 1, "first" or "last". */
  record Range(int group, String from, String to) implements Member {}

  /** The attribute of a name. */
  record Name(int group, String name) implements Member {}

  private static final String END = "(first|last|[1-9]\\d{0,8})";
  private static final Pattern RANGE =
      Pattern.compile(END + "(?:\\s*-\\s*" + END + ")?", Pattern.CASE_INSENSITIVE);
  private static final Pattern MEMBER =
      Pattern.compile(
          "\\G\\s*+(?:'(?<quoted>(?:[^']|'')*+)'\\s*|(?!')(?<bare>[^,;]*))(?<separator>[,;]|\\z)");

  private GroupSyntax() {}

  static List<Member> parse(String text) {
    List<Member> members = new ArrayList<>();
    Matcher member = MEMBER.matcher(text);
    int group = 0;
    for (int end = 0; end < text.length(); end = member.end()) {
      if (!member.find()) {
        throw new InvalidOptionException(
            Option.GROUPS,
            text,
            "a quoted name must end with a quote, and then a comma or semicolon");
      }
      if (member.group("quoted") != null) {
        members.add(new Name(group, member.group("quoted").replace("''", "'")));
      } else if (!member.group("bare").isBlank()) {
        members.add(unquoted(group, member.group("bare").strip()));
      }
      if (member.group("separator").equals(";")) {
        group++;
      }
    }
    return members;
  }

  private static Member unquoted(int group, String text) {
    Matcher range = RANGE.matcher(text);
    return range.matches()
        ? new Range(group, range.group(1), range.group(range.group(2) == null ? 1 : 2))
        : new Name(group, text);
  }
}
