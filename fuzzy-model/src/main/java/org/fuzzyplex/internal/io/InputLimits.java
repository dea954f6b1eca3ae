package org.fuzzyplex.internal.io;

/**
 * How much input is taken. Each limit lies well above real use; docs/reference/limits.md lists
 * them.
 */
public final class InputLimits {
  /** The bytes of one file, after decompression. */
  public static final long FILE_BYTES = 1L << 30;

  /** The characters of a name, a number, a literal, a table's cell or a line of MPS. */
  public static final int TOKEN_LENGTH = 65_536;

  /**
   * The characters of an LP file that are kept, to read it again in another dialect. A model takes
   * several times the memory of its text, so a longer one would hardly fit the heap.
   */
  public static final long RECORDED_CHARACTERS = Runtime.getRuntime().maxMemory() / 8;

  /** The columns of a table. */
  public static final int COLUMNS = 1_000_000;

  private InputLimits() {}

  /** Returns the cause to give for a file of more than {@link #FILE_BYTES}. */
  public static String fileTooLarge() {
    return "the file holds more than the limit of 1 GiB";
  }

  /** Returns the cause to give for something longer than {@link #TOKEN_LENGTH}. */
  public static String tooLong(String what) {
    return "this " + what + " is longer than the limit of 65,536 characters";
  }
}
