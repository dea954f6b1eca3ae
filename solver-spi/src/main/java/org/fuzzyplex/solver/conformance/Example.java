package org.fuzzyplex.solver.conformance;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * A program whose answer is known.
 *
 * @param label tells a reader which program a fault is about
 * @param optimum NaN unless the status is optimal
 */
record Example(String label, LinearProgram program, Status status, double optimum) {
  private static final double TOLERANCE = 1e-6;

  /** Returns a check that solves each of the examples. */
  static Check check(String name, Example... examples) {
    return new Check(name, solver -> List.of(examples).forEach(example -> example.solve(solver)));
  }

  /** Solves it, and returns the answer if that is right. */
  Answer solve(Solver solver) {
    return confirm(solver, solver.solve(program, Limits.none()));
  }

  /** Returns the answer if it is right, and otherwise throws a {@link Finding}. */
  Answer confirm(Solver solver, @Nullable Answer answer) {
    Answer sound = requireStatus(status, answer);
    if (status == Status.OPTIMAL) {
      if (!(Math.abs(sound.objective() - optimum) <= TOLERANCE * Math.max(1, Math.abs(optimum)))) {
        throw fault("the optimum is " + optimum + ", but the answer is " + sound.objective());
      }
      if (solver.capabilities().contains(Capability.DUALS)
          && !program.hasIntegers()
          && sound.duals().isEmpty()) {
        throw fault("the backend declares DUALS, but the answer has none");
      }
    }
    return sound;
  }

  /** Returns the answer if it has the status and passes the {@link AnswerChecker}. */
  Answer requireStatus(Status expected, @Nullable Answer answer) {
    if (answer == null || answer.status() != expected) {
      throw fault("expected " + expected + ", but the answer is " + answer);
    }
    Optional<String> wrong = AnswerChecker.fault(program, answer);
    if (wrong.isPresent()) {
      throw fault(wrong.get());
    }
    return answer;
  }

  /** Returns this example with a note on the circumstances in which it is solved. */
  Example when(String circumstance) {
    return new Example(label + ", " + circumstance, program, status, optimum);
  }

  Finding fault(String detail) {
    return Finding.fault(label + ": " + detail);
  }
}
