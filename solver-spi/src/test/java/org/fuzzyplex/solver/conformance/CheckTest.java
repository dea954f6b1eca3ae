package org.fuzzyplex.solver.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.conformance.Outcome.Verdict;
import org.junit.jupiter.api.Test;

/** Subtler lies need a real backend behind them, and are told in the OR-Tools module. */
class CheckTest {
  private record Stub(Supplier<Answer> answer) implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.values());
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      return answer.get();
    }
  }

  @Test
  void everyCheckCanFail() {
    assertThat(Conformance.run(new Stub(() -> Answer.optimal(0, new double[0]))))
        .filteredOn(outcome -> outcome.verdict() != Verdict.FAILED)
        .extracting(Outcome::toString)
        .containsExactly(
            "integers are refused, not relaxed: skipped"
                + " (the backend has the capability INTEGER_VARIABLES)");
  }

  @Test
  void namesAreDistinct() {
    assertThat(Conformance.checks()).extracting(Check::name).doesNotHaveDuplicates();
  }

  @Test
  void aBackendThatHangsFails() {
    Semaphore gate = new Semaphore(0);
    Solver hanging =
        new Stub(
            () -> {
              gate.acquireUninterruptibly();
              return Answer.limit();
            });
    Outcome outcome = Conformance.checks().get(0).run(hanging, Duration.ofMillis(20));
    gate.release();
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(outcome.detail()).startsWith("no answer in");
  }

  @Test
  void anErrorIsAnOutcome() {
    Solver unlinked =
        new Stub(
            () -> {
              throw new UnsatisfiedLinkError("no library");
            });
    assertThat(Conformance.checks().get(0).run(unlinked).detail())
        .isEqualTo("the backend threw java.lang.UnsatisfiedLinkError: no library");
  }
}
