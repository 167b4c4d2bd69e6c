package org.iilasso.weka.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.iilasso.InvalidOptionException;
import org.iilasso.Option;

/**
 * The option groups, applied to some data. Unlike Weka's own parser, it refuses a number that is
 * out of range. It refuses an unknown name too, unless the data is a subspace: there a misspelt
 * name cannot be told from one that was left out, so a note lists them.
 */
final class AttributeGroups {
  /**
   * RandomSubSpace and attribute selection make their subspace with the filter Remove, inverted. A
   * filter appends its class and options to the relation's name, which is the only trace it leaves.
   */
  private static final String SUBSPACE_MARK = "weka.filters.unsupervised.attribute.Remove-V";

  private final String text;
  private final DataHeader data;
  private final boolean subspace;
  private final Map<String, String> groupOfName = new HashMap<>();
  private final Map<String, Integer> indexOfName = new HashMap<>();
  private final List<String> absent = new ArrayList<>();
  private boolean byPosition;

  AttributeGroups(String text, DataHeader data) {
    this.text = text;
    this.data = data;
    subspace = data.relation().contains(SUBSPACE_MARK);
    if (!text.isEmpty()) {
      data.names().forEach(name -> indexOfName.put(name, indexOfName.size()));
    }
    for (GroupSyntax.Member member : GroupSyntax.parse(text)) {
      if (member instanceof GroupSyntax.Range range) {
        addRange(range);
      } else if (member instanceof GroupSyntax.Name name) {
        addName(name);
      }
    }
  }

  /** Returns the group of each attribute that has one. */
  Map<String, String> groupOfName() {
    if (groupOfName.isEmpty() && !absent.isEmpty() && data.names().size() > 1) {
      // The solver asks for at least one group, and a group of one attribute changes nothing.
      return Map.of(data.names().get(data.classIndex() == 0 ? 1 : 0), "0");
    }
    return groupOfName;
  }

  /** Returns lines for the report on where the groups may not be what the user meant. */
  String notes() {
    StringBuilder notes = new StringBuilder();
    if (subspace && byPosition) {
      notes.append(
          "\nNote: the numbers in -groups count the attributes that a filter has left, not those of"
              + " the original data. Give names to follow the attributes themselves.\n");
    }
    if (!absent.isEmpty()) {
      notes.append(
          "\nNote: -groups names attributes that a filter has removed, or that are misspelt: "
              + String.join(", ", absent)
              + ".\n");
    }
    return notes.toString();
  }

  /** The class may lie within a range, and is passed over. */
  private void addRange(GroupSyntax.Range range) {
    byPosition = true;
    int from = index(range.from());
    int to = index(range.to());
    for (int a = Math.min(from, to); a <= Math.max(from, to); a++) {
      if (a != data.classIndex()) {
        add(a, range.group());
      }
    }
  }

  private void addName(GroupSyntax.Name member) {
    String name = member.name();
    Integer attribute = indexOfName.get(name);
    if (attribute == null) {
      checkMayBeAbsent(name);
      absent.add("'" + name + "'");
    } else if (attribute == data.classIndex()) {
      throw invalid("'" + name + "' is the class, which belongs to no group");
    } else {
      add(attribute, member.group());
    }
  }

  private void checkMayBeAbsent(String name) {
    if (subspace) {
      return;
    }
    String hint =
        IntStream.range(0, data.names().size())
            .filter(a -> a != data.classIndex())
            .mapToObj(data.names()::get)
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .map(close -> "did you mean '" + close + "'")
            .orElse("write names or numbers, as in age,dose;x1,x2 or 1-4;5-8");
    throw invalid("no attribute is named '" + name + "' (" + hint + ")");
  }

  private void add(int attribute, int group) {
    String name = data.names().get(attribute);
    String earlier = groupOfName.put(name, Integer.toString(group));
    if (earlier != null && !earlier.equals(Integer.toString(group))) {
      throw invalid(
          "attribute "
              + (attribute + 1)
              + " is in two groups, but '"
              + name
              + "' may be in one at most");
    }
  }

  private int index(String end) {
    int number =
        end.equalsIgnoreCase("first")
            ? 1
            : end.equalsIgnoreCase("last") ? data.names().size() : Integer.parseInt(end);
    if (number > data.names().size()) {
      throw invalid(
          "there is no attribute "
              + number
              + "; the data has attributes 1 to "
              + data.names().size()
              + (!indexOfName.containsKey(end)
                  ? ""
                  : ". To use it as a name, put it in single quotes"));
    }
    return number - 1;
  }

  private InvalidOptionException invalid(String problem) {
    return new InvalidOptionException(Option.GROUPS, text, problem);
  }
}
