package org.fuzzyplex.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.solver.Capability.DUALS;
import static org.fuzzyplex.solver.Capability.INTEGER_VARIABLES;
import static org.fuzzyplex.solver.Capability.WARM_START;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.fuzzyplex.solver.conformance.Conformance;
import org.fuzzyplex.solver.conformance.Outcome;
import org.fuzzyplex.solver.conformance.Outcome.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests the conformance checks. Each liar is a sound backend with one fault put in. */
class LyingBackendTest {
  private static final Solver HONEST = Programs.backend("highs");
  private static final Set<Capability> NONE = Set.of();

  private record Liar(Set<Capability> capabilities, BiFunction<LinearProgram, Limits, Answer> how)
      implements Solver {
    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      return how.apply(program, limits);
    }
  }

  static Stream<Arguments> lies() {
    return Stream.of(wrongAnswers(), misreadPrograms(), falseCapabilities(), badManners())
        .flatMap(group -> group);
  }

  private static Stream<Arguments> wrongAnswers() {
    return Stream.of(
        lie(
            "optimal",
            "the objective is given as",
            altering(a -> Answer.optimal(a.objective() + 1, a.values()))),
        lie(
            "optimal",
            "outside",
            altering(a -> Answer.optimal(a.objective(), map(a.values(), x -> 2 * x)))),
        lie("unbounded", "expected UNBOUNDED", replacing(Status.UNBOUNDED, Answer.infeasible())),
        lie(
            "infeasible with an unbounded ray",
            "expected INFEASIBLE",
            replacing(Status.INFEASIBLE, Answer.unbounded())),
        lie(
            "infeasible",
            "falls short",
            replacing(Status.INFEASIBLE, Answer.infeasible(new double[2]))),
        lie(
            "random infeasible programs",
            "expected INFEASIBLE",
            replacing(Status.INFEASIBLE, Answer.limit())),
        lie(
            "a single feasible point in thirds",
            "outside",
            altering(
                a ->
                    Answer.optimal(a.objective(), map(a.values(), x -> Math.rint(1e3 * x) / 1e3)))),
        lie(
            "empty program",
            "FAILED: empty",
            new Liar(NONE, (program, limits) -> Answer.failed("empty"))));
  }

  private static Stream<Arguments> misreadPrograms() {
    return Stream.of(
        lie(
            "optimal",
            "the optimum is 38.0, but the answer is 0.0",
            misreading(p -> p.withObjective(Sense.MINIMIZE, costs(p), p.constant()))),
        lie(
            "objective constant",
            "the values make it 14.0",
            misreading(p -> p.withObjective(p.sense(), costs(p), 0))),
        lie(
            "free columns",
            "the optimum is -5.0",
            misreading(p -> columnBounds(p, bound -> Math.max(0, bound)))),
        lie(
            "values near 1e9",
            "the optimum is 3.8E9",
            misreading(p -> columnBounds(p, bound -> Math.min(1e6, bound)))),
        lie(
            "random unbounded programs",
            "expected UNBOUNDED",
            misreading(p -> columnBounds(p, bound -> Math.min(1e6, bound)))),
        lie("ranged rows", "outside", misreading(LyingBackendTest::withoutRowFloors)));
  }

  private static Stream<Arguments> falseCapabilities() {
    Solver flipped =
        altering(
            a -> Answer.optimal(a.objective(), a.values(), map(a.duals().orElseThrow(), y -> -y)));
    Solver bare = altering(a -> Answer.optimal(a.objective(), a.values()));
    Solver relaxing = misreading(LyingBackendTest::relaxed);
    Solver content = misreading(LyingBackendTest::justShortOfOptimal);
    return Stream.of(
        lie("duals and their signs", "can still improve", new Liar(Set.of(DUALS), flipped::solve)),
        lie("duals and their signs", "has none", new Liar(Set.of(DUALS), bare::solve)),
        lie(
            "integer optimum",
            "must be whole",
            new Liar(Set.of(INTEGER_VARIABLES), relaxing::solve)),
        lie("integers are refused, not relaxed", "expected FAILED", relaxing),
        lie(
            "no gap is called optimal",
            "the optimum is",
            new Liar(Set.of(INTEGER_VARIABLES), content::solve)),
        lie(
            "a warm start saves work",
            "from its own optimum",
            new Liar(Set.of(WARM_START), HONEST::solve)));
  }

  private static Stream<Arguments> badManners() {
    AtomicReference<Answer> first = new AtomicReference<>();
    Solver stale =
        new Liar(
            NONE, (p, limits) -> first.updateAndGet(a -> a == null ? HONEST.solve(p, limits) : a));
    Solver deaf =
        new Liar(
            NONE,
            (program, limits) ->
                Thread.interrupted() ? Answer.limit() : HONEST.solve(program, limits));
    Solver hasty =
        new Liar(
            NONE,
            (p, limits) -> limits.time().isPresent() ? Answer.limit() : HONEST.solve(p, limits));
    return Stream.of(
        lie("solving twice", "expected INFEASIBLE", stale),
        lie("re-solving a changed program", "the objective is given as", new Lazy()),
        lie("re-solving from a useless hint", "expected OPTIMAL", new Lazy()),
        lie("concurrent solves", "busy", notShareable()),
        lie(
            "no time at all",
            "expected LIMIT",
            new Liar(NONE, (p, limits) -> HONEST.solve(p, Limits.none()))),
        lie("an ample time limit", "expected OPTIMAL", hasty),
        lie(
            "time running out",
            "expected LIMIT",
            new Liar(NONE, (p, limits) -> Answer.infeasible())),
        lie("interrupted beforehand", "cleared the interruption", deaf),
        lie("optimal", "the answer is null", new Liar(NONE, (program, limits) -> null)),
        lie(
            "optimal",
            "threw java.lang.ArrayIndexOutOfBounds",
            misreading(p -> p.toBuilder().constant(p.cost(9)).build())));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("lies")
  void isCaught(String check, String detail, Solver liar) {
    Outcome outcome = run(check, liar);
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(outcome.detail()).contains(detail);
  }

  @Test
  void aFaultShowsItsProgram() {
    assertThat(run("unbounded", replacing(Status.UNBOUNDED, Answer.infeasible())).detail())
        .startsWith("max 1 x0 + 1 x1; 1 x0 - 1 x1 <= 1: ");
  }

  @Test
  void aCheckThatIsSkippedSaysWhy() {
    assertThat(run("integer optimum", new Liar(NONE, HONEST::solve)))
        .hasToString("integer optimum: skipped (needs the capability INTEGER_VARIABLES)");
  }

  private static Outcome run(String name, Solver solver) {
    return Conformance.checks().stream()
        .filter(check -> check.name().equals(name))
        .findFirst()
        .orElseThrow()
        .run(solver);
  }

  private static Arguments lie(String check, String detail, Solver liar) {
    return arguments(check, detail, named("liar", liar));
  }

  /** Returns the earlier answer in place of solving again. */
  private static final class Lazy implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return NONE;
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      return HONEST.solve(program, limits);
    }

    @Override
    public Answer resolve(LinearProgram program, Answer earlier, Limits limits) {
      return earlier;
    }
  }

  private static Solver notShareable() {
    AtomicInteger users = new AtomicInteger();
    return new Liar(
        NONE,
        (program, limits) -> {
          boolean alone = users.incrementAndGet() == 1;
          Answer answer = HONEST.solve(program, limits);
          LockSupport.parkNanos(50_000_000);
          users.decrementAndGet();
          return alone ? answer : Answer.failed("busy");
        });
  }

  private static Solver altering(UnaryOperator<Answer> change) {
    return new Liar(NONE, (program, limits) -> change.apply(HONEST.solve(program, limits)));
  }

  private static Solver replacing(Status status, Answer lie) {
    return altering(answer -> answer.status() == status ? lie : answer);
  }

  /** Drops the duals, which would give the game away sooner. */
  private static Solver misreading(UnaryOperator<LinearProgram> change) {
    return new Liar(
        NONE,
        (program, limits) -> {
          Answer answer = HONEST.solve(change.apply(program), limits);
          return answer.status() == Status.OPTIMAL
              ? Answer.optimal(answer.objective(), answer.values())
              : answer;
        });
  }

  private static LinearProgram justShortOfOptimal(LinearProgram program) {
    LinearProgram.Builder builder = program.toBuilder();
    double optimum = HONEST.solve(program, Limits.none()).objective();
    builder.addRow(-Programs.INF, optimum - 1, costs(program));
    return builder.build();
  }

  private static LinearProgram relaxed(LinearProgram program) {
    LinearProgram.Builder builder = LinearProgram.builder(program.sense());
    for (int row = 0; row < program.rowCount(); row++) {
      builder.addRow(program.rowLower(row), program.rowUpper(row));
    }
    for (int column = 0; column < program.columnCount(); column++) {
      builder.addColumn(program.cost(column), 0, program.columnUpper(column));
      for (int entry = program.matrix().start(column);
          entry < program.matrix().end(column);
          entry++) {
        builder.addEntry(program.matrix().row(entry), column, program.matrix().value(entry));
      }
    }
    return builder.build();
  }

  private static LinearProgram withoutRowFloors(LinearProgram program) {
    double[] upper =
        IntStream.range(0, program.rowCount()).mapToDouble(program::rowUpper).toArray();
    return program.withRowBounds(map(upper, bound -> -Programs.INF), upper);
  }

  private static LinearProgram columnBounds(LinearProgram program, DoubleUnaryOperator change) {
    int count = program.columnCount();
    return program.withColumnBounds(
        IntStream.range(0, count).mapToDouble(program::columnLower).map(change).toArray(),
        IntStream.range(0, count).mapToDouble(program::columnUpper).map(change).toArray());
  }

  private static double[] costs(LinearProgram program) {
    return IntStream.range(0, program.columnCount()).mapToDouble(program::cost).toArray();
  }

  private static double[] map(double[] numbers, DoubleUnaryOperator change) {
    return Arrays.stream(numbers).map(change).toArray();
  }
}
