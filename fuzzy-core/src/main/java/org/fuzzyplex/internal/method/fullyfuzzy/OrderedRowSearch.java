package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.fuzzyplex.internal.compromise.Priorities;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Optimises over inequalities that are read lexicographically, by branch and bound. It needs no
 * binary variable and no big-M, so it runs on any backend and its answer scales with the data.
 *
 * <p>Such a row holds when a criterion holds strictly and all before it tie, or when all tie. The
 * search binds only each row's first criterion. Where the optimum then ties in that one and breaks
 * a later one, it splits into two {@link Branch}es: the criterion ties and the next is bound, or it
 * holds by a margin, which is a share of the row's size. Rows with room to spare are never split.
 *
 * <p>The best value may be one that plans only approach. The result is then as near as the margin
 * allows, with a warning. Which rows keep a margin is not searched to the end, since that takes
 * exponential time and only moves the result by an amount of the margin's own order.
 */
final class OrderedRowSearch {
  /**
   * A loss of up to this many margins, as a share of an objective's size, is put down to margins.
   */
  private static final double MARGINS_OF_LOSS = 100;

  /** A margin that drowns in the backend's tolerance is tried this often, ten times wider each. */
  private static final int WIDENINGS = 8;

  /** A node to explore or, given a row, its part in which that row is strict, not yet solved. */
  private record Task(Node node, int strictRow) {}

  private final SolveContext context;
  private final CrispProgram program;
  private final List<FuzzyRow> rows;
  private final double margin;
  private final BranchingRule splitting;
  private final Deque<Task> tasks = new ArrayDeque<>();

  /** The infeasible branches, for as long as no plan is known. */
  private final List<CheckedAnswer> deadEnds = new ArrayList<>();

  private @Nullable Node best;
  private @Nullable CheckedAnswer infeasible;
  private @Nullable CheckedAnswer halt;

  OrderedRowSearch(SolveContext context, CrispProgram program, List<FuzzyRow> rows, double margin) {
    this.context = context;
    this.program = program;
    this.rows = rows;
    this.margin = margin;
    splitting = new BranchingRule(rows, margin);
  }

  CheckedAnswer solve() {
    Node root = evaluate(new Branch(rows), null);
    if (root == null) {
      return Objects.requireNonNull(halt != null ? halt : infeasible);
    }
    push(root);
    for (int count = 1; halt == null && !tasks.isEmpty(); count++) {
      context.solver().progress("lexicographic rows: branch " + count);
      Task task = tasks.pop();
      if (!isPromising(task.node)) {
        continue;
      }
      if (task.strictRow == BranchingRule.NO_ROW) {
        explore(task.node);
      } else {
        push(strictPart(task.node, task.strictRow));
      }
    }
    return conclusion();
  }

  private void explore(Node node) {
    int row = splitting.rowFor(node);
    if (row == BranchingRule.NO_ROW) {
      best = node;
      return;
    }
    Node tying = evaluate(node.branch().tying(row), node);
    if (tying != null && tying.score().firstDifference(node.score()) > 0) {
      // The tie costs the first objective nothing, so the other part can wait, and is often pruned.
      tasks.push(new Task(node, row));
      push(tying);
    } else if (halt == null) {
      Node strict = strictPart(node, row);
      boolean strictFirst = strict != null && tying != null && strict.score().beats(tying.score());
      push(strictFirst ? tying : strict);
      push(strictFirst ? strict : tying);
    }
  }

  private void push(@Nullable Node node) {
    if (node != null) {
      tasks.push(new Task(node, BranchingRule.NO_ROW));
    }
  }

  private boolean isPromising(Node node) {
    if (best == null) {
      return true;
    }
    int objective = node.score().firstDifference(best.score());
    boolean bothApproach = node.marginCost() <= objective && best.marginCost() <= objective;
    return node.score().beats(best.score())
        && !(bothApproach && isMarginal(node.score(), best.score(), objective));
  }

  private boolean isMarginal(ObjectiveScore score, ObjectiveScore other, int objective) {
    return score.isWithin(MARGINS_OF_LOSS * margin, other, objective);
  }

  private @Nullable Node strictPart(Node parent, int index) {
    FuzzyRow row = rows.get(index);
    double width = splitting.marginFor(parent, index);
    for (int attempt = 0; attempt < WIDENINGS; attempt++, width *= 10) {
      Node node = evaluate(parent.branch().strict(index, width), parent);
      if (node == null
          || row.room(node.branch().criterion(index), node.plan().values()) > width / 2) {
        return node;
      }
    }
    String cause = "the solver is not precise enough to hold " + name(row) + " strictly";
    halt = CheckedAnswer.without(Status.FAILED, cause + "; raise the option margin");
    return null;
  }

