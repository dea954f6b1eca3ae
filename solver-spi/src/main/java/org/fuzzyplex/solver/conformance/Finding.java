package org.fuzzyplex.solver.conformance;

import org.fuzzyplex.solver.conformance.Outcome.Verdict;

/** Ends a check that did not pass. */
final class Finding extends RuntimeException {
  private final Verdict verdict;
  private final String detail;

  private Finding(Verdict verdict, String detail) {
    super(detail);
    this.verdict = verdict;
    this.detail = detail;
  }

  static Finding fault(String detail) {
    return new Finding(Verdict.FAILED, detail);
  }

  static Finding skip(String reason) {
    return new Finding(Verdict.SKIPPED, reason);
  }

  Verdict verdict() {
    return verdict;
  }

  String detail() {
    return detail;
  }
}
