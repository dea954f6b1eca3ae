package org.fuzzyplex.internal.method;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.Bound;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispImport;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.MeasuredDuals;
import org.fuzzyplex.internal.evaluate.PlanCheck;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.reading.CrispReading;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.method.Reading;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;

/** A {@link Reading} that gives crisp models, as a stage that gives crisp programs. */
final class ImportedReading implements CrispReading {
  private final SolveContext context;
  private final Reading reading;

  // These describe the latest level. Its plans keep them, since a front is evaluated on demand.
  private List<String> objectiveNames = List.of();
  private double level;

  private ImportedReading(SolveContext context, Reading reading) {
    this.context = context;
    this.reading = reading;
  }

  static Stages stages(SolveContext context, Reading reading) {
    ImportedReading imported = new ImportedReading(context, reading);
    Stages stages = Stages.of(context, imported);
    return stages.with(
        (program, unused) -> stages.compromise().solve(program, imported.evaluation(program)));
  }

  /** The objectives take the model's names, by which users weigh them. */
  @Override
  public CrispProgram at(double newLevel) {
    level = newLevel;
    CrispProgram program = read(context);
    List<CrispObjective> objectives = new ArrayList<>();
    for (CrispObjective own : program.objectives()) {
      String name = context.model().objectives().get(objectives.size()).name();
      objectives.add(new CrispObjective(name, own.sense(), own.costs(), own.constant()));
    }
    objectiveNames = program.objectives().stream().map(CrispObjective::name).toList();
    return program.withObjectives(objectives);
  }

  private CrispProgram read(SolveContext of) {
    FuzzyModel model = of.model();
    FuzzyModel crisp = reading.read(new MethodCall(of), level);
    CrispImport imported = new CrispImport(model, crisp);
    for (Variable variable : model.variables()) {
      checkArgument(
          crisp.indexOf(variable.name()).isPresent(),
          "its crisp model has no variable %s",
          variable.name());
    }
    Optional<String> row = imported.rowLeftOut();
    checkArgument(row.isEmpty(), "its crisp model has no row for %s", row.orElse(""));
    checkArgument(
        crisp.objectives().size() == model.objectives().size(),
        "its crisp model must have one objective for each of the model's");
    return imported.program();
  }

  private Evaluation evaluation(CrispProgram read) {
    List<String> names = objectiveNames;
    List<CrispObjective> reported = new ArrayList<>(read.objectives());
    for (int index = 0; index < names.size(); index++) {
      Objective objective = context.model().objectives().get(index);
      if (!names.get(index).equals(objective.name())) {
        reported.set(index, RankedReading.objective(context, objective));
      }
    }
    return (program, answer) -> {
      if (!answer.hasValues()) {
        return Solution.of(answer);
      }
      double[] plan = Arrays.copyOf(answer.values(), context.model().variables().size());
      return PlanCheck.checked(
          context, plan, () -> evaluate(read, program.withObjectives(reported), names, answer));
    };
  }

  private Solution evaluate(
      CrispProgram read, CrispProgram reported, List<String> names, CheckedAnswer answer) {
    Solution found = CrispPlan.evaluation(context).of(reported, answer.withoutDuals());
    for (int index = 0; index < names.size(); index++) {
      if (!names.get(index).equals(reported.objectives().get(index).name())) {
        found.figure(names.get(index), read.objectives().get(index).valueAt(answer.values()));
      }
    }
    Bound bound = found.bound;
    if (bound != null
        && !names.isEmpty()
        && found.figures.containsKey(names.get(0))
        && bound.name().equals(read.firstObjective().name())) {
      found.bound = new Bound("the method's " + names.get(0), bound.reached(), bound.value());
    }
    Optional<double[]> duals = answer.duals();
    if (duals.isPresent()) {
      FuzzyModel shifted = MeasuredDuals.withShiftedSides(context.model());
      MeasuredDuals.addTo(
          found,
          context.model(),
          read,
          read(context.afresh(shifted, context.choices())),
          duals.get());
    }
    return found;
  }
}
