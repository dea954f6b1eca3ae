package org.fuzzyplex.model;

/**
 * Bad input: a file, a model, a choice of plugin or an option. The message names the place and the
 * cause, and is fit to show to a user.
 */
public final class InputException extends RuntimeException {
  /** Takes a message that names the place and the cause. */
  public InputException(String message) {
    super(message);
  }

  /** Takes a message that names the place and the cause, and the exception behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
