package org.fuzzyplex.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ServiceLoader;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption;
import org.fuzzyplex.solver.SolverProvider;
import org.fuzzyplex.solver.Status;

/** The solvers under test, and what is asked of all their answers. */
public final class Solvers {
  public static final Solver DEFAULT = named("simplex");
  public static final Solver WITHOUT_PRESOLVE = new SimplexProvider().create(option -> "off");

  private Solvers() {}

  public static Solver named(String id) {
    return ServiceLoader.load(SolverProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(provider -> provider.id().equals(id))
        .findFirst()
        .orElseThrow()
        .create(SolverOption.Settings.defaults());
  }

  public static Answer solveWithProof(Solver solver, LinearProgram program) {
    return withProof(program, solver.solve(program, Limits.none()));
  }

  /** Asserts that the answer is a verdict, and carries a proof of it that holds. */
  public static Answer withProof(LinearProgram program, Answer answer) {
    switch (answer.status()) {
      case OPTIMAL -> assertThat(answer.duals()).isPresent();
      case INFEASIBLE -> assertThat(answer.rowMultipliers()).isPresent();
      case UNBOUNDED -> assertThat(answer.ray()).isPresent();
      default -> throw new AssertionError("no verdict: " + answer);
    }
    assertThat(AnswerChecker.fault(program, answer)).isEmpty();
    return answer;
  }

  public static void assertSameVerdict(Answer actual, Answer expected) {
    assertThat(actual.status()).isEqualTo(expected.status());
    if (expected.status() == Status.OPTIMAL) {
      double tolerance = 1e-6 * Math.max(1, Math.abs(expected.objective()));
      assertThat(actual.objective()).isCloseTo(expected.objective(), within(tolerance));
    }
  }
}
