package org.fuzzyplex.internal.format;

import org.fuzzyplex.model.InputException;

/** A place in a file; lines and columns count from one. */
record Place(String file, int line, int column) {
  InputException error(String cause) {
    return new InputException(this + ": " + cause).at(file, line, column);
  }

  /** Gives this place to a refusal by the model or by arithmetic, which know of no file. */
  InputException error(RuntimeException refusal) {
    return new InputException(this + ": " + refusal.getMessage(), refusal).at(file, line, column);
  }

  Place shifted(int columns) {
    return new Place(file, line, column + columns);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
