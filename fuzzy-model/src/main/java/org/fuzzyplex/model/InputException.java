package org.fuzzyplex.model;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bad input: a file, a model, a choice of plugin or an option. The message names the place and the
 * cause, and is fit to show to a user.
 */
public final class InputException extends RuntimeException {
  /**
   * A place in an input. Lines and columns count from 1, and are 0 where the fault has none. In a
   * table they are those of the cell.
   *
   * @param source the file's name as it was given, or the name of a stream
   * @param line the line, or a table's row
   * @param column the character within the line, or a table's column
   */
  public record Place(String source, int line, int column) implements Serializable {
    /** Refuses a null source. */
    public Place {
      Objects.requireNonNull(source);
    }

    /** Returns {@code source:line:column}, without the parts that are 0. */
    @Override
    public String toString() {
      return source + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
  }

  /** Where the fault lies, if it lies in a file. */
  private @Nullable Place place;

  /** Takes a message that names the place and the cause. */
  public InputException(String message) {
    super(message);
  }

  /** Takes a message that names the place and the cause, and the exception behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Records the place that the message names, and returns this exception. */
  public InputException at(String source, int line, int column) {
    place = new Place(source, line, column);
    return this;
  }

  /**
   * Returns where the fault lies, if it lies at a line or a cell of a file, or the file cannot be
   * opened.
   */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }
}
