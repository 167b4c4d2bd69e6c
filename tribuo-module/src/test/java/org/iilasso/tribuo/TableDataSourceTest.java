package org.iilasso.tribuo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.iilasso.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.DataSource;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.evaluation.TrainTestSplitter;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.ModHashCodeHasher;
import org.tribuo.multilabel.MultiLabelFactory;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluator;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.MeanStdDevTransformation;

class TableDataSourceTest {
  /** Here y is exactly 2 dose, with 10 more in the west and 100 more for a male. */
  static final String TRIAL =
      """
      id,dose,site,sex,y
      s1,0 mg,east,female,0
      s2,1 mg,west,male,112
      s3,2 mg,north,male,104
      s4,4 mg,west,female,18
      s5,3 mg,west,male,116
      s6,5 mg,east,male,110
      s7,7 mg,north,female,14
      s8,6 mg,west,male,122
      """;

  @TempDir Path folder;

  private Path save(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", null), text);
  }

  private TableDataSource.Builder<Regressor> table(String text) throws IOException {
    return TableDataSource.from(save(text), new RegressionFactory());
  }

  private static IILassoTrainerBuilder<IILassoRegressionTrainer> exact() {
    return IILassoRegressionTrainer.builder().alpha(0).lambda(0.1).relax(true).folds(0);
  }

  /** Returns the model as a later process would have it. */
  private IILassoRegressionModel reloaded(
      DataSource<Regressor> data, IILassoRegressionTrainer trainer) throws IOException {
    Path file = folder.resolve("model");
    trainer.train(new MutableDataset<>(data)).serializeToFile(file);
    return (IILassoRegressionModel) Model.deserializeFromFile(file);
  }

  private static List<String> shown(DataSource<?> source) {
    List<String> lines = new ArrayList<>();
    for (Example<?> example : source) {
      TreeMap<String, Double> features = new TreeMap<>();
      example.forEach(feature -> features.put(feature.getName(), feature.getValue()));
      lines.add(
          example.getMetadataValue(Example.NAME).orElse("-")
              + " "
              + features
              + " "
              + example.getOutput().getSerializableForm(false)
              + " "
              + example.getWeight());
    }
    return lines;
  }

  private static double[] predictions(Model<Regressor> model, DataSource<Regressor> source) {
    return model.predict(source).stream().mapToDouble(p -> p.getOutput().getValues()[0]).toArray();
  }

  @Test
  void aNewFileIsReadWithTheTrainingsSpellingsOfMissing() throws IOException {
    var model =
        reloaded(
            table("x,y\n1,2\n-999,6\n2,4\n6,12\n").option("missing", "-999").load(),
            exact().build());
    assertThat(predictions(model, table("x,z\n-999,1\n5,1\n").loadFor(model)))
        .containsExactly(new double[] {6, 10}, within(1e-6));
  }

  @Test
  void rowsBecomeNamedExamplesWithTheirZerosAndMissingValues() throws IOException {
    var source = table(TRIAL + "s9,,,,7\ns10,1 mg,east,male,\n").load();
    assertThat(shown(source))
        .hasSize(9)
        .startsWith("s1 {dose=0.0, sex@male=0.0, site@east=1.0} y=0.0 1.0")
        .endsWith("s9 {dose=NaN, sex@male=1.0, site@west=1.0} y=7.0 1.0");
    assertThat(source.notes())
        .extracting(Note::text)
        .endsWith(
            "Left out 1 of 10 rows, which have no value of 'y'.",
            "The commonest label takes the place of a missing one in 'site' and 1 more.");
    assertThat(reloaded(source, exact().build()).getFit().notes())
        .anyMatch(n -> n.contains("issing"));
  }

  /** Tribuo keeps other statistics of a feature once it has over 50 different values. */
  @Test
  void missingValuesSurviveSavingHashingAndFoldsButNoTransformation() throws IOException {
    StringBuilder text = new StringBuilder("x,z,y\nNA,1,30\n");
    for (int i = 0; i < 60; i++) {
      text.append(i * 7 % 60 + "," + i % 3 + "," + i * 7 % 60 + "\n");
    }
    var source = table(text.toString()).load();
    var trainer = exact().build();
    assertThat(predictions(reloaded(source, trainer), source)[0]).isCloseTo(29.5, within(0.1));
    var data = new MutableDataset<>(source);
    var scaling = new TransformationMap(List.of(new MeanStdDevTransformation()));
    assertThatThrownBy(() -> new TransformTrainer<>(trainer, scaling).train(data))
        .isInstanceOf(IllegalArgumentException.class);
    var hashing = new HashingTrainer<>(trainer, new ModHashCodeHasher(100, "saltsaltsalt"));
    assertThat(predictions(hashing.train(data), source)[0]).isCloseTo(29.5, within(0.1));
    assertThat(new CrossValidation<>(trainer, data, new RegressionEvaluator(), 3, 1L).evaluate())
        .allSatisfy(fold -> assertThat(fold.getA().averageR2()).isGreaterThan(0.99));
  }

