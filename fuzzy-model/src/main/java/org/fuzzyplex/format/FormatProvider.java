package org.fuzzyplex.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.internal.io.FileErrors;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/**
 * A further format that {@link ModelFiles} can read, found by {@link java.util.ServiceLoader}. An
 * implementation keeps no state, and refuses bad input with an {@link InputException} that says
 * {@code FILE:LINE:COLUMN: cause}.
 */
public interface FormatProvider {
  /** Returns the id by which {@link ReadOptions#withFormat} names it, in lower case. */
  String id();

  /** Returns the endings of its files' names in lower case, such as {@code .csv}, without .gz. */
  List<String> extensions();

  /** Returns whether it reads {@link ReadOptions#data}. If not, data files are refused for it. */
  default boolean takesData() {
    return false;
  }

  /**
   * Returns whether it has named numbers, and makes each of {@link ReadOptions#changes} to them
   * before it computes anything, or refuses it. If not, only entries can be changed.
   */
  default boolean takesChanges() {
    return false;
  }

  /**
   * Returns whether it marks the variables of {@link ReadOptions#later} itself, since it has names
   * of its own for groups of them.
   */
  default boolean takesLater() {
    return false;
  }

  /** Returns whether a file's content is of this format, whichever format its name ends in. */
  default boolean recognises(Path file, ReadOptions options) {
    return false;
  }

  /** Reads a stream to its end and leaves it open. Messages call it by the name. */
  FuzzyModel read(InputStream stream, String name, ReadOptions options);

  /** Reads a file. By default it opens the file, and reads that stream. */
  default FuzzyModel read(Path file, ReadOptions options) {
    try (InputStream stream = FileErrors.open(file)) {
      return read(stream, file.toString(), options);
    } catch (IOException failure) {
      throw FileErrors.unreadable(file.toString(), failure);
    }
  }
}
