import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils.DataSource;
import weka.experiment.DatabaseResultListener;
import weka.experiment.Experiment;
import weka.experiment.InstanceQuery;
import weka.experiment.InstancesResultListener;
import weka.experiment.RemoteExperiment;

/**
 * Runs an experiment on engines and in this process, and checks that the results are equal.
 * Arguments: the experiment file, a folder for the results, and each engine as host:port.
 */
public class CompareRuns {
  /** Columns that measure the run and not the model. */
  private static final String INCIDENTAL = "(?i)date_time|.*_time_.*|serialized_.*";

  public static void main(String[] arguments) throws Exception {
    WekaPackageManager.loadPackages(false, true, false);
    List<String> engines = List.of(arguments).subList(2, arguments.length);
    Instances remote = onEngines(Experiment.read(arguments[0]), engines);
    Files.writeString(Path.of(arguments[1], "remote.arff"), remote.toString());
    Instances local = here(Experiment.read(arguments[0]), new File(arguments[1], "local.arff"));

    List<String> expected = rows(local);
    List<String> actual = rows(remote);
    if (expected.isEmpty() || !actual.equals(expected)) {
      throw new IllegalStateException(
          "The results differ: compare remote.arff with local.arff in " + arguments[1]);
    }
    System.out.println("All " + actual.size() + " remote results equal the local ones.");
    System.out.println("They are in " + Path.of(arguments[1], "remote.arff"));
  }

  private static Instances onEngines(Experiment experiment, List<String> engines) throws Exception {
    DatabaseResultListener database = new DatabaseResultListener();
    experiment.setResultListener(database);
    // Makes the tables now, or the engines would race to make them.
    experiment.initialize();
    String table = database.getResultsTableName(experiment.getResultProducer());
    experiment.postProcess();

    RemoteExperiment remote = new RemoteExperiment(experiment);
    remote.setSplitByDataSet(false); // One task for each run.
    engines.forEach(remote::addRemoteHost);
    CompletableFuture<String> end = new CompletableFuture<>();
    remote.addRemoteExperimentListener(
        event -> {
          System.out.println(event.m_messageString.strip());
          if (event.m_experimentFinished) {
            end.complete(event.m_messageString);
          }
        });
    remote.initialize();
    remote.runExperiment();
    if (!end.get().contains("completed successfully")) {
      throw new IllegalStateException(end.get() + " The engines' logs say why.");
    }
    InstanceQuery query = new InstanceQuery();
    Instances results = query.retrieveInstances("SELECT * FROM " + table);
    query.disconnectFromDatabase();
    return results;
  }

  private static Instances here(Experiment experiment, File file) throws Exception {
    InstancesResultListener listener = new InstancesResultListener();
    listener.setOutputFile(file);
    experiment.setResultListener(listener);
    experiment.initialize();
    while (experiment.hasMoreIterations()) {
      experiment.nextIteration();
    }
    experiment.postProcess();
    return DataSource.read(file.getPath());
  }

  /** Returns each result as text, with the six decimals of an ARFF file, in sorted order. */
  private static List<String> rows(Instances results) {
    return results.stream().map(CompareRuns::row).sorted().toList();
  }

  private static String row(Instance result) {
    Map<String, String> cells = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Attribute column : Collections.list(result.enumerateAttributes())) {
      if (!column.name().matches(INCIDENTAL)) {
        cells.put(column.name(), result.toString(column));
      }
    }
    return cells.values().toString();
  }
}
