package org.iilasso.weka;

import java.io.InvalidObjectException;

/** Refuses a scheme that a later release saved. */
public final class SavedFormat {
  private SavedFormat() {}

  public static void check(Object scheme, int saved, int supported) throws InvalidObjectException {
    if (saved != supported) {
      throw new InvalidObjectException(
          "This "
              + scheme.getClass().getSimpleName()
              + " was saved in format "
              + saved
              + ", but this release reads format "
              + supported
              + ". Install a later release of the package.");
    }
  }
}
