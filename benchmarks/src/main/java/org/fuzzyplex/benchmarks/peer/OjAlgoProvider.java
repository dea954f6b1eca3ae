package org.fuzzyplex.benchmarks.peer;

import java.util.Set;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverOption;
import org.fuzzyplex.solver.SolverProvider;
import org.fuzzyplex.solver.SparseMatrix;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** ojAlgo as a backend, through its modelling layer and on its default settings. */
public final class OjAlgoProvider implements SolverProvider {
  @Override
  public String id() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "ojAlgo's simplex and branch and bound, in pure Java";
  }

  @Override
  public Solver create(SolverOption.Settings settings) {
    // It prints a greeting on hardware that it has no profile of.
    System.setProperty("shut.up.ojAlgo", "true");
    return new OjAlgo();
  }

  private static final class OjAlgo implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGER_VARIABLES);
    }

    @Override
    public Answer solve(LinearProgram program, Limits limits) {
      Allowance allowance = new Allowance(limits);
      ExpressionsBasedModel model = model(program);
      if (allowance.isSpent()) {
        return Answer.limit();
      }
      model.options.time_abort = allowance.millisLeft();
      model.options.time_suffice = allowance.millisLeft();
      Optimisation.Result result =
          program.sense() == Sense.MAXIMIZE ? model.maximise() : model.minimise();
      if (allowance.isSpent()) {
        return Answer.limit();
      }
      return switch (result.getState()) {
        case OPTIMAL, DISTINCT -> {
          double[] values = result.toRawCopy1D();
          yield Answer.optimal(program.objectiveAt(values), values);
        }
        case INFEASIBLE -> Answer.infeasible();
        case UNBOUNDED -> Answer.unbounded();
        default -> Answer.failed("ojAlgo ended in the state " + result.getState());
      };
    }

    private static ExpressionsBasedModel model(LinearProgram program) {
      ExpressionsBasedModel model = new ExpressionsBasedModel();
      Expression[] rows = new Expression[program.rowCount()];
      for (int row = 0; row < rows.length; row++) {
        rows[row] = model.addExpression();
        bound(rows[row], program.rowLower(row), program.rowUpper(row));
      }
      SparseMatrix matrix = program.matrix();
      for (int column = 0; column < program.columnCount(); column++) {
        Variable variable =
            model.addVariable().weight(program.cost(column)).integer(program.isInteger(column));
        bound(variable, program.columnLower(column), program.columnUpper(column));
        for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
          rows[matrix.row(entry)].set(variable, matrix.value(entry));
        }
      }
      return model;
    }

    private static void bound(ModelEntity<?> entity, double lower, double upper) {
      if (Double.isFinite(lower)) {
        entity.lower(lower);
      }
      if (Double.isFinite(upper)) {
        entity.upper(upper);
      }
    }
  }
}
