package org.fuzzyplex.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs take far longer than the timeout, so a solver that does not stop fails. */
@Timeout(60)
class StoppingTest {
  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void aLimitHandsInTheBestPlanSoFar(String id) {
    LinearProgram program = Programs.marketSplit();
    Solver solver = Programs.backend(id);
    Answer answer = Answer.limit();
    // A busy machine may need longer to find the first plan.
    for (int millis = 300; !answer.hasValues(); millis *= 2) {
      answer = solver.solve(program, Limits.ofTime(Duration.ofMillis(millis)));
      assertThat(answer.status()).isEqualTo(Status.LIMIT);
    }
    assertThat(AnswerChecker.fault(program, answer)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs", "glop", "clp"})
  void aLimitEndsTheNativeWork(String id) throws InterruptedException {
    LinearProgram program = Programs.packing(6000);
    Answer answer = Programs.backend(id).solve(program, Limits.ofTime(Duration.ofMillis(300)));
    assertThat(answer.status()).isEqualTo(Status.LIMIT);
    assertThat(AnswerChecker.fault(program, answer)).isEmpty();
    awaitBusy(false);
  }

  /** CLP is missing, since nothing but its time limit stops it. */
  @ParameterizedTest
  @CsvSource({"scip, true", "highs, true", "scip, false", "highs, false", "glop, false"})
  void anInterruptionEndsTheNativeWork(String id, boolean integers) throws Exception {
    LinearProgram program = integers ? Programs.marketSplit() : Programs.packing(6000);
    Solver solver = Programs.backend(id);
    awaitBusy(false);
    FutureTask<String> solve =
        new FutureTask<>(
            () -> solver.solve(program, Limits.none()).status() + " " + Thread.interrupted());
    Thread caller = new Thread(solve);
    caller.start();
    awaitBusy(true);
    caller.join(300);
    caller.interrupt();
    assertThat(solve.get()).isEqualTo("LIMIT true");
    awaitBusy(false);
  }

  private static void awaitBusy(boolean wanted) throws InterruptedException {
    while (isBusy() != wanted) {
      Thread.sleep(10);
    }
  }

  private static boolean isBusy() {
    Set<String> classes =
        Thread.getAllStackTraces().values().stream()
            .flatMap(Arrays::stream)
            .map(StackTraceElement::getClassName)
            .collect(Collectors.toSet());
    return classes.contains(NativeOutput.class.getName());
  }
}
