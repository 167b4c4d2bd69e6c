package org.iilasso.internal.format;

import java.io.InvalidObjectException;
import java.util.function.Supplier;

/** Reads a stored form for Java serialisation, which expects its own kind of error. */
public final class Deserialisation {
  private Deserialisation() {}

  /** Returns what a reader gives, and passes its refusal on with the same message. */
  public static Object resolve(Supplier<Object> reader) throws InvalidObjectException {
    try {
      return reader.get();
    } catch (IllegalArgumentException e) {
      InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
      invalid.initCause(e);
      throw invalid;
    }
  }
}
