package org.fuzzyplex.result;

import java.util.Objects;

/**
 * Something that a user should know about a result. A program tells warnings apart by their kind,
 * since their wording may change.
 *
 * @param kind what it is about
 * @param text a sentence that starts in lower case
 */
public record Warning(Kind kind, String text) {
  /** What a warning is about. Later versions may add kinds. */
  public enum Kind {
    /** How the model's source was read. */
    INPUT,
    /** A setting, or a part of the model, that the chosen method or ranking does not use. */
    UNUSED,
    /** A part of the result that is sampled, bounded or missing, where it is usually exact. */
    INEXACT,
    /** A property of the plan, such as a row that it breaks or a tie with other plans. */
    PLAN,
    /** Which backend answered, and how it fared. */
    SOLVER,
    /** What a method plugin had to say. */
    METHOD
  }

  /** Takes a kind and a text, neither of them null. */
  public Warning {
    Objects.requireNonNull(kind);
    Objects.requireNonNull(text);
  }

  @Override
  public String toString() {
    return text;
  }
}
