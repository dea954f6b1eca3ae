package org.fuzzyplex.result;

import java.util.Optional;
import java.util.OptionalDouble;

/** The least and the greatest optimum over all data inside the cuts at one level. */
public interface ValueRange {
  /** Returns the least optimum, if it can be reached. */
  OptionalDouble low();

  /** Returns the greatest optimum, if it can be reached. */
  OptionalDouble high();

  /** Returns why there is no least optimum. */
  Optional<String> lowReason();

  /** Returns why there is no greatest optimum. */
  Optional<String> highReason();

  /**
   * Returns a range that surely holds every optimum, where shared parameters leave it open whether
   * this one does. Its own ends are attained, so the truth lies between the two.
   */
  default Optional<ValueRange> enclosure() {
    return Optional.empty();
  }
}
