package org.iilasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.iilasso.Attribute;
import org.iilasso.Dataset;
import org.iilasso.Family;
import org.iilasso.IILasso;
import org.iilasso.Model;
import org.iilasso.Note;
import org.iilasso.Option;
import org.iilasso.Options;
import org.iilasso.Row;
import org.iilasso.tables.Table;
import org.iilasso.tables.TableOptions;
import org.iilasso.tables.TableReader;

/** How often the warnings of artefacts and of another scale appear on data that has neither. */
final class AlarmReport {
  private static final Set<Note.Kind> KINDS =
      Set.of(Note.Kind.LEAKAGE, Note.Kind.CONFOUNDING, Note.Kind.COHORT);

  private AlarmReport() {}

  static void run(Arguments arguments) throws IOException {
    Markdown.header("data", "fits with a warning", "the first");
    if (arguments.includes("jobs", "files")) {
      for (Path file : arguments.requiredFiles()) {
        print(Arguments.name(file.toString()), onFile(file, arguments));
      }
    }
    if (arguments.includes("jobs", "draws")) {
      for (PlantedDesign design : PlantedDesign.all(arguments.requiredFiles())) {
        print(
            design.name(),
            IntStream.range(0, arguments.number("draws", 50))
                .parallel()
                .mapToObj(seed -> onDraw(design.draw().apply(seed).data(), seed))
                .toList());
      }
    }
  }

  private static void print(String name, List<List<Note>> fits) {
    Markdown.row(
        name,
        fits.stream().filter(notes -> !notes.isEmpty()).count() + " of " + fits.size(),
        fits.stream().flatMap(List::stream).map(Note::text).findFirst().orElse(""));
  }

  /**
   * Fits all rows once, and then random halves. A column that {@code events} names makes it a Cox
   * model.
   */
  private static List<List<Note>> onFile(Path file, Arguments arguments) throws IOException {
    Table table = TableReader.forTraining(file, TableOptions.defaults());
    int target = table.target().orElseThrow();
    int[] inputs = IntStream.range(0, table.columns().size()).filter(c -> c != target).toArray();
    List<Attribute> attributes =
        Arrays.stream(inputs).mapToObj(c -> table.columns().get(c).attribute()).toList();
    Options.Builder builder = Options.builder().noSignals(true);
    attributes.stream()
        .map(Attribute::name)
        .filter(name -> arguments.value("events").isPresent() && arguments.includes("events", name))
        .forEach(name -> builder.family(Family.COX).event(name));
    Options options = builder.build();
    IntFunction<Row> rows =
        r -> Row.dense(Arrays.stream(inputs).mapToDouble(c -> table.value(r, c)).toArray());
    double[] targets =
        IntStream.range(0, table.size()).mapToDouble(r -> table.value(r, target)).toArray();
    List<List<Note>> fits =
        new ArrayList<>(List.of(alarms(IILasso.fit(table.dataset(), options), List.of())));
    for (int seed = 0; seed < arguments.number("halves", 20); seed++) {
      fits.add(
          onHalf(
              weights ->
                  Dataset.of(
                      attributes, table.columns().get(target).attribute(), rows, targets, weights),
              rows,
              table.size(),
              options,
              seed));
    }
    return fits;
  }

  /** The draw gets an ignored column of five batches that have nothing to do with it. */
  private static List<Note> onDraw(Workload data, int seed) {
    data.withRole(
        Option.IGNORE,
        new SplittableRandom(~seed).ints(data.rows(), 0, 5).asDoubleStream().toArray());
    return onHalf(
        data::dataset,
        data::row,
        data.rows(),
        data.options(Map.of(Option.NO_SIGNALS, "true", Option.THREADS, "1")),
        seed);
  }

  private static List<Note> onHalf(
      Function<double[], Dataset> weighted,
      IntFunction<Row> rows,
      int count,
      Options options,
      int seed) {
    double[] weights = new double[count];
    new SplittableRandom(1000 + seed)
        .ints(0, count)
        .distinct()
        .limit(count / 2)
        .forEach(i -> weights[i] = 1);
    return alarms(
        IILasso.fit(weighted.apply(weights), options),
        IntStream.range(0, count).filter(i -> weights[i] == 0).mapToObj(rows).toList());
  }

  private static List<Note> alarms(Model model, List<Row> cohort) {
    return Stream.concat(model.remarks().stream(), model.checkCohort(cohort).stream())
        .filter(
            note ->
                KINDS.contains(note.kind())
                    || note.text().contains("looks like a subject")
                    || note.text().contains("between 0 and 1"))
        .toList();
  }
}
