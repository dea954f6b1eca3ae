package org.fuzzyplex.testkit.method;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.method.conformance.MethodConformance;
import org.fuzzyplex.solver.conformance.Outcome;
import org.fuzzyplex.solver.conformance.Outcome.Verdict;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The tests that every method must pass: extend this class in your tests and name the method. They
 * are the checks of {@code fuzzyplex check method}. One whose model the method refuses is reported
 * as skipped.
 *
 * <pre>{@code
 * class CautiousTest extends MethodContract {
 *   protected String method() {
 *     return "cautious:level=0.8";
 *   }
 * }
 * }</pre>
 */
public abstract class MethodContract {
  /** For subclasses. */
  protected MethodContract() {}

  /**
   * Returns the method as a user chooses it, {@code id:option=value}. So the tests fail if it is
   * not registered, or an option is misspelt.
   */
  protected abstract String method();

  /** Returns one test for each of the {@link MethodConformance} checks. */
  @TestFactory
  public final Stream<DynamicTest> conforms() {
    return MethodConformance.run(Fuzzyplex.create(), Settings.defaults().withMethod(method()))
        .stream()
        .map(outcome -> dynamicTest(outcome.name(), () -> report(outcome)));
  }

  private static void report(Outcome outcome) {
    assumeFalse(outcome.verdict() == Verdict.SKIPPED, outcome::toString);
    assertNotEquals(Verdict.FAILED, outcome.verdict(), outcome::toString);
  }
}
