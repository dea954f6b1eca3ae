package org.fuzzyplex.simplex;

import java.util.Optional;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.Place;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.data.Tune;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Outcome;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.presolve.Presolve;
import org.fuzzyplex.simplex.presolve.Reduced;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The ways to solve one program. They differ only in the basis that they start from: each ends on
 * the program itself, and gives an answer that the checker has passed, or a failure.
 */
final class Attempts {
  private static final Tolerances WORKING = new Tolerances(1e-7, 1e-7);
  private static final Tolerances[] POLISHING = {
    new Tolerances(1e-9, 1e-9), new Tolerances(1e-11, 1e-11), new Tolerances(1e-13, 1e-13)
  };

  private final LinearProgram program;
  private final Deadline deadline;
  private final StandardForm form;
  private final ScaledMatrix scaledMatrix;
  private long iterations;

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
    return run(scaledMatrix, saved.placesFor(program), saved.edgeWeightsFor(program), false);
  }

  /** Solves a smaller program, whose last basis then leads to one of this program. */
  Answer presolved() {
    Optional<Reduced> reduced = Presolve.reduce(form, deadline);
    if (reduced.isEmpty()) {
      return Answer.failed("presolve left nothing to start from");
    }
    StandardForm smaller = reduced.get().form();
    if (Tune.LOG)
      Tune.log(
          "  presolve "
              + form.rowCount()
              + "x"
              + form.columnCount()
              + " "
              + form.matrix().entryCount()
              + " -> "
              + smaller.rowCount()
              + "x"
              + smaller.columnCount()
              + " "
              + smaller.matrix().entryCount());
    ScaledForm scaled = new ScaledForm(smaller, ScaledMatrix.of(smaller.matrix()));
    Engine engine = new Engine(scaled.form(), logicalBasis(smaller), Proofs.TRUSTING, deadline);
    engine.solve(WORKING, true);
    iterations += engine.iterations();
    if (Tune.LOG) Tune.log("  postsolve");
    byte[] places =
        reduced.get().postsolve(engine.places(), scaled.unscaleDuals(engine.duals(), 1));
    return run(scaledMatrix, places, null, false);
  }

  Answer cold() {
    if (Tune.LOG) Tune.log("  cold");
    return run(scaledMatrix, logicalBasis(form), null, true);
  }

  Answer unscaled() {
    if (Tune.LOG) Tune.log("  unscaled");
    return run(ScaledMatrix.unscaled(form.matrix()), logicalBasis(form), null, true);
  }

  private static byte[] logicalBasis(StandardForm form) {
    return Place.logicalBasis(form.columnCount(), form.rowCount());
  }

  private Answer run(
      ScaledMatrix matrix, byte[] places, double @Nullable [] edgeWeights, boolean cold) {
    ScaledForm scaled = new ScaledForm(form, matrix);
    CheckedProofs proofs = new CheckedProofs(program, scaled);
    Engine engine = new Engine(scaled.form(), places, proofs, deadline);
    if (edgeWeights != null) {
      engine.useEdgeWeights(edgeWeights);
    }
    Answer answer = answerFor(engine.solve(WORKING, cold), engine, scaled, proofs);
    iterations += engine.iterations();
    SavedBasis saved =
        new SavedBasis(
            program.matrix(), form.matrix(), scaledMatrix, engine.places(), engine.edgeWeights());
    return answer.withWarmStart(saved).withIterations(iterations);
  }

  private Answer answerFor(
      Outcome outcome, Engine engine, ScaledForm scaled, CheckedProofs proofs) {
    return switch (outcome) {
      case INFEASIBLE, UNBOUNDED -> proofs.answer();
      case STOPPED -> Answer.limit();
      case OPTIMAL, GAVE_UP -> polished(engine, scaled, proofs);
    };
  }

  /**
   * Unscaling can magnify what the tolerances let through, so they are tightened once in any case,
   * and further while the checker objects. Usually that takes no iteration.
   */
  private Answer polished(Engine engine, ScaledForm scaled, CheckedProofs proofs) {
    Answer rough = candidate(engine, scaled);
    for (Tolerances tolerances : POLISHING) {
      Outcome outcome = engine.solve(tolerances, false);
      Answer answer = checked(outcome == Outcome.OPTIMAL ? candidate(engine, scaled) : rough);
      if (Tune.LOG && answer.status() != Status.OPTIMAL) Tune.log("  " + answer);
      if (answer.status() == Status.OPTIMAL) {
        return answer;
      }
      if (outcome != Outcome.OPTIMAL && outcome != Outcome.GAVE_UP) {
        return answerFor(outcome, engine, scaled, proofs);
      }
    }
    return checked(rough);
  }

  private Answer candidate(Engine engine, ScaledForm scaled) {
    double[] values = scaled.unscaleValues(engine.values());
    double[] duals = scaled.unscaleDuals(engine.duals(), program.sense().sign());
    return Answer.optimal(program.objectiveAt(values), values, duals);
  }

  private Answer checked(Answer answer) {
    Optional<String> fault = AnswerChecker.fault(program, answer);
    return fault.isEmpty()
        ? answer
        : Answer.failed("rounding kept the simplex from a sound answer: " + fault.get());
  }
}
