package org.iilasso.tables;

import java.util.HashMap;
import java.util.Map;
import org.iilasso.Options;
import org.iilasso.Role;

/** The immutable settings of the reader. */
public final class TableOptions {
  private final Map<TableOption, String> texts;
  private final Map<String, Role> roles;
  private final boolean classes;
  private final String usualId;
  private final String reading;

  private TableOptions(
      Map<TableOption, String> texts,
      Map<String, Role> roles,
      boolean classes,
      String usualId,
      String reading) {
    this.texts = texts;
    this.roles = roles;
    this.classes = classes;
    this.usualId = usualId;
    this.reading = reading;
  }

  /** Returns settings that leave everything to the file. */
  public static TableOptions defaults() {
    return new TableOptions(Map.of(), Map.of(), false, "", "");
  }

  /**
   * Sets an option, or unsets it if the text is blank.
   *
   * @throws IllegalArgumentException if the option does not allow the value
   */
  public TableOptions with(TableOption option, String text) {
    Map<TableOption, String> changed = new HashMap<>(texts);
    changed.put(option, text.isBlank() ? "" : option.checked(text.strip()));
    return new TableOptions(changed, roles, classes, usualId, reading);
  }

  /** Has the target read as classes, even if they are coded as numbers. */
  public TableOptions withTargetAsClasses() {
    return new TableOptions(texts, roles, true, usualId, reading);
  }

  /**
   * Keeps the columns that have a role, as {@link Options#roles} gives them, even if they look like
   * identifiers. None is the default target, and one that may hold any text is read as labels. A
   * name that the table lacks is left for the solver to report.
   */
  public TableOptions withRoles(Map<String, Role> roleOfColumn) {
    return new TableOptions(texts, Map.copyOf(roleOfColumn), classes, usualId, reading);
  }

  /**
   * For prediction: names the rows by this column if the file has it, and {@link TableOption#ID} is
   * unset. Give the {@link Table#idColumn} of the training table.
   */
  public TableOptions withUsualId(String column) {
    return new TableOptions(texts, roles, classes, column, reading);
  }

  /**
   * For prediction: reads as the training table was read. Give its {@link Table#reading}. An option
   * that is set here comes first, and so does whatever a new file shows about itself.
   */
  public TableOptions withTrainingReading(String text) {
    return new TableOptions(texts, roles, classes, usualId, text);
  }

  /** Returns an option's value, which is empty if it is unset. */
  public String get(TableOption option) {
    return texts.getOrDefault(option, "");
  }

  /** Returns whether an option is set. */
  public boolean has(TableOption option) {
    return !get(option).isEmpty();
  }

  /** Returns what {@link #withRoles} set. */
  public Map<String, Role> roles() {
    return roles;
  }

  /** Returns whether {@link #withTargetAsClasses} was called. */
  public boolean targetAsClasses() {
    return classes;
  }

  /** Returns what {@link #withUsualId} set, or an empty text. */
  public String usualId() {
    return usualId;
  }

  /** Returns what {@link #withTrainingReading} set, or an empty text. */
  public String trainingReading() {
    return reading;
  }
}