  @Test
  void aSeriesMatrixGivesNamedSamplesWithTheirCharacteristic() throws IOException {
    Path series = Path.of("../tables/src/test/resources/series-matrix.txt");
    var source = TableDataSource.from(series, new LabelFactory()).load();
    assertThat(shown(source))
        .hasSize(8)
        .element(1)
        .asString()
        .startsWith("GSM")
        .contains("p1_at=10.31")
        .endsWith(" b 1.0");
    var model =
        IILassoClassificationTrainer.builder()
            .alpha(1)
            .lambda(0.05)
            .build()
            .train(new MutableDataset<>(source));
    var again = TableDataSource.from(series, new LabelFactory()).target("state").loadFor(model);
    assertThat(new LabelEvaluator().evaluate(model, again).accuracy()).isEqualTo(1);
  }

  @Test
  void aSparseRowStaysSparseButStoresItsRolesAndLabels() throws IOException {
    String arff =
        """
        @relation r
        @attribute a numeric
        @attribute y numeric
        @attribute b numeric
        @attribute site {east,north,west}
        @attribute start numeric
        @data
        {}
        {1 4,2 5,3 west,4 1}, {2.5}
        """;
    assertThat(shown(table(arff).target("y").rolesOf(exact().offset("start").build()).load()))
        .containsExactly(
            "- {a=0.0, site@east=1.0, start=0.0} y=0.0 1.0",
            "- {a=0.0, b=5.0, site@west=1.0, start=1.0} y=4.0 2.5");
  }

  @Test
  void aLabelFactoryTakesCodesForClasses() throws IOException {
    assertThat(shown(TableDataSource.from(save("x,y\n3,1\n5,2\n"), new LabelFactory()).load()))
        .containsExactly("- {x=3.0} 1 1.0", "- {x=5.0} 2 1.0");
  }

  @Test
  void aSecondFileIsReadAsTheTrainingFileWas() throws IOException {
    var split = new TrainTestSplitter<>(table(TRIAL).load(), 1.0, 1L);
    var model = reloaded(split.getTrain(), exact().build());
    String others = "SEX,site,Dose,seen\nMale,west,1 mg,111\nfemale,,2 mg,\nother,east,3 mg,5\n";
    var source = table(others).target("seen").loadFor(model);
    assertThat(predictions(model, source)).containsExactly(new double[] {112, 14, 6}, within(1e-6));
    assertThat(source)
        .extracting(example -> example.getOutput().getSerializableForm(false))
        .containsExactly(
            "y=111.0", RegressionFactory.UNKNOWN_REGRESSOR.getSerializableForm(false), "y=5.0");
    assertThat(source.notes())
        .filteredOn(note -> note.severity() == Note.Severity.WARNING)
        .extracting(Note::text)
        .satisfiesExactly(
            sex -> assertThat(sex).contains("'sex'", "'other'"),
            site -> assertThat(site).contains("'site' is missing"));
    assertThatThrownBy(() -> table(others.replace("mg", "g")).loadFor(model))
        .hasMessageContaining("'mg' in training");
    assertThatThrownBy(() -> table(others.replace("Dose", "age")).loadFor(model))
        .hasMessageContaining("that the model needs: 'dose'");
  }

  @Test
  void aSecondFileThatWasLoadedForTrainingCannotPassForZeros() throws IOException {
    var model = reloaded(table(TRIAL).load(), exact().build());
    var others = table(TRIAL.replace("west", "West")).load();
    assertThatThrownBy(() -> model.predict(others)).hasMessageContainingAll("site@west", "loadFor");
  }

  @Test
  void aModelWithoutPredictorsStillPredicts() throws IOException {
    var model = reloaded(table(TRIAL).load(), exact().lambda(1e4).build());
    assertThat(predictions(model, table(TRIAL).loadFor(model))[0]).isCloseTo(74.5, within(1e-9));
  }

