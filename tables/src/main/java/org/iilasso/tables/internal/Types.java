package org.iilasso.tables.internal;

import static org.iilasso.tables.internal.Phrases.quote;

import java.io.IOException;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.internal.Profile.Seen;

/** Decides whether a column holds numbers, dates or labels, and refuses one that mixes them. */
final class Types {
  private final Conventions conventions;
  private final boolean mainFile;
  private final Notes notes;

  /** Takes whether the columns are in the main file, to which the options of layout apply. */
  Types(Conventions conventions, boolean mainFile, Notes notes) {
    this.conventions = conventions;
    this.mainFile = mainFile;
    this.notes = notes;
  }

  /** Returns the type of a column that has no other role than to predict. */
  Column ofPredictor(String name, Profile column) throws IOException {
    if (!column.holdsCodes()) {
      return of(name, column, false);
    }
    String example = column.example(Seen.PADDED).describe();
    notes.about(
        "codes",
        name,
        names ->
            "Read "
                + names
                + " as labels, since numbers with leading zeros, such as "
                + example
                + ", are codes. If they are quantities, add "
                + Phrases.option(TableOption.NUMERIC, name)
                + ".");
    return new Labels();
  }

  /** Returns the type that the cells suggest. A target may not mix text with numbers at all. */
  Column of(String name, Profile column, boolean isTarget) throws IOException {
    int values = column.numbers() + column.dates();
    // Beside 1/2, the cell 1/1 is a fraction, or a genotype whose third allele no count can show.
    if (column.unit().equals(Numeral.ALLELES)
        && !column.has(Seen.BARE)
        && (isTarget || column.texts() > 0)) {
      return new Labels();
    }
    if (column.texts() == 0) {
      return values(name, column, true);
    }
    if (values == 0) {
      return new Labels();
    }
    if (isTarget || values >= column.texts() || column.has(Seen.CENSORED)) {
      throw oddCell(name, column, true);
    }
    String example = column.example(column.numbers() > 0 ? Seen.NUMBER : Seen.DATE).describe();
    notes.warnAbout(
        "mixed",
        name,
        names ->
            names
                + " was read as labels, since most of its cells are text, although it has "
                + example
                + ".");
    return new Labels();
  }

  /**
   * Returns the type of a column that must hold numbers or dates.
   *
   * @param mayBeLabels whether to offer reading it as labels if it does not
   */
  Column values(String name, Profile column, boolean mayBeLabels) throws IOException {
    if (column.texts() > 0) {
      throw oddCell(name, column, mayBeLabels);
    }
    if (column.dates() > 0 && column.numbers() > 0) {
      throw mixed(name, "dates and numbers", column, Seen.DATE, Seen.NUMBER, mayBeLabels);
    }
    if (column.has(Seen.GAP)) {
      String example = column.example(Seen.GAP).describe();
      notes.about(
          "gaps",
          name,
          names -> "Cells such as " + example + " are missing values in " + names + ".");
    }
    if (column.dates() > 0) {
      return new Column.Dates(conventions.dateOrder(name, column));
    }
    String unit = column.unit();
    if (column.has(Seen.OTHER_UNIT)) {
      throw mixed(name, "units", column, Seen.UNIT, Seen.OTHER_UNIT, mayBeLabels);
    }
    // Beside 5%, the number 0.05 may or may not be the same. An unknown unit may be a remark.
    if (!unit.isEmpty()
        && column.has(Seen.BARE)
        && (unit.matches("[%‰]") || !Numeral.isKnownUnit(unit))) {
      throw mixed(
          name, "numbers with and without a unit", column, Seen.UNIT, Seen.BARE, mayBeLabels);
    }
    if (unit.equals(Numeral.ALLELES)) {
      notes.about(
          "genotypes",
          name,
          names ->
              "The genotypes in "
                  + names
                  + " count the alternative allele: 0/0 is 0, 0/1 is 1, and 1/1 is 2.");
    } else if (!unit.isEmpty()) {
      notes.about(
          "unit " + unit,
          name,
          names ->
              "The numbers in " + names + " were read without their unit " + quote(unit) + ".");
    }
    return new Column.Numbers(conventions.hasDecimalComma(name, column), unit);
  }

  private IOException oddCell(String name, Profile column, boolean mayBeLabels) {
    Profile.Example odd = column.example(column.has(Seen.CENSORED) ? Seen.CENSORED : Seen.TEXT);
    String kind = column.dates() > column.numbers() ? "date" : "number";
    return new IOException(
        "Column "
            + quote(name)
            + (mayBeLabels ? " holds " : " must hold ")
            + kind
            + "s, but "
            + odd.describe()
            + " is not a "
            + kind
            + (column.texts() > 1 ? " (one of " + column.texts() + " such cells)" : "")
            + (mainFile && column.endsInText() && !column.has(Seen.CENSORED)
                ? ". If the table ends above it, add -last-line "
                    + (column.example(Seen.TEXT).line() - 1)
                    + ". Otherwise correct it"
                : ". Correct it")
            + ", or treat it as missing with "
            + Phrases.option(
                TableOption.MISSING, odd.cell() + (odd.cell().contains(",") ? ";" : ""))
            + asLabels(name, mayBeLabels));
  }

  private static IOException mixed(
      String name, String what, Profile column, Seen one, Seen other, boolean mayBeLabels) {
    return new IOException(
        "Column "
            + quote(name)
            + " mixes "
            + what
            + ": "
            + column.example(one).describe()
            + " and "
            + column.example(other).describe()
            + ". Write them alike"
            + asLabels(name, mayBeLabels));
  }

  private static String asLabels(String name, boolean offered) {
    return offered
        ? ", or read the column as labels with " + Phrases.option(TableOption.NOMINAL, name) + "."
        : ".";
  }
}
