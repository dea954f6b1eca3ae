package org.fuzzyplex.number;

/** Text that is no fuzzy literal. The message gives the cause, and {@link #offset} the place. */
public final class FuzzyFormatException extends IllegalArgumentException {
  private final int offset;

  FuzzyFormatException(String cause, int offset) {
    super(cause);
    this.offset = offset;
  }

  /** Returns the index of the offending character, from zero. */
  public int offset() {
    return offset;
  }
}
