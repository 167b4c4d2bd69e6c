package org.iilasso.tribuo;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Objects;
import org.tribuo.Model;
import org.tribuo.protos.core.ModelProto;

/** Java serialisation carries a model's protobuf, so that there is one format to keep and check. */
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] protobuf;

  SerialForm(ModelProto model) {
    protobuf = model.toByteArray();
  }

  private Object readResolve() throws InvalidObjectException {
    try {
      return Model.deserialize(ModelProto.parseFrom(protobuf));
    } catch (InvalidProtocolBufferException | IllegalStateException e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = Objects.requireNonNull(root.getCause());
      }
      InvalidObjectException invalid =
          new InvalidObjectException("Cannot read the IILasso model: " + root.getMessage());
      invalid.initCause(e);
      throw invalid;
    }
  }
}
