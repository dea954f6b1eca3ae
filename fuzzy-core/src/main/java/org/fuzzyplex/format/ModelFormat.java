package org.fuzzyplex.format;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The formats of a model file. */
public enum ModelFormat {
  /** The CPLEX LP format with fuzzy literals. It holds any model exactly. */
  FLP,
  /** The CPLEX LP format, for a crisp model with at most one objective. */
  LP,
  /**
   * MPS, for a crisp model with at most one objective. Fixed and free are read; free is written.
   */
  MPS;

  /** Returns the format that a file's extension names, in either case and before any .gz. */
  public static Optional<ModelFormat> of(Path file) {
    return named(file.toString());
  }

  static Optional<ModelFormat> named(String file) {
    String name = file.toUpperCase(Locale.ROOT);
    for (ModelFormat format : values()) {
      if (name.endsWith("." + format) || name.endsWith("." + format + ".GZ")) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }
}
