package org.fuzzyplex.internal.method.tableau;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.steps.ShownSteps;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.AnswerChecker;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * One run of the tableau simplex: phase 1 finds a feasible basis, and phase 2 optimises each
 * objective in turn. Every verdict goes through the answer checker, as a backend's would.
 */
final class TwoPhases {
  /** Far more than a model within the size limit takes, unless it is built to be slow. */
  private static final int MOST_PIVOTS = 20_000;

  private final SolveContext context;
  private final CrispProgram program;
  private final StandardForm form;
  private final Tableau tableau;
  private final TableauSteps steps;

  /** The columns that may enter the basis. */
  private final BitSet open = new BitSet();

  private List<Pricing.Price> prices = List.of();
  private int pivots;

  TwoPhases(SolveContext context, CrispProgram program, ShownSteps working, double cancelled) {
    this.context = context;
    this.program = program;
    form = new StandardForm(program);
    tableau = new Tableau(form, cancelled);
    steps = new TableauSteps(working, form, tableau, open);
    for (int column = 0; column < tableau.columnCount(); column++) {
      open.set(column, !form.columns().get(column).artificial());
    }
  }

  Solution solve() {
    steps.standardForm(context.ranks().forRows(), context.ranks().forObjectives());
    Optional<Solution> ended = Optional.empty();
    if (open.cardinality() < tableau.columnCount()) {
      ended = phaseOne();
    }
    return ended.orElseGet(this::phaseTwo);
  }

  /** Returns the result, if there is no feasible basis to go on from. */
  private Optional<Solution> phaseOne() {
    Pricing pricing = Pricing.ofArtificials(form);
    Move last = optimize(pricing, null);
    if (!last.isOptimal()) {
      return Optional.of(last.isPivot() ? stopped() : failed("phase 1 has no optimum"));
    }
    int[] stuck = IntStream.range(0, tableau.rowCount()).filter(this::isArtificial).toArray();
    if (Arrays.stream(stuck).anyMatch(row -> tableau.value(row) > 0)) {
      return Optional.of(infeasible(form.perProgramRow(pricing.multipliers(prices))));
    }
    for (int row : stuck) {
      driveOut(row);
    }
    return Optional.empty();
  }

  private boolean isArtificial(int row) {
    return form.columns().get(tableau.basic(row)).artificial();
  }

  /** An artificial column that is basic at zero could grow again, unless its row is all zeros. */
  private void driveOut(int row) {
    int largest = Move.NO_COLUMN;
    double size = 0;
    for (int column = open.nextSetBit(0); column >= 0; column = open.nextSetBit(column + 1)) {
      if (Math.abs(tableau.entry(row, column)) > size) {
        largest = column;
        size = Math.abs(tableau.entry(row, column));
      }
    }
    steps.driveOut(row, largest);
    if (largest != Move.NO_COLUMN) {
      tableau.pivot(row, largest);
    }
  }

  private Solution phaseTwo() {
    double[] duals = new double[program.linear().rowCount()];
    List<Objective> objectives = context.model().objectives();
    for (int index = 0; index < objectives.size(); index++) {
      Pricing pricing = Pricing.of(form, objectives.get(index), context.ranks().forObjectives());
      Move last = optimize(pricing, objectives.get(index));
      if (!last.isOptimal()) {
        return last.isPivot()
            ? stopped()
            : unbounded(program.objectives().get(index), last.column());
      }
      if (index == 0) {
        duals = form.perProgramRow(pricing.multipliers(prices));
      }
      // A later objective may use only the columns that cost this one nothing.
      for (int column = 0; column < prices.size(); column++) {
        open.set(column, open.get(column) && prices.get(column).rank() == 0);
      }
    }
    double[] plan = form.plan(tableau.values());
    Answer answer = Answer.optimal(program.linear().objectiveAt(plan), plan, duals);
    return checked(
        program,
        answer,
        CrispPlan.withSlopes(context, new RankedReading(context))
            .of(program, CheckedAnswer.optimal(plan, duals)));
  }

  /** Pivots until the optimum, a ray or a limit, and returns the move that was not made. */
  private Move optimize(Pricing pricing, @Nullable Objective objective) {
    // Bland's rule takes over once a basis comes round again, until the objective next improves.
    Set<BitSet> sinceProgress = new HashSet<>();
    boolean cycling = false;
    while (true) {
      cycling |= !sinceProgress.add(tableau.basis());
      prices = pricing.prices(tableau);
      Move move = Move.choose(tableau, pricing, prices, open, cycling);
      steps.tableau(pricing, objective, prices, move);
      if (!move.isPivot() || context.solver().timeIsUp() || ++pivots > MOST_PIVOTS) {
        return move;
      }
      if (tableau.value(move.row()) > 0) {
        sinceProgress.clear();
        cycling = false;
      }
      tableau.pivot(move.row(), move.column());
    }
  }

  private Solution infeasible(double[] multipliers) {
    List<String> conflict =
        IntStream.range(0, multipliers.length)
            .filter(row -> multipliers[row] != 0)
            .mapToObj(program::rowName)
            .toList();
    Solution result =
        Solution.of(Status.INFEASIBLE)
            .reason("phase 1 cannot bring the artificial columns down to 0")
            .conflict(Conflict.among(conflict));
    return checked(program, Answer.infeasible(multipliers), result);
  }

  private Solution unbounded(CrispObjective goal, int column) {
    Answer answer =
        Answer.unbounded(form.plan(tableau.values()), form.direction(tableau.edge(column)));
    String name = form.columns().get(column).name();
    Solution result =
        Solution.of(Status.UNBOUNDED)
            .reason(goal.name() + " improves without end as " + name + " grows");
    return checked(program.withObjectives(List.of(goal)), answer, result);
  }

  private Solution stopped() {
    return context.solver().timeIsUp()
        ? Solution.of(context.solver().stopped())
        : Solution.of(Status.LIMIT)
            .reason("fuzzy-simplex stops after " + MOST_PIVOTS + " pivots; use the method ranking");
  }

  private static Solution checked(CrispProgram asked, Answer answer, Solution result) {
    return AnswerChecker.fault(asked.linear(), answer).map(TwoPhases::failed).orElse(result);
  }

  private static Solution failed(String fault) {
    return Solution.of(Status.FAILED)
        .reason(
            "the last tableau is wrong ("
                + fault
                + "), by rounding or a ranking that is not linear; use the method ranking");
  }
}