  /** Returns null for a branch that is infeasible or plainly no better, and when halted. */
  private @Nullable Node evaluate(Branch branch, @Nullable Node parent) {
    CrispProgram bounded = branch.applyTo(program);
    List<CrispObjective> objectives = program.objectives();
    CheckedAnswer first = context.solver().solve(bounded, parent == null ? null : parent.plan());
    if (first.status() == Status.INFEASIBLE) {
      infeasible = first;
      if (best == null) {
        deadEnds.add(first);
      }
      return null;
    }
    if (first.isOptimal()
        && best != null
        && best.score()
            .beats(
                new ObjectiveScore(
                    objectives, first.values(), Math.min(1, objectives.size()), false))) {
      return null;
    }
    CheckedAnswer outcome = Priorities.finish(context.solver(), bounded, first);
    CheckedAnswer plan = outcome;
    int reached = objectives.size();
    while (plan.status() == Status.UNBOUNDED && reached > 0) {
      reached = first.isOptimal() ? reached - 1 : 0;
      CrispProgram fewer = bounded.withObjectives(objectives.subList(0, reached));
      plan =
          reached == 0
              ? context.solver().solve(fewer, null)
              : Priorities.finish(context.solver(), fewer, first);
    }
    if (!plan.isOptimal()) {
      // A plan found before a limit need not meet the rows that are only relaxed.
      halt = plan.status() == Status.LIMIT ? context.solver().stopped() : plan;
      return null;
    }
    ObjectiveScore score =
        new ObjectiveScore(objectives, plan.values(), reached, reached < objectives.size());
    int cost =
        onTheirMargin(branch, plan).isEmpty() ? ObjectiveScore.NONE : marginCost(score, parent);
    return new Node(branch, first, outcome, plan, score, cost);
  }

  private int marginCost(ObjectiveScore score, @Nullable Node parent) {
    if (parent == null) {
      return ObjectiveScore.NONE;
    }
    int objective = score.firstDifference(parent.score());
    if (objective == ObjectiveScore.NONE || objective > parent.marginCost()) {
      return parent.marginCost();
    }
    return isMarginal(score, parent.score(), objective) ? objective : ObjectiveScore.NONE;
  }

  private CheckedAnswer conclusion() {
    if (halt != null) {
      return best != null && best.outcome().isOptimal() ? halt.orIncumbent(best.plan()) : halt;
    }
    if (best == null) {
      String reason = "no plan meets the inequalities in their lexicographic order";
      if (deadEnds.size() == 1) {
        return deadEnds.get(0).because(reason);
      }
      Set<String> conflict = new TreeSet<>();
      deadEnds.forEach(end -> conflict.addAll(end.conflict().members().rows()));
      return CheckedAnswer.without(
          Status.INFEASIBLE,
          conflict.isEmpty() ? reason : reason + "; the conflict is among " + listed(conflict));
    }
    Set<String> leaning = onTheirMargin(best.branch(), best.plan());
    if (best.outcome().isOptimal() && !leaning.isEmpty()) {
      context
          .warnings()
          .aboutPlan(
              ("a tie would break %s in a later criterion, so this plan stays strictly inside, by"
                      + " %s of the row's size (option margin); plans nearer to the tie may be"
                      + " slightly better")
                  .formatted(listed(leaning), Rounding.text(margin)));
    }
    // At a limit, one branch's bound says nothing of those that are still open.
    CheckedAnswer found = best.outcome().withoutDuals();
    return found.isOptimal() ? found : found.withBound(null);
  }

  /** Returns the rows whose margin is all the room that they have at a plan. */
  private Set<String> onTheirMargin(Branch branch, CheckedAnswer plan) {
    Set<String> names = new TreeSet<>();
    for (int index = 0; index < rows.size(); index++) {
      double kept = branch.margin(index);
      if (kept > 0 && rows.get(index).room(branch.criterion(index), plan.values()) < 1.5 * kept) {
        names.add(name(rows.get(index)));
      }
    }
    return names;
  }

  private static String listed(Set<String> names) {
    return Phrases.list(List.copyOf(names));
  }

  private String name(FuzzyRow row) {
    return context.model().constraints().get(row.owner()).name();
  }
}
