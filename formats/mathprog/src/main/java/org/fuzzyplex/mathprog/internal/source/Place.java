package org.fuzzyplex.mathprog.internal.source;

import org.fuzzyplex.model.InputException;

/** Where something was written. Its {@code toString} is what a message starts with. */
public interface Place {
  /** Returns the place of a character in a text; lines and columns count from one. */
  static Place of(String file, int line, int column) {
    return new TextPlace(file, line, column);
  }

  /** Returns the error that gives this place and the cause. */
  InputException error(String cause);

  /** Returns its line in a text, or 0. */
  default int line() {
    return 0;
  }

  /** Returns where a subscript of the value at this place was written, if that is known apart. */
  default Place ofSubscript(int position) {
    return this;
  }
}
