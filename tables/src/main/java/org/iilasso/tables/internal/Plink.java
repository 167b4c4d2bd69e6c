package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.iilasso.tables.TableOption;
import org.iilasso.tables.TableOptions;

/** The .raw file that PLINK writes: six columns about each person, and then the allele counts. */
final class Plink {
  static final List<String> COLUMNS = List.of("FID", "IID", "PAT", "MAT", "SEX", "PHENOTYPE");

  private static final int PERSON = 1;
  private static final int SEX = 4;
  private static final int PHENOTYPE = 5;

  private Plink() {}

  /** A phenotype of -9 is missing. Beside 1 for a control and 2 for a case, so is 0. */
  static Dialect dialect(Lines lines, int header) throws IOException {
    Set<String> values = new HashSet<>();
    lines.scan(
        line -> {
          if (line.number() > header && !isMissing(line.cell(PHENOTYPE))) {
            values.add(line.cell(PHENOTYPE));
          }
          return values.size() <= 3;
        });
    boolean cases = values.contains("2") && Set.of("0", "1", "2").containsAll(values);
    UnaryOperator<Line> edit =
        line -> {
          String phenotype = line.cell(PHENOTYPE);
          Line known = line.cell(SEX).equals("0") ? line.without(SEX) : line;
          return isMissing(phenotype) || (cases && phenotype.equals("0"))
              ? known.without(PHENOTYPE)
              : known;
        };
    return new Dialect(
        EditedLines.of(lines, "PLINK", edit),
        header,
        "rows",
        cell -> false,
        column -> column <= PHENOTYPE && column != SEX,
        PERSON,
        options -> withRoles(options, cases));
  }

  private static boolean isMissing(String phenotype) {
    return phenotype.matches("-9(\\.0*)?") || Cells.isMissingNumber(phenotype);
  }

  /** The phenotype is the target unless another table holds that, and IID names the rows. */
  private static TableOptions withRoles(TableOptions given, boolean cases) {
    TableOptions options = given;
    String person = COLUMNS.get(PERSON);
    String phenotype = COLUMNS.get(PHENOTYPE);
    boolean inUse =
        Stream.concat(
                given.roles().keySet().stream(),
                Stream.of(given.get(TableOption.KEEP).split(",", -1)))
            .anyMatch(name -> name.strip().equalsIgnoreCase(person));
    if (!given.has(TableOption.ID) && !inUse) {
      options = options.with(TableOption.ID, person);
    }
    if (!given.has(TableOption.TARGET) && !given.has(TableOption.JOIN)) {
      options = options.with(TableOption.TARGET, phenotype);
    }
    return cases
            && options.get(TableOption.TARGET).equalsIgnoreCase(phenotype)
            && !given.has(TableOption.JOIN)
        ? options.withTargetAsClasses()
        : options;
  }
}
