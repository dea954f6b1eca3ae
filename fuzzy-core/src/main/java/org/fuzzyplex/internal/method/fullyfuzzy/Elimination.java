package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.steps.ShownSteps;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Status;

/**
 * Row-reduces a system's equations in stages: the lower and the upper ends of the cores, then the
 * left and the right spreads. Two stages merge where negative coefficients tie them together. Once
 * a stage leaves an unknown free, a later one may still fix it, so all that remain merge.
 */
final class Elimination {
  /** What the equations alone say, before any sign is looked at. */
  sealed interface Finding {}

  /** They have one solution, given in LR components. */
  record Unique(double[] unknowns) implements Finding {}

  /** They have infinitely many. */
  record Many() implements Finding {}

  /** They have none, or the time ran out. */
  record Ended(Solution result) implements Finding {}

  /** A dense matrix of this many entries takes 128 MB. */
  private static final long MOST_ENTRIES = 16_000_000;

  private final SolveContext context;
  private final SystemEquations system;
  private final ReductionSteps steps;
  private final double[] values;

  /** The independent equations of the stages that are done. */
  private final List<SystemEquations.Equation> used = new ArrayList<>();

  Elimination(SolveContext context, SystemEquations system, ShownSteps working) {
    this.context = context;
    this.system = system;
    steps = new ReductionSteps(system, working);
    values = new double[system.unknownCount()];
  }

  Finding solve() {
    Set<LrComponent> remaining = EnumSet.allOf(LrComponent.class);
    for (Set<LrComponent> stage : stages()) {
      Finding finding = reduce(stage);
      if (finding instanceof Many && !stage.equals(remaining)) {
        return reduce(remaining);
      }
      if (!(finding instanceof Unique)) {
        return finding;
      }
      remaining.removeAll(stage);
    }
    return new Unique(values);
  }

  private List<Set<LrComponent>> stages() {
    List<Set<LrComponent>> stages =
        new ArrayList<>(pair(LrComponent.CORE_LOWER, LrComponent.CORE_UPPER));
    stages.addAll(pair(LrComponent.LEFT_SPREAD, LrComponent.RIGHT_SPREAD));
    return stages;
  }

  private List<Set<LrComponent>> pair(LrComponent first, LrComponent second) {
    return system.involves(first, second)
        ? List.of(EnumSet.of(first, second))
        : List.of(EnumSet.of(first), EnumSet.of(second));
  }

  private Finding reduce(Set<LrComponent> stage) {
    List<SystemEquations.Equation> equations = system.equationsOf(stage);
    int[] unknowns = system.unknownsOf(stage);
    double[][] matrix = augmented(equations, unknowns);
    steps.before(stage, equations, unknowns, matrix);
    RowReduction reduction =
        RowReduction.of(matrix, unknowns.length, context.solver()::timeIsUp).orElse(null);
    if (reduction == null) {
      return new Ended(Solution.of(context.solver().stopped()));
    }
    double[] solution = reduction.solution();
    for (int index = 0; index < unknowns.length; index++) {
      values[unknowns[index]] = solution[index];
    }
    List<SystemEquations.Equation> independent = new ArrayList<>();
    List<SystemEquations.Equation> broken = new ArrayList<>();
    double largest = SystemEquations.largest(values);
    for (int row = 0; row < equations.size(); row++) {
      SystemEquations.Equation equation = equations.get(reduction.origin(row));
      if (row < reduction.rank()) {
        independent.add(equation);
      } else if (!equation.holdsAt(values, largest)) {
        broken.add(equation);
      }
    }
    steps.after(equations.size(), unknowns, reduction, broken.isEmpty());
    if (!broken.isEmpty()) {
      independent.addAll(used);
      return new Ended(inconsistent(broken.get(0), independent));
    }
    if (reduction.rank() < unknowns.length) {
      return new Many();
    }
    used.addAll(independent);
    return new Unique(values);
  }

  /** Returns [A | b] over these unknowns, with the values of all others moved into b. */
  private double[][] augmented(List<SystemEquations.Equation> equations, int[] unknowns) {
    if ((long) equations.size() * unknowns.length > MOST_ENTRIES) {
      throw new InputException(
          ("linear-system reduces dense matrices of up to %s entries, but this one is %s by %s;"
                  + " kumar finds a solution of a larger system")
              .formatted(MOST_ENTRIES, equations.size(), unknowns.length));
    }
    int[] places = new int[values.length];
    Arrays.fill(places, -1);
    for (int index = 0; index < unknowns.length; index++) {
      places[unknowns[index]] = index;
      values[unknowns[index]] = 0;
    }
    double[][] matrix = new double[equations.size()][unknowns.length + 1];
    for (int row = 0; row < matrix.length; row++) {
      LinearForm excess = equations.get(row).excess();
      for (int term = 0; term < excess.size(); term++) {
        if (places[excess.column(term)] >= 0) {
          matrix[row][places[excess.column(term)]] = excess.weight(term);
        }
      }
      matrix[row][unknowns.length] =
          -Rounding.tidySum(excess.valueAt(values), excess.sizeAt(values));
    }
    return matrix;
  }

  private Solution inconsistent(
      SystemEquations.Equation broken, List<SystemEquations.Equation> others) {
    List<Constraint> rows = context.model().constraints();
    List<String> conflict =
        contradiction(broken, others).stream().mapToObj(row -> rows.get(row).name()).toList();
    String reason =
        "the system is inconsistent: %s; with all else met, the sides of %s differ by %s in the %s"
            .formatted(
                Phrases.list(conflict)
                    + (conflict.size() == 1 ? " cannot hold" : " cannot hold together"),
                rows.get(broken.owner()).name(),
                Rounding.text(Math.abs(broken.excess().valueAt(values))),
                broken.part().words(system.areTriangles()));
    return Solution.of(Status.INFEASIBLE).reason(reason).conflict(Conflict.among(conflict));
  }

  /** Returns the broken row, and those whose equations add up to its left side. */
  private BitSet contradiction(
      SystemEquations.Equation broken, List<SystemEquations.Equation> others) {
    BitSet owners = new BitSet();
    owners.set(broken.owner());
    Optional<RowReduction> reduction = Optional.empty();
    if ((long) values.length * others.size() <= MOST_ENTRIES) {
      double[][] transposed = new double[values.length][others.size() + 1];
      for (int index = 0; index <= others.size(); index++) {
        LinearForm excess = (index < others.size() ? others.get(index) : broken).excess();
        for (int term = 0; term < excess.size(); term++) {
          transposed[excess.column(term)][index] = excess.weight(term);
        }
      }
      reduction = RowReduction.of(transposed, others.size(), context.solver()::timeIsUp);
    }
    double[] multipliers = reduction.map(RowReduction::solution).orElse(null);
    double least =
        multipliers == null
            ? 0
            : Tolerances.NEGLIGIBLE_MULTIPLIER * SystemEquations.largest(multipliers);
    for (int index = 0; index < others.size(); index++) {
      if (multipliers == null || Math.abs(multipliers[index]) > least) {
        owners.set(others.get(index).owner());
      }
    }
    return owners;
  }
}
