package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.iilasso.Family;
import org.iilasso.tribuo.internal.ModelProtos.IILassoModelProto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.protos.core.ModelProto;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.test.Helpers;

class SerialisationTest {
  private final IILassoRegressionModel model =
      Data.regressor(0, 0.5).build().train(Data.orthogonal());

  @Test
  void modelsSurviveTribuosRoundTrips() {
    var counts =
        Data.mapOutputs(
            Data.regression("counts"),
            e ->
                new Regressor(
                    new String[] {"b2", "b10"}, new double[] {e.getOutput().getValues()[0], 3}));
    assertRoundTrips(
        Data.regressor(1, 0.1).family(Family.POISSON).build().train(counts),
        Regressor.class,
        counts);
    assertRoundTrips(model, Regressor.class, Data.orthogonal());
    for (String file : List.of("logistic", "multinomial")) {
      var data = Data.classification(file);
      assertRoundTrips(Data.classifier(1, 0.03).build().train(data), Label.class, data);
    }
  }

  private static <T extends Output<T>> void assertRoundTrips(
      IILassoModel<T> model, Class<T> type, Dataset<T> data) {
    Helpers.testModelSerialization(model, type);
    var loaded = (IILassoModel<T>) Helpers.testModelProtoSerialization(model, type, data);
    assertThat(loaded.getReport()).isEqualTo(model.getReport());
    assertThat(loaded.copy().getActiveFeatures()).isEqualTo(model.getActiveFeatures());
  }

  private void assertRefused(UnaryOperator<IILassoModelProto.Builder> damage, String message)
      throws IOException {
    var payload =
        damage
            .apply(
                model.serialize().getSerializedData().unpack(IILassoModelProto.class).toBuilder())
            .build();
    assertRefused(model.serialize().toBuilder().setSerializedData(Any.pack(payload)), message);
  }

  private static void assertRefused(ModelProto.Builder proto, String message) {
    assertThatIllegalStateException()
        .isThrownBy(() -> Model.deserialize(proto.build()))
        .havingRootCause()
        .withMessageContaining(message);
  }

  private static ByteString flip(ByteString bytes) {
    byte[] copy = bytes.toByteArray();
    copy[copy.length / 2] ^= 1;
    return ByteString.copyFrom(copy);
  }

  @Test
  void aFlippedBitIsNoticed() throws IOException {
    assertRefused(payload -> payload.setFits(0, flip(payload.getFits(0))), "damaged");
    assertRefused(
        payload -> payload.setMetadata(flip(payload.getMetadata())), "checksum of its metadata");
  }

  @Test
  void partsThatDoNotBelongTogetherAreRefused() throws IOException {
    var other = Data.regressor(0, 1).build().train(Data.regression("linear")).getFit();
    assertRefused(
        payload -> payload.setFits(0, ByteString.copyFrom(other.toBytes())),
        "do not match its features");
    assertRefused(IILassoModelProto.Builder::clearFits, "do not match its outputs");
    assertRefused(IILassoModelProto.Builder::clear, "damaged");
    assertRefused(
        model.serialize().toBuilder().setClassName(IILassoClassificationModel.class.getName()),
        "not of the type Label");
  }

  @Test
  void aLaterVersionAsksForALaterRelease() {
    assertRefused(model.serialize().toBuilder().setVersion(2), "later release");
  }

  @Test
  void aFileCutShortIsRefused() {
    byte[] bytes = model.serialize().toByteArray();
    assertThatThrownBy(
            () -> Model.deserializeFromStream(new ByteArrayInputStream(bytes, 0, bytes.length - 9)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("truncated");
  }

  @Test
  void aDamagedJavaStreamSaysSo() {
    byte[] bytes = Data.bytes("stored/v1/linear.ser");
    bytes[bytes.length - 40] ^= 1;
    assertThatThrownBy(() -> new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject())
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aFitOfOtherLabelsIsRefused() throws IOException {
    var trainer = Data.classifier(0, 1).build();
    var two = trainer.train(Data.labels("a", "b")).serialize();
    for (var other : List.of(Data.labels("a", "b", "c"), Data.labels("a", "a"))) {
      var payload =
          two.getSerializedData().unpack(IILassoModelProto.class).toBuilder()
              .setFits(0, ByteString.copyFrom(trainer.train(other).getFit().toBytes()));
      assertRefused(
          two.toBuilder().setSerializedData(Any.pack(payload.build())), "do not match its outputs");
    }
  }

  @Test
  void aNameWithHalfASurrogatePairIsRefusedAtSave(@TempDir Path folder) throws IOException {
    var regressor = Data.regressor(0, 0.5).build();
    assertNotSaved(regressor.train(withSuffix("\ud83d")), folder, "'a\\ud83d'");
    assertNotSaved(
        regressor.train(Data.mapOutputs(Data.orthogonal(), e -> new Regressor("y\ud83d", 1))),
        folder,
        "'y\\ud83d'");
    assertNotSaved(
        Data.classifier(0, 1).build().train(Data.labels("a", "\ude00")), folder, "'\\ude00'");
    var whole = withSuffix("\ud83d\ude00");
    assertRoundTrips(regressor.train(whole), Regressor.class, whole);
  }

  private static Dataset<Regressor> withSuffix(String suffix) {
    return Data.mapFeatures(
        Data.orthogonal(), f -> Stream.of(new Feature(f.getName() + suffix, f.getValue())));
  }

  /** Lacks the constructor from a Map through which Tribuo reads a provenance. */
  public static final class OneWayProvenance extends SimpleDataSourceProvenance {
    private static final long serialVersionUID = 1L;

    OneWayProvenance() {
      super("test", new RegressionFactory());
    }
  }

  @Test
  void aProvenanceThatCannotBeReadBackIsRefusedAtSave(@TempDir Path folder) throws IOException {
    var data =
        new MutableDataset<>(Data.orthogonal(), new OneWayProvenance(), new RegressionFactory());
    assertNotSaved(Data.regressor(0, 0.5).build().train(data), folder, "OneWayProvenance");
  }

  private static void assertNotSaved(Model<?> model, Path folder, String culprit)
      throws IOException {
    Path file = Files.writeString(folder.resolve("model.tribuo"), "an earlier model");
    assertThatIllegalStateException()
        .isThrownBy(() -> model.serializeToFile(file))
        .withMessageContainingAll("Cannot save", culprit);
    assertThat(file).hasContent("an earlier model");
    assertThatThrownBy(
            () -> new ObjectOutputStream(OutputStream.nullOutputStream()).writeObject(model))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContainingAll("Cannot save", culprit);
  }

  @Test
  void theDocumentedEntryLetsAModelThroughASerialisationFilter() throws Exception {
    String others = "org.tribuo.**;java.util.**;java.lang.*;!*";
    assertThatThrownBy(() -> readFiltered(others)).isInstanceOf(InvalidClassException.class);
    assertThat(readFiltered("org.iilasso.tribuo.*;" + others))
        .isInstanceOf(IILassoRegressionModel.class);
  }

  private static Object readFiltered(String filter) throws IOException, ClassNotFoundException {
    var in = new ObjectInputStream(new ByteArrayInputStream(Data.bytes("stored/v1/linear.ser")));
    in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(filter));
    return in.readObject();
  }
}
