package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoredFormTest {
  private final Sample sample = Sample.reference("logistic");
  private final Options options =
      Options.builder()
          .alpha(0)
          .lambda(0.1, 0.03)
          .penaltyFactors(Map.of("x24", 1.0))
          .seed(7)
          .build();

  /** Returns stored bytes with one more section, as a later release might write them. */
  private static byte[] withSection(byte[] bytes, boolean essential) {
    ByteBuffer longer = ByteBuffer.allocate(bytes.length + 18).put(bytes, 0, bytes.length - 4);
    longer.putInt(8, longer.getInt(8) + 1).putInt(3).put("new".getBytes(StandardCharsets.UTF_8));
    longer.putInt(essential ? 1 : 0).putInt(3).put(new byte[3]);
    CRC32 crc = new CRC32();
    crc.update(longer.array(), 0, longer.position());
    return longer.putInt((int) crc.getValue()).array();
  }

  static Model stored(String name) throws IOException {
    try (InputStream in = StoredFormTest.class.getResourceAsStream("/formats/" + name)) {
      return Model.fromBytes(in.readAllBytes());
    }
  }

  @Test
  void aLaterSectionIsSkippedUnlessPredictionsNeedIt() {
    Model model = IILasso.fit(sample.dataset(), options);
    assertThat(Model.fromBytes(withSection(model.toBytes(), false))).isEqualTo(model);
    assertThatThrownBy(() -> Model.fromBytes(withSection(model.toBytes(), true)))
        .hasMessageContaining("'new'")
        .hasMessageContaining("later release");
  }

  @Test
  void aModelKeepsTheOptionsThatRepeatIt() {
    Model model = Model.fromBytes(sample.fit(options.toBuilder().threads(2)).toBytes());
    assertThat(model.options()).contains(options);
    assertThat(IILasso.fit(sample.dataset(), model.options().orElseThrow())).isEqualTo(model);
  }

  @Test
  void aModelOfFormatOneHasNoOptionsAndSavesAgainWhole() throws IOException {
    Model old = stored("model-v1.bin");
    assertThat(old.options()).isEmpty();
    assertThat(old.toString()).contains("Rule independent: the largest alpha within");
    assertThat(Model.fromBytes(old.toBytes())).isEqualTo(old);
  }

  @Test
  void optionsAreValuesThatSurviveSerialisation() throws Exception {
    Options odd =
        Options.builder()
            .similarity(Similarity.MATRIX)
            .similarityMatrix(
                SimilarityMatrix.of(List.of("a", "b=,"), new double[][] {{0, 2}, {2, 1}}))
            .penaltyFactors(Map.of("a=1,b", 3.0))
            .lambdaMinRatio(0.01)
            .build();
    for (Options each : List.of(odd, options, Options.defaults())) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(each);
      }
      assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
          .isEqualTo(each)
          .hasSameHashCodeAs(each);
    }
    assertThat(odd).isNotEqualTo(options);
    assertThat(odd.similarityMatrix().orElseThrow().value(1, 0)).isEqualTo(2);
    assertThat(options)
        .hasToString("Options[alpha=0.0, lambda=0.03,0.1, penalty-factors=x24=1.0, seed=7]");
    assertThat(options.lambda()).containsExactly(0.03, 0.1);
    assertThat(options.seed()).isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource(Option.class)
  void theTextOfAnOptionSetsItAgain(Option option) {
    assertThat(options.toBuilder().set(option, options.get(option)).build()).isEqualTo(options);
  }

  @Test
  void labelsAndProbabilitiesComeFromPlainArrays() {
    Model model = IILasso.fit(sample.dataset(), options);
    for (double[] row : sample.x) {
      double yes = 1 / (1 + Math.exp(-model.equations().get(0).value(Row.dense(row))));
      assertThat(model.probabilities(row)[1]).isCloseTo(yes, within(1e-12));
      assertThat(model.predictLabel(row)).isEqualTo(yes > 0.5 ? "yes" : "no");
    }
  }

  /**
   * The sample is the Cox Lasso on the tied reference data at lambda 0.06, with an offset of zeros,
   * and then pooled.
   */
  @Test
  void aModelOfFormatTwoOpensWithEverySection() throws IOException {
    Model model = stored("model-v2.bin");
    Sample tied = Sample.reference("tied").plus("known", i -> 0);
    assertThat(model.options().orElseThrow().pool()).isEqualTo(3);
    assertThat(model.signals().get(0).name()).isEqualTo("x02");
    assertThat(model.pools()).hasSameSizeAs(model.signals());
    assertThat(model.offsets()).extracting(Offset::name).containsExactly("known");
    assertThat(model.survival().orElseThrow().riskGroups()).hasSize(3);
    assertThat(model.predict(tied.x[0])).isCloseTo(2.168329230010229, within(1e-12));
  }

  @Test
  void serialisedOptionsOfFormatOneOpen() throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(getClass().getResourceAsStream("/formats/options-v1.ser"))) {
      assertThat(in.readObject()).isEqualTo(options);
    }
  }

  @Test
  void everyGetterGivesItsOwnOption() throws Exception {
    Options set =
        StudyTest.flags(
                "-alpha 2 -lambda 3 -select min -max-features 4 -max-correlation 0.5 -positive a"
                    + " -non-negative true -family poisson -folds 5 -cv-loss mae -similarity"
                    + " threshold -group-threshold 0.6 -num-lambdas 7 -lambda-min-ratio 0.08 -start"
                    + " zero -restarts 9 -tolerance 0.01 -max-iterations 11 -threads 12 -seed 13"
                    + " -pool 14 -subject b -time c -offset d -exposure e")
            .build();
    for (Option option : EnumSet.complementOf(EnumSet.of(Option.SIMILARITY_FILE, Option.GAMMA))) {
      Object value =
          Options.class
              .getMethod(
                  Pattern.compile("_(.)")
                      .matcher(option.name().toLowerCase(Locale.ROOT))
                      .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)))
              .invoke(set);
      String text = value instanceof double[] list ? Arrays.toString(list) : value.toString();
      assertThat(text.replaceAll("[\\[\\]{}]", ""))
          .as(option.name())
          .isEqualToIgnoringCase(set.get(option));
    }
  }

  @Test
  void contentThatIsChangedUnderARightChecksumIsReadOrRefusedCleanly() throws IOException {
    byte[] whole = stored("model-v2.bin").toBytes();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = whole.clone();
      bytes[8 + random.nextInt(bytes.length - 12)] = (byte) 0xFF;
      CRC32 crc = new CRC32();
      crc.update(bytes, 0, bytes.length - 4);
      ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue());
      try {
        Model.fromBytes(bytes);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageContaining("IILasso model");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
