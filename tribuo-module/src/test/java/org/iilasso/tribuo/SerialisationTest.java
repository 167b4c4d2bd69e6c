package org.iilasso.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.iilasso.Family;
import org.iilasso.tribuo.internal.ModelProtos.IILassoModelProto;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.protos.core.ModelProto;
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
}
