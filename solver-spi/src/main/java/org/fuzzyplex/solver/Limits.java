package org.fuzzyplex.solver;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How much effort one solve may take. Immutable. */
public final class Limits {
  private static final Limits NONE = new Limits(null);

  private final @Nullable Duration time;

  private Limits(@Nullable Duration time) {
    this.time = time;
  }

  /** Returns no limit at all. */
  public static Limits none() {
    return NONE;
  }

  /** Returns a limit on the wall-clock time. Zero means that the time is already up. */
  public static Limits ofTime(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative, but is " + time);
    }
    return new Limits(time);
  }

  /** Returns the time allowed from the start of the solve, if it is limited. */
  public Optional<Duration> time() {
    return Optional.ofNullable(time);
  }
}
