package org.fuzzyplex.solver.conformance;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/** How a plugin did in one check, such as a backend in a {@link Check}. Immutable. */
public final class Outcome {
  /** The three ways in which a check can end. */
  public enum Verdict {
    PASSED,
    FAILED,
    /** The check does not apply to a backend with these capabilities. */
    SKIPPED
  }

  private final String name;
  private final Verdict verdict;
  private final String detail;

  Outcome(String name, Verdict verdict, String detail) {
    this.name = name;
    this.verdict = verdict;
    this.detail = detail;
  }

  /** Returns the outcome of another contract's check. */
  public static Outcome of(String name, Verdict verdict, String detail) {
    return new Outcome(requireNonNull(name), requireNonNull(verdict), requireNonNull(detail));
  }

  /** Returns the check's name. */
  public String name() {
    return name;
  }

  /** Returns how the check ended. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns what went wrong, or why the check was skipped; empty when it passed. */
  public String detail() {
    return detail;
  }

  @Override
  public String toString() {
    String head = name + ": " + verdict.name().toLowerCase(Locale.ROOT);
    return detail.isEmpty() ? head : head + " (" + detail + ")";
  }
}
