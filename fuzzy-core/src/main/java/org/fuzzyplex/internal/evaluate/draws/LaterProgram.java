package org.fuzzyplex.internal.evaluate.draws;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.draws.DrawnSum;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

/**
 * The program that a draw leaves for some open variables: those that rows link to one another.
 * Products that share no row are thus decided apart, and each has few bases. It is a minimum.
 */
final class LaterProgram {
  /** A number of the program that changes from draw to draw. A cost has the row −1. */
  record Varying(int row, int column, DrawnSum value) {}

  /** The model's index of each column. */
  final int[] variables;

  final List<DrawnRow> rows = new ArrayList<>();
  final List<Varying> varyingCosts = new ArrayList<>();
  final List<Varying> varyingEntries = new ArrayList<>();

  /** The program without the varying numbers, and with its rows at the mean data. */
  final LinearProgram fixed;

  private final BitSet uncertainRows = new BitSet();
  private final LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);

  /** Returns the programs of a plan's open variables. Without costs, any plan of theirs will do. */
  static List<LaterProgram> allOf(FixedPlan plan, boolean withCosts) {
    FuzzyModel model = plan.model();
    if (plan.open().isEmpty()) {
      return List.of();
    }
    int[] parent = IntStream.range(0, model.variables().size()).toArray();
    int[] memberOfRow = new int[model.constraints().size()];
    for (int row = 0; row < memberOfRow.length; row++) {
      Expression terms = model.constraints().get(row).terms();
      int[] open = plan.openTerms(terms).map(terms::variable).toArray();
      memberOfRow[row] = open.length == 0 ? -1 : open[0];
      for (int variable : open) {
        parent[root(parent, variable)] = root(parent, open[0]);
      }
    }
    Map<Integer, List<Integer>> variables = new LinkedHashMap<>();
    Map<Integer, List<Integer>> rows = new LinkedHashMap<>();
    plan.open().stream()
        .forEach(variable -> group(variables, root(parent, variable)).add(variable));
    IntStream.range(0, memberOfRow.length)
        .filter(row -> memberOfRow[row] >= 0)
        .forEach(row -> group(rows, root(parent, memberOfRow[row])).add(row));

    DrawnSum[] costs = withCosts ? costs(plan) : new DrawnSum[parent.length];
    int[] columnOf = new int[parent.length];
    List<LaterProgram> programs = new ArrayList<>();
    variables.forEach(
        (root, members) ->
            programs.add(new LaterProgram(plan, members, group(rows, root), costs, columnOf)));
    return programs;
  }

  private static int root(int[] parent, int variable) {
    int root = variable;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private static List<Integer> group(Map<Integer, List<Integer>> groups, int root) {
    return groups.computeIfAbsent(root, unused -> new ArrayList<>());
  }

  private static DrawnSum[] costs(FixedPlan plan) {
    DrawnSum[] costs = new DrawnSum[plan.values().length];
    if (!plan.model().objectives().isEmpty()) {
      Objective goal = plan.model().objectives().get(0);
      Expression terms = goal.expression();
      int row = DrawnSum.rowOfObjective(0);
      plan.openTerms(terms)
          .forEach(
              term ->
                  costs[terms.variable(term)] =
                      new DrawnSum().add(terms.quantity(term), row, term, goal.sense().sign()));
    }
    return costs;
  }

  private LaterProgram(
      FixedPlan plan,
      List<Integer> members,
      List<Integer> indices,
      DrawnSum[] costs,
      int[] columnOf) {
    variables = members.stream().mapToInt(Integer::intValue).toArray();
    for (int index : variables) {
      Variable variable = plan.model().variables().get(index);
      DrawnSum cost = costs[index];
      double crispCost = cost == null || cost.size() > 0 ? 0 : cost.mean();
      columnOf[index] =
          variable.kind() == Variable.Kind.INTEGER
              ? builder.addIntegerColumn(crispCost, variable.lower(), variable.upper())
              : builder.addColumn(crispCost, variable.lower(), variable.upper());
      if (cost != null && cost.size() > 0) {
        varyingCosts.add(new Varying(-1, columnOf[index], cost));
      }
    }
    indices.forEach(index -> addRow(plan, index, columnOf));
    fixed = builder.build();
  }

  private void addRow(FixedPlan plan, int index, int[] columnOf) {
    DrawnRow drawn = DrawnRow.of(plan, index);
    rows.add(drawn);
    int row = builder.addRow(drawn.meanRoom(-1), drawn.meanRoom(1));
    Expression terms = plan.model().constraints().get(index).terms();
    uncertainRows.set(row, drawn.size() > 0 || !terms.isCrisp());
    for (int term : plan.openTerms(terms).toArray()) {
      int column = columnOf[terms.variable(term)];
      if (terms.coefficient(term).isCrisp()) {
        builder.addEntry(row, column, terms.coefficient(term).a());
      } else {
        varyingEntries.add(new Varying(row, column, DrawnSum.coefficient(terms, index, term)));
      }
    }
  }

  /** Returns whether any number of a row changes from draw to draw. */
  boolean isUncertain(int row) {
    return uncertainRows.get(row);
  }

  /** Returns the work of one draw at worst, in units of drawing one number. */
  long work() {
    long size =
        (long) variables.length + rows.size() + fixed.matrix().entryCount() + varyingEntries.size();
    long drawn = rows.stream().mapToLong(DrawnRow::size).sum();
    return drawn + (fixed.hasIntegers() ? 100_000 + 1_000 * size : 10 * size);
  }
}
