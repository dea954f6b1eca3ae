package org.fuzzyplex.mathprog.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.eval.Actions;
import org.fuzzyplex.mathprog.internal.eval.Budget;
import org.fuzzyplex.mathprog.internal.eval.Evaluation;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.tree.Statement.Values;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Timing;

/** Runs a model's checks, generates its rows, and hands them to a builder. */
public final class ProgramGenerator {
  private ProgramGenerator() {}

  /** Returns the program of a model whose data are complete. */
  public static ModelBuilder generate(Data data, Evaluation evaluation, Budget budget) {
    List<Statement> statements = data.model().statements();
    List<Entity> families = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Action action && !action.afterSolve()) {
        Actions.check(evaluation, action);
      } else if (statement instanceof Statement.ConstraintDeclaration
          || statement instanceof Statement.ObjectiveDeclaration
          || statement instanceof Statement.FigureDeclaration) {
        families.add(((Statement.Declaration) statement).entity());
      }
    }
    ProgramSize size = new ProgramSize(evaluation, budget, families);
    TermStore terms = new TermStore(size);
    Deque<PendingRow> rows = new ArrayDeque<>();
    for (Entity family : families) {
      new RowGenerator(evaluation, data.model().declarationOf(family), size, terms).addAllTo(rows);
    }
    ModelBuilder builder = FuzzyModel.builder();
    for (Statement statement : statements) {
      if (statement instanceof Statement.VariableDeclaration variable) {
        evaluation
            .variable(variable.entity())
            .forEach(
                (name, lower, upper, timing) ->
                    addColumn(builder, variable, name, lower, upper, timing));
      }
    }
    // Each row is let go as it is added, so the program is never held twice.
    for (PendingRow row = rows.poll(); row != null; row = rows.poll()) {
      try {
        row.addTo(builder);
      } catch (InputException | IllegalArgumentException refusal) {
        throw row.place().error(refusal.getMessage() + " (in " + Excerpts.of(row.name()) + ")");
      }
    }
    data.changes().refuseIdleSpreads();
    data.warnings().forEach(builder::warning);
    return builder;
  }

  private static void addColumn(
      ModelBuilder builder,
      Statement.VariableDeclaration variable,
      String name,
      double least,
      double most,
      Timing timing) {
    boolean whole = variable.values() == Values.INTEGER || variable.values() == Values.BINARY;
    double upper = whole ? Tolerances.snap(most, Math.rint(most)) : most;
    double lower = whole ? Tolerances.snap(least, Math.rint(least)) : least;
    lower = lower > upper ? Tolerances.snap(lower, upper) : lower;
    try {
      builder.variable(name);
      if (timing.waits()) {
        builder.timing(name, timing);
      }
      if (lower != 0 || upper != Double.POSITIVE_INFINITY) {
        builder.bounds(name, lower, upper);
      }
      if (variable.values() == Values.FUZZY) {
        builder.fuzzy(name);
      } else if (variable.values() != Values.ANY) {
        builder.integer(name);
      }
    } catch (InputException refusal) {
      throw variable.entity().place().error(String.valueOf(refusal.getMessage()));
    }
  }
}