  @Test
  void noModelKeepsTheTextOfASubjectOrAnIgnoredColumn() throws IOException {
    String text = TRIAL.replace("s1,", "s2,").replaceAll("(?m)^s", "Smith");
    var trainer = exact().subject("id").ignore("site").build();
    var source = table(text).rolesOf(trainer).load();
    assertThat(
            new MutableDataset<>(source)
                .getData().stream().map(e -> e.lookup("id").getValue()).distinct())
        .hasSize(7);
    var model = reloaded(source, trainer);
    assertThat(Files.readString(folder.resolve("model"), ISO_8859_1))
        .contains("female")
        .doesNotContain("Smith", "west");
    assertThat(model.predict(table("dose,sex\n1 mg,male\n").loadFor(model))).hasSize(1);
    assertThatThrownBy(() -> reloaded(source, exact().ignore("site").build()))
        .hasMessageContainingAll("'id'", "subject");
    assertThatThrownBy(() -> reloaded(source, exact().subject("id").build()))
        .hasMessageContainingAll("'site'", "ignore");
  }

  @Test
  void subjectsThatWereLoadedAsFeaturesAreWarnedOf() throws IOException {
    try (LogCapture log = new LogCapture()) {
      exact().ignore("site").build().train(new MutableDataset<>(table(TRIAL).load()));
      assertThat(log.lines).anyMatch(line -> line.matches("WARNING .*'site'.*rolesOf.*"));
    }
  }

  @Test
  void anIgnoredMeasurementAndManyIgnoredLabelsAreLookedAtForABatch() throws IOException {
    StringBuilder text = new StringBuilder("x,rin,ward,y\n");
    for (int i = 0; i < 90; i++) {
      double rin = i % 15 + i / 1000.0;
      text.append(i * 7 % 61 + "," + rin + ",w" + i % 15 + "," + (i % 15 + i % 2) + "\n");
    }
    var trainer = exact().ignore("rin", "ward").build();
    var source = table(text.toString()).rolesOf(trainer).load();
    assertThat(trainer.train(new MutableDataset<>(source)).getReport())
        .contains("'rin' is ignored", "'ward'")
        .doesNotContain("nominal");
  }

  @Test
  void anIgnoredBatchAndACohortOnAnotherScaleAreWarnedOf() throws IOException {
    StringBuilder text = new StringBuilder("x,batch,y\n");
    StringBuilder scaled = new StringBuilder("x\n");
    for (int i = 0; i < 60; i++) {
      double x = i * 7 % 61 / 60.0;
      text.append(x + ",run" + i % 2 + "," + (x + i % 2) + "\n");
      scaled.append(1000 * x + "\n");
    }
    var trainer = exact().ignore("batch").build();
    var source = table(text.toString()).rolesOf(trainer).load();
    var model = trainer.train(new MutableDataset<>(source));
    assertThat(model.getReport()).contains("'batch' is ignored");
    assertThat(model.checkCohort(source)).isEmpty();
    assertThat(model.checkCohort(table(scaled.toString()).loadFor(model))).hasSize(1);
  }

  @Test
  void itsProvenanceRebuildsItAndTellsFilesApart() throws IOException {
    var builder = table(TRIAL).target("dose").rolesOf(exact().offset("y").build());
    var training = builder.load();
    var model = reloaded(training, exact().offset("y").lambda(1e-3).build());
    assertThat(model.getProvenance().getDatasetProvenance().getSourceProvenance())
        .isEqualTo(training.getProvenance());
    for (var source : List.of(training, builder.loadFor(model))) {
      List<ConfigurationData> configuration =
          ProvenanceUtil.extractConfiguration(source.getProvenance());
      try (ConfigurationManager manager = new ConfigurationManager()) {
        manager.addConfiguration(configuration);
        var rebuilt = (TableDataSource<?>) manager.lookup(configuration.get(0).getName());
        assertThat(shown(rebuilt)).isEqualTo(shown(source));
      }
    }
    Path file = save(TRIAL);
    var before = TableDataSource.from(file, new RegressionFactory()).load();
    Files.writeString(file, TRIAL.replace("112", "113"));
    assertThat(TableDataSource.from(file, new RegressionFactory()).load().getProvenance())
        .isNotEqualTo(before.getProvenance());
  }

  @Test
  void aMistakeGetsItsCause() {
    assertThatThrownBy(() -> table(TRIAL).target("sex").load())
        .hasMessageContaining("LabelFactory");
    assertThatThrownBy(() -> table(TRIAL).option("shete", "1").load())
        .hasMessageContainingAll("'shete'", "sheet");
    assertThatThrownBy(() -> TableDataSource.from(save(TRIAL), new MultiLabelFactory()).load())
        .hasMessageContaining("not a MultiLabelFactory");
    assertThatThrownBy(() -> table(TRIAL.replace("dose", "sex@male")).load())
        .hasMessageContaining("both give the feature 'sex@male'");
  }
}
