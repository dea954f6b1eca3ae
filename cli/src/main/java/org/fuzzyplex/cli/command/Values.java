package org.fuzzyplex.cli.command;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import org.fuzzyplex.model.InputException;

/** Reads and checks the values of arguments. */
public final class Values {
  private Values() {}

  /** Returns a file's name as a path. */
  public static Path path(String file) {
    if (file.isEmpty()) {
      throw new InputException("a file's name is empty");
    }
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException(file + ": not a file name: " + e.getReason(), e);
    }
  }

  /** Returns a number of seconds as a duration. */
  public static Duration seconds(String text) {
    double seconds = decimal(text);
    if (!(seconds >= 0)) {
      throw new InputException("'" + text + "' is no number of seconds, such as 30 or 0.5");
    }
    // Halved so that a deadline computed from it cannot overflow.
    return Duration.ofNanos(Math.min(Long.MAX_VALUE / 2, (long) (seconds * 1e9)));
  }

  /** Returns the encoding of that name. */
  public static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "'" + name + "' is no encoding such as UTF-8, windows-1250 or Shift_JIS", e);
    }
  }

  /** Returns a decimal number, or NaN. Unlike Double.parseDouble, refuses "1d" and hexadecimal. */
  public static double decimal(String text) {
    try {
      return new BigDecimal(text.strip().replace('−', '-')).doubleValue();
    } catch (NumberFormatException notDecimal) {
      return Double.NaN;
    }
  }

  /** Returns an option's number, which must lie within the bounds. */
  public static int within(String option, int number, int least, int greatest) {
    if (number < least || number > greatest) {
      throw new InputException(
          option
              + " must be a whole number from "
              + least
              + " to "
              + greatest
              + ", but is "
              + number);
    }
    return number;
  }
}
