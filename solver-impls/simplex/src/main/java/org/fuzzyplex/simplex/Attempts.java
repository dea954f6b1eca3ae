package org.fuzzyplex.simplex;

import java.util.Optional;
import org.fuzzyplex.simplex.data.ColumnMatrix;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.Place;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.ElasticProgram;
import org.fuzzyplex.simplex.engine.Engine;
import org.fuzzyplex.simplex.engine.Outcome;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.presolve.Presolve;
import org.fuzzyplex.simplex.presolve.Reduced;
import org.fuzzyplex.simplex.sifting.Sifting;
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
  private final LinearProgram program;
  private final Deadline deadline;
  private final StandardForm form;
  private final ScaledMatrix scaledMatrix;
  private long iterations;
  private boolean patient;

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
    return run(scaledMatrix, saved.placesFor(program), saved.edgeWeightsFor(program));
  }

  /** Solves a smaller program, whose last basis then leads to one of this program. */
  Answer presolved() {
    Optional<Reduced> reduced = Presolve.reduce(form, deadline);
    if (reduced.isEmpty()) {
      return cold();
    }
    StandardForm smaller = reduced.get().form();
    ScaledForm scaled = new ScaledForm(smaller, ScaledMatrix.of(smaller.matrix()));
    byte[] sifted = sifted(scaled.form());
    Engine engine = engine(scaled.form(), sifted, Proofs.TRUSTING);
    Outcome outcome = engine.solve(Tolerances.WORKING, sifted == null);
    iterations += engine.iterations();
    if (outcome == Outcome.ADRIFT) {
      return adrift();
    }
    double[] duals = scaled.unscaleDuals(engine.duals(), 1);
    return run(scaledMatrix, reduced.get().postsolve(engine.places(), duals), null);
  }

  Answer cold() {
    return run(scaledMatrix, null, null);
  }

  Answer unscaled() {
    return run(ScaledMatrix.unscaled(form.matrix()), null, null);
  }

  /** Looks for a proof of infeasibility alone. Later attempts then no longer give up early. */
  Answer elastic() {
    patient = true;
    ScaledForm scaled = new ScaledForm(form, scaledMatrix);
    CheckedProofs proofs = new CheckedProofs(program, scaled);
    return ElasticProgram.provesInfeasible(scaled.form(), proofs, deadline)
        ? proofs.answer().withIterations(iterations)
        : Answer.failed("the program may be feasible");
  }

  private byte @Nullable [] sifted(StandardForm scaled) {
    if (!Sifting.pays(scaled)) {
      return null;
    }
    Sifting sifting = new Sifting(scaled);
    byte[] places = sifting.findBasis(deadline);
    iterations += sifting.iterations();
    return places;
  }

  /** Starts from the given places, or else from the logicals. */
  private Engine engine(StandardForm scaled, byte @Nullable [] places, Proofs proofs) {
    byte[] start =
        places != null ? places : Place.logicalBasis(scaled.columnCount(), scaled.rowCount());
    Engine engine = new Engine(scaled, start, proofs, deadline);
    if (!patient) {
      engine.limitPatience();
    }
    return engine;
  }

  private Answer run(
      ScaledMatrix matrix, byte @Nullable [] given, double @Nullable [] edgeWeights) {
    ScaledForm scaled = new ScaledForm(form, matrix);
    CheckedProofs proofs = new CheckedProofs(program, scaled);
    byte[] places = given != null ? given : sifted(scaled.form());
    Engine engine = engine(scaled.form(), places, proofs);
    if (edgeWeights != null) {
      engine.useEdgeWeights(edgeWeights);
    }
    Outcome outcome = engine.solve(Tolerances.WORKING, places == null);
    Answer answer = answerFor(outcome, engine, scaled, proofs);
    iterations += engine.iterations();
    SavedBasis saved =
        new SavedBasis(
            program.matrix(), form.matrix(), scaledMatrix, engine.places(), engine.edgeWeights());
    return answer.withWarmStart(saved).withIterations(iterations);
  }

  private static Answer adrift() {
    return Answer.failed("the simplex met too many nearly singular bases");
  }

  private Answer answerFor(
      Outcome outcome, Engine engine, ScaledForm scaled, CheckedProofs proofs) {
    return switch (outcome) {
      case INFEASIBLE, UNBOUNDED -> proofs.answer();
      case STOPPED -> Answer.limit();
      case ADRIFT -> adrift();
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
      Outcome outcome = engine.solve(tolerances, false);
      Answer answer = checked(outcome == Outcome.OPTIMAL ? candidate(engine, scaled) : rough);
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
