package org.iilasso.tribuo;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.iilasso.Attribute;
import org.iilasso.Model;
import org.iilasso.tribuo.internal.ModelProtos.IILassoModelProto;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Output;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.protos.core.ModelDataProto;
import org.tribuo.protos.core.ModelProto;

/** The stored form of both models. A change needs a new version, and a reader for every old one. */
final class ProtoFormat {
  private static final int VERSION = 1;

  private ProtoFormat() {}

  static ModelProto write(Class<?> modelClass, ModelDataCarrier<?> carrier, List<Model> fits) {
    ByteString metadata = carrier.serialize().toByteString();
    IILassoModelProto.Builder payload =
        IILassoModelProto.newBuilder()
            .setMetadata(metadata)
            .setMetadataChecksum(checksum(metadata));
    fits.forEach(fit -> payload.addFits(ByteString.copyFrom(fit.toBytes())));
    return ModelProto.newBuilder()
        .setVersion(VERSION)
        .setClassName(modelClass.getName())
        .setSerializedData(Any.pack(payload.build()))
        .build();
  }

  /** Checks all but the fits' targets, which the model knows how to match with its outputs. */
  static <T extends Output<T>> ModelParts<T> read(int version, Any message, Class<T> outputClass) {
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "The IILasso model is stored in protobuf version "
              + version
              + ", but this release reads version "
              + VERSION
              + ". It is damaged, or needs a later release.");
    }
    try {
      IILassoModelProto payload = message.unpack(IILassoModelProto.class);
      require(
          !payload.getMetadata().isEmpty()
              && checksum(payload.getMetadata()) == payload.getMetadataChecksum(),
          "the checksum of its metadata does not match");
      return parts(
          ModelDataCarrier.deserialize(ModelDataProto.parseFrom(payload.getMetadata())),
          payload.getFitsList().stream().map(fit -> Model.fromBytes(fit.toByteArray())).toList(),
          outputClass);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalArgumentException(damaged("its protobuf cannot be parsed"), e);
    }
  }

  private static <T extends Output<T>> ModelParts<T> parts(
      ModelDataCarrier<?> carrier, List<Model> fits, Class<T> outputClass) {
    require(
        carrier.outputDomain().getDomain().stream().allMatch(outputClass::isInstance),
        "its outputs are not of the type " + outputClass.getSimpleName());
    List<Attribute> attributes = TrainingData.attributes(carrier.featureDomain());
    require(
        fits.stream().allMatch(fit -> matches(fit, attributes)),
        "its coefficients do not match its features");
    @SuppressWarnings("unchecked") // Checked above.
    ImmutableOutputInfo<T> outputs = (ImmutableOutputInfo<T>) carrier.outputDomain();
    return new ModelParts<>(
        carrier.name(), carrier.provenance(), carrier.featureDomain(), outputs, fits);
  }

  /** The attribute of a feature with a role may be named after its field, or before hashing. */
  private static boolean matches(Model fit, List<Attribute> features) {
    BitSet roles = ModelInput.roles(fit);
    return fit.attributes().size() == features.size()
        && IntStream.range(0, features.size())
            .allMatch(id -> roles.get(id) || fit.attributes().get(id).equals(features.get(id)))
        && fit.equations().stream()
            .flatMap(equation -> equation.terms().stream())
            .noneMatch(term -> roles.get(term.attribute()));
  }

  /** Refuses a stored model whose fits do not predict its outputs. */
  static void requireOutputsMatch(boolean match) {
    require(match, "its coefficients do not match its outputs");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(damaged(otherwise));
    }
  }

  private static String damaged(String how) {
    return "The stored IILasso model is damaged: " + how + ".";
  }

  private static int checksum(ByteString bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes.asReadOnlyByteBuffer());
    return (int) crc.getValue();
  }
}
