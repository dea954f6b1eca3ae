package org.fuzzyplex.internal.method;

import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.compromise.Compromise;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.CrispReading;
import org.fuzzyplex.internal.rewrite.Rewrite;

/**
 * What a method does at each level of one solve: read the model, reconcile its objectives, evaluate
 * the plan, and put it in the terms of the model before any rewrite.
 */
public record Stages(
    CrispReading reading,
    Compromise compromise,
    Evaluation evaluation,
    UnaryOperator<Solution> back) {

  /** Returns a reading with the user's compromise and the usual evaluation. */
  public static Stages of(SolveContext context, CrispReading reading) {
    NamedCompromise chosen = NamedCompromise.of(context.choices());
    // Duals give slopes only where the plan is the optimum of the first objective.
    Evaluation evaluation =
        chosen.isDefault() ? CrispPlan.withSlopes(context, reading) : CrispPlan.evaluation(context);
    return new Stages(reading, chosen.start(context, true), evaluation, solution -> solution);
  }

  /** Returns these with the method's own compromise. */
  public Stages with(Compromise own) {
    return new Stages(reading, own, evaluation, back);
  }

  /** Returns these with the method's own evaluation. */
  public Stages evaluatedBy(Evaluation own) {
    return new Stages(reading, compromise, own, back);
  }

  /** Returns these as the stages of a rewrite's model. */
  public Stages after(Rewrite rewrite) {
    return new Stages(reading, compromise, evaluation, rewrite.back());
  }

  /** Solves at one level. */
  public Solution at(double level) {
    return back.apply(compromise.solve(reading.at(level), evaluation));
  }
}
