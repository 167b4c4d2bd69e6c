package org.iilasso.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.iilasso.Note;

/** The formats of cBioPortal, GenePattern, featureCounts and PLINK, and the counters' summaries. */
final class Dialects {
  /** The spellings of missing in TCGA's and cBioPortal's files, and of an uncalled genotype. */
  static final Set<String> MISSING =
      Set.of(
          "[Not Available]",
          "[Not Applicable]",
          "[Not Evaluated]",
          "[Not Reported]",
          "[Unknown]",
          "[Pending]",
          "[Discrepancy]",
          "./.",
          ".|.",
          "./0",
          "./1",
          "0/.",
          "1/.",
          ".|0",
          ".|1",
          "0|.",
          "1|.");

  /** HTSeq and STAR list the reads that belong to no gene among the genes. */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(__)?(no_feature|too_low_aQual|not_aligned|alignment_not_unique)|__ambiguous"
              + "|N_(unmapped|multimapping|noFeature|ambiguous)");

  private static final List<String> FEATURE_COUNTS =
      List.of("Geneid", "Chr", "Start", "End", "Strand", "Length");
  private static final List<String> CBIOPORTAL_GENES = List.of("Hugo_Symbol", "Entrez_Gene_Id");
  private static final Pattern ALIGNMENT =
      Pattern.compile(
          "(?:.*[/\\\\])?([^/\\\\]+?)(?:[._]?Aligned|[._](?:sorted|sortedByCoord|out|dedup|markdup))*\\.(?:bam|sam|cram)");
  private static final int TOP_LINES = 8;

  private Dialects() {}

  static Dialect recognise(Lines lines, Set<String> expected, Notes notes) throws IOException {
    List<Line> top = new ArrayList<>();
    lines.scan(line -> top.add(line) && line.cell(0).startsWith("#") && top.size() < TOP_LINES);
    if (top.isEmpty()) {
      return Dialect.plain(lines);
    }
    Line first = top.get(top.size() - 1);
    if (top.get(0).cell(0).matches("#1\\.[23]")
        && first.cell(0).matches("\\d{1,9}")
        && first.cell(1).matches("\\d{1,9}")) {
      return gct(lines, first, notes);
    }
    if (first.startsWith(FEATURE_COUNTS)) {
      return genesInRows(named(lines, "featureCounts"), first.number(), FEATURE_COUNTS.size(), 0);
    }
    if (first.startsWith(CBIOPORTAL_GENES)) {
      // A model of release 1.1.0 knows a gene without a symbol only by its place.
      boolean byPlace = expected.stream().anyMatch(key -> key.matches("na|column \\d+"));
      return genesInRows(
          EditedLines.of(lines, "cBioPortal", line -> byPlace ? line : withGeneName(line)),
          first.number(),
          CBIOPORTAL_GENES.size(),
          0);
    }
    if (first.startsWith(Plink.COLUMNS)) {
      return Plink.dialect(lines, first.number());
    }
    boolean clinical =
        top.size() > 1
            && (first.cells().contains("PATIENT_ID") || first.cells().contains("SAMPLE_ID"));
    return clinical
        ? new Dialect(
            named(lines, "cBioPortal"), first.number(), "", column -> false, column -> false)
        : Dialect.plain(lines);
  }

  /**
   * The second line of a GCT file counts the features and the samples. From version 1.3 on it also
   * counts the columns that annotate the features, and the lines that describe the samples.
   */
  private static Dialect gct(Lines lines, Line sizes, Notes notes) throws IOException {
    int annotations = count(sizes.cell(2), 1);
    int descriptions = count(sizes.cell(3), 0);
    int header = sizes.number() + 1;
    int[] below = {0};
    lines.scan(
        line -> {
          below[0] += line.number() > header ? 1 : 0;
          return true;
        });
    int declared = count(sizes.cell(0), 0);
    if (below[0] - descriptions != declared) {
      notes.warn(
          Note.Kind.READING,
          "the file declares "
              + Phrases.count(declared, "feature")
              + ", but has "
              + (below[0] - descriptions)
              + ". It was edited, or is cut short.");
    }
    return genesInRows(named(lines, "GCT"), header, 1 + annotations, descriptions);
  }

  private static int count(String cell, int otherwise) {
    return cell.matches("\\d{1,9}") ? Integer.parseInt(cell) : otherwise;
  }

  private static Dialect genesInRows(Lines lines, int header, int firstSample, int descriptions) {
    return new Dialect(
        lines, header, "columns", cell -> cell < firstSample, column -> column < descriptions);
  }

  /** A gene without a symbol goes by its number, so that a later file may have it in any line. */
  private static Line withGeneName(Line line) {
    boolean nameless = line.cell(0).isEmpty() || line.cell(0).equals("NA");
    return nameless && line.cell(1).matches("\\d+") ? line.with(0, "Entrez " + line.cell(1)) : line;
  }

  private static Lines named(Lines lines, String format) {
    return EditedLines.of(lines, format, line -> line);
  }

  /** Returns whether a name in a table of counts stands for the reads that no gene got. */
  static boolean isSummaryOfCounts(String name) {
    return SUMMARY.matcher(name).matches();
  }

  /** Returns the sample that a path such as /data/S1.sorted.bam stands for, or the same name. */
  static String sampleOf(String name) {
    Matcher path = ALIGNMENT.matcher(name);
    return name.endsWith("am") && path.matches() ? path.group(1) : name;
  }
}
