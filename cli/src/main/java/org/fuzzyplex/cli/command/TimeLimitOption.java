package org.fuzzyplex.cli.command;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.fuzzyplex.Settings;

/** {@code --time-limit}. */
public final class TimeLimitOption {
  private final Argument seconds;

  /** Declares the option. */
  public TimeLimitOption(Syntax syntax) {
    seconds = syntax.option("--time-limit", "SECONDS", "Stop a solve after this long.");
  }

  /** Returns the settings with the limit, if one was given. */
  public Settings applyTo(Settings settings) {
    Optional<Duration> limit = value();
    return limit.isPresent() ? settings.withTimeLimit(limit.get()) : settings;
  }

  /** Returns the limit, if one was given. */
  public Optional<Duration> value() {
    if (!seconds.isGiven()) {
      return Optional.empty();
    }
    try {
      double limit = new BigDecimal(seconds.text().strip()).doubleValue();
      if (limit >= 0) {
        // Halved so that a deadline computed from it cannot overflow.
        return Optional.of(Duration.ofNanos(Math.min(Long.MAX_VALUE / 2, (long) (limit * 1e9))));
      }
    } catch (NumberFormatException e) {
      // Refused below, as a negative number is.
    }
    throw seconds.refusal("a number of seconds, such as 30 or 0.5", "");
  }
}
