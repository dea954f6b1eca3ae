package org.fuzzyplex.simplex;

import java.util.Optional;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.presolve.Presolve;
import org.fuzzyplex.simplex.presolve.Reduced;
import org.fuzzyplex.simplex.start.ColdStart;
import org.fuzzyplex.simplex.start.ColdStart.Finish;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.fuzzyplex.solver.UnboundedColumns;
import org.jspecify.annotations.Nullable;

/**
 * The ways to solve one program. They differ only in the basis that they start from: each ends on
 * the program itself, and gives an answer that the checker has passed, or a failure.
 */
final class Attempts {
  private final LinearProgram program;
  private final Deadline deadline;
  private final StandardForm form;
  private final ScaledMatrix scaledMatrix;
  private long iterations;
  private Presolve.@Nullable Result presolve;
  private @Nullable Answer elasticAnswer;

  Attempts(LinearProgram program, @Nullable SavedBasis saved, Deadline deadline) {
    this.program = program;
    this.deadline = deadline;
    if (saved != null && saved.source() == program.matrix()) {
      form = StandardForm.of(program, saved.matrix());
      scaledMatrix = saved.scaled();
    } else {
      form = StandardForm.of(program, ColumnMatrix.of(program.matrix()));
      scaledMatrix = ScaledMatrix.of(form.matrix());
    }
  }

  Answer warm(SavedBasis saved) {
    Answer answer = run(scaledMatrix, saved.placesFor(program), saved.edgeWeightsFor(program));
    // The elastic program leaves no basis, and the one that drifted is no good to the next solve.
    return answer.warmStart().isPresent() ? answer : answer.withWarmStart(saved);
  }

  /** Returns whether presolve sees that the program is unbounded, unless it is infeasible. */
  boolean hasEvidentRay() {
    return presolve().hasRay();
  }

  /** Solves a smaller program, whose last basis then leads to one of this program. */
  Answer presolved() {
    Reduced reduced = presolve().reduced().orElse(null);
    if (reduced == null) {
      return cold();
    }
    ScaledForm scaled = new ScaledForm(reduced.form(), ScaledMatrix.of(reduced.form().matrix()));
    Finish finish = new ColdStart(scaled.form(), Proofs.TRUSTING, deadline).solve();
    Engine engine = finish.engine();
    SimplexStatus outcome = persist(finish);
    iterations += finish.earlierIterations() + engine.iterations();
    if (outcome == SimplexStatus.ILL_CONDITIONED) {
      return elastic().withIterations(iterations);
    }
    double[] duals = scaled.unscaleDuals(engine.duals(), 1);
    return run(scaledMatrix, reduced.postsolve(engine.places(), duals), null);
  }

  private Presolve.Result presolve() {
    if (presolve == null) {
      presolve = Presolve.reduce(form, deadline);
    }
    return presolve;
  }

  Answer cold() {
    return run(scaledMatrix, null, null);
  }

  Answer unscaled() {
    return run(ScaledMatrix.unscaled(form.matrix()), null, null);
  }

  /** Looks for a proof of infeasibility alone. */
  Answer elastic() {
    if (elasticAnswer == null) {
      ScaledForm scaled = new ScaledForm(form, scaledMatrix);
      CheckedProofs proofs = new CheckedProofs(program, scaled);
      elasticAnswer =
          ElasticProgram.provesInfeasible(scaled.form(), proofs, deadline)
              ? proofs.answer()
              : Answer.failed("the program may be feasible");
    }
    return elasticAnswer.withIterations(iterations);
  }

  /**
   * An engine that is ill-conditioned goes on after all, unless the program can be proved
   * infeasible.
   */
  private SimplexStatus persist(Finish finish) {
    return finish.outcome() == SimplexStatus.ILL_CONDITIONED
            && elastic().status() != Status.INFEASIBLE
        ? finish.engine().solve(Tolerances.WORKING, true)
        : finish.outcome();
  }

  private Answer run(
      ScaledMatrix matrix, byte @Nullable [] places, double @Nullable [] edgeWeights) {
    ScaledForm scaled = new ScaledForm(form, matrix);
    CheckedProofs proofs = new CheckedProofs(program, scaled);
    Finish finish =
        places == null
            ? new ColdStart(scaled.form(), proofs, deadline).solve()
            : fromBasis(new Engine(scaled.form(), places, proofs, deadline), edgeWeights);
    Engine engine = finish.engine();
    SimplexStatus outcome = persist(finish);
    Answer answer = answerFor(outcome, engine, scaled, proofs);
    iterations += finish.earlierIterations() + engine.iterations();
    if (outcome != SimplexStatus.ILL_CONDITIONED) {
      answer =
          answer.withWarmStart(
              new SavedBasis(
                  program.matrix(),
                  form.matrix(),
                  scaledMatrix,
                  engine.places(),
                  engine.edgeWeights()));
    }
    return answer.withIterations(iterations);
  }

  private static Finish fromBasis(Engine engine, double @Nullable [] edgeWeights) {
    if (edgeWeights != null) {
      engine.useEdgeWeights(edgeWeights);
    }
    engine.limitPatience();
    return new Finish(engine, engine.solve(Tolerances.WORKING, false), 0);
  }

  private Answer answerFor(
      SimplexStatus outcome, Engine engine, ScaledForm scaled, CheckedProofs proofs) {
    return switch (outcome) {
      case INFEASIBLE, UNBOUNDED -> proofs.answer();
      case STOPPED -> Answer.limit();
      case ILL_CONDITIONED -> elastic();
      case OPTIMAL, GAVE_UP -> polished(engine, scaled, proofs);
    };
  }

  /**
   * Unscaling can magnify what the tolerances let through, so they are tightened once in any case,
   * and further while the checker objects. Usually that takes no iteration.
   */
  private Answer polished(Engine engine, ScaledForm scaled, CheckedProofs proofs) {
    Answer rough = candidate(engine, scaled);
    for (Tolerances tolerances : Tolerances.POLISHING) {
      SimplexStatus outcome = engine.solve(tolerances, false);
      Answer answer = checked(outcome == SimplexStatus.OPTIMAL ? candidate(engine, scaled) : rough);
      if (answer.status() != Status.FAILED) {
        return answer;
      }
      if (outcome != SimplexStatus.OPTIMAL && outcome != SimplexStatus.GAVE_UP) {
        return answerFor(outcome, engine, scaled, proofs);
      }
    }
    return checked(rough);
  }

  private Answer candidate(Engine engine, ScaledForm scaled) {
    double[] values = scaled.unscaleValues(engine.values());

    double[] duals = scaled.unscaleDuals(engine.duals(), program.sense().sign());
    return UnboundedColumns.correct(
        program, Answer.optimal(program.objectiveAt(values), values, duals));
  }

  private Answer checked(Answer answer) {
    Optional<String> fault = AnswerChecker.fault(program, answer);
    return fault.isEmpty()
        ? answer
        : Answer.failed("rounding kept the simplex from a sound answer: " + fault.get());
  }
}
