package org.fuzzyplex.internal.draft;

import org.fuzzyplex.model.InputException;

/** A place in a file; lines and columns count from one. */
public record Position(String file, int line, int column) {
  public InputException error(String cause) {
    return new InputException(this + ": " + cause).at(file, line, column);
  }

  /** Gives this place to a refusal by the model or by arithmetic, which know of no file. */
  public InputException error(RuntimeException refusal) {
    return new InputException(this + ": " + refusal.getMessage(), refusal).at(file, line, column);
  }

  public Position shifted(int columns) {
    return new Position(file, line, column + columns);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
