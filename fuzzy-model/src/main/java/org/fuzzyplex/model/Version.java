package org.fuzzyplex.model;

/** Which release of Fuzzyplex this is. Results name it, so that they can be repeated. */
public final class Version {
  private Version() {}

  /** Returns the version of the Maven artifacts, such as "1.2.0". */
  public static String current() {
    return "0.3.0";
  }
}
