package org.iilasso.weka.table;

import java.util.HashMap;
import java.util.Map;

/** The immutable settings of the reader. */
public final class TableOptions {
  private final Map<TableOption, String> texts;
  private final Map<String, Boolean> roles;
  private final boolean classes;

  private TableOptions(
      Map<TableOption, String> texts, Map<String, Boolean> roles, boolean classes) {
    this.texts = texts;
    this.roles = roles;
    this.classes = classes;
  }

  /** Returns settings that leave everything to the file. */
  public static TableOptions defaults() {
    return new TableOptions(Map.of(), Map.of(), false);
  }

  /**
   * Sets an option, or unsets it if the text is blank.
   *
   * @throws IllegalArgumentException if the option does not allow the value
   */
  public TableOptions with(TableOption option, String text) {
    Map<TableOption, String> changed = new HashMap<>(texts);
    changed.put(option, text.isBlank() ? "" : option.checked(text.strip()));
    return new TableOptions(changed, roles, classes);
  }

  /** Has the target read as classes, even if they are coded as numbers. */
  public TableOptions withTargetAsClasses() {
    return new TableOptions(texts, roles, true);
  }

  /**
   * Keeps columns that an option of the learner names, such as the subject or the time. They become
   * ordinary attributes even if they look like identifiers, and none is the default target. A name
   * that the table lacks is left for the learner to report.
   *
   * @param names one name, or several with commas between them
   * @param asLabels whether to read them as labels, which suits any content
   */
  public TableOptions withRole(String names, boolean asLabels) {
    Map<String, Boolean> changed = new HashMap<>(roles);
    changed.merge(names, asLabels, Boolean::logicalAnd);
    return new TableOptions(texts, changed, classes);
  }

  /** Returns an option's value, which is empty if it is unset. */
  public String get(TableOption option) {
    return texts.getOrDefault(option, "");
  }

  boolean has(TableOption option) {
    return !get(option).isEmpty();
  }

  Map<String, Boolean> roles() {
    return roles;
  }

  boolean targetAsClasses() {
    return classes;
  }
}
