package org.fuzzyplex.internal.extension;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.internal.evaluate.FinalResult;
import org.fuzzyplex.internal.evaluate.ObjectiveValue;
import org.fuzzyplex.internal.evaluate.ResultOrigin;
import org.fuzzyplex.internal.evaluate.RowValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.VariableValue;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** Solves a plugin's crisp models, each from where the one before ended. */
final class CrispSolves {
  private final SolveContext context;
  private @Nullable StartingPoint previous;
  private boolean cutShort;

  CrispSolves(SolveContext context) {
    this.context = context;
  }

  /** Returns whether any solve has ended at a limit. */
  boolean wasCutShort() {
    return cutShort;
  }

  /** Returns the result in the crisp model's own terms. */
  Result solve(FuzzyModel crisp) {
    CrispImport imported = new CrispImport(context.model(), crisp);
    CrispProgram program = imported.program();
    Duration before = context.solveTime();
    CheckedAnswer outcome =
        Priorities.solve(context, program, previous == null ? null : previous.outcomeFor(program));
    previous = new StartingPoint(program, outcome);
    cutShort |= outcome.status() == Status.LIMIT;
    Solution found = Solution.of(outcome).solveTime(context.solveTime().minus(before));
    if (outcome.hasValues()) {
      found
          .objectives(objectives(program, outcome))
          .variables(variables(crisp, imported, outcome))
          .constraints(rows(program, outcome));
    }
    return new FinalResult(
        ResultOrigin.ofCrispSolve(crisp, context.method(), context.solverLabel()),
        found,
        List.of());
  }

  private static List<ObjectiveValue> objectives(CrispProgram program, CheckedAnswer outcome) {
    List<ObjectiveValue> values = new ArrayList<>();
    for (CrispObjective objective : program.objectives()) {
      double value = objective.valueAt(outcome.values());
      values.add(new ObjectiveValue(objective.name(), value, FuzzyNumber.crisp(value)));
    }
    return values;
  }

  private static List<VariableValue> variables(
      FuzzyModel crisp, CrispImport imported, CheckedAnswer outcome) {
    List<VariableValue> values = new ArrayList<>();
    for (int index = 0; index < crisp.variables().size(); index++) {
      double value = outcome.values()[imported.column(index)];
      values.add(
          VariableValue.crisp(crisp.variables().get(index).name(), value, OptionalDouble.empty()));
    }
    return values;
  }

  private static List<RowValue> rows(CrispProgram program, CheckedAnswer outcome) {
    LinearProgram linear = program.linear();
    double[] activities = linear.matrix().times(outcome.values());
    double[] duals = outcome.duals().orElse(null);
    List<RowValue> rows = new ArrayList<>();
    for (int row = 0; row < activities.length; row++) {
      double activity = activities[row];
      double slack = Math.min(activity - linear.rowLower(row), linear.rowUpper(row) - activity);
      rows.add(
          new RowValue(
              program.rowName(row),
              activity,
              Math.max(0, slack),
              duals == null ? OptionalDouble.empty() : OptionalDouble.of(duals[row]),
              Optional.empty(),
              Optional.empty(),
              OptionalDouble.empty()));
    }
    return rows;
  }
}
