package org.iilasso.weka;

import java.util.Objects;

/** The release that is running. */
public final class Release {
  private Release() {}

  /** Returns the version in the jar's manifest, which loose class files do not have. */
  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
