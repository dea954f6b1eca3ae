package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.Product;

/**
 * The rewrite of a model with fuzzy variables into crisp {@link PointColumns} and rows, which all
 * such methods share. An equation holds point by point, and an inequality as its {@link
 * InequalityRule} reads it. The sides stay as written, because à − à is not zero.
 *
 * <p>Of an inequality that is read in order, only the first criterion is bound here. The rows of
 * the others are free, for {@link OrderedRowSearch} to bind.
 */
final class FuzzyVariableRewrite {
  /** A row with nothing fuzzy in it means the same under every reading. */
  private static final InequalityRule PLAIN = InequalityRule.byAll(List.of(Measure.MODE));

  private final PointColumns columns;
  private final List<FuzzyForm> objectives = new ArrayList<>();
  private final List<FuzzyRow> comparisons = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private int rowCount;

  FuzzyVariableRewrite(
      SolveContext context, PointColumns columns, Product product, InequalityRule reading) {
    this.columns = columns;
    context.ranks().noteRowsReadByCuts();
    context.ranks().noteObjectivesReadByCuts();
    rowCount = columns.count() - context.model().variables().size();
    ProductExpansion expansion = new ProductExpansion(context, columns, product);
    for (Objective objective : context.model().objectives()) {
      objectives.add(expansion.of(objective.expression(), objective.name()));
    }
    InequalityRule pointwise = InequalityRule.byAll(columns.pointsOfShape());
    List<Constraint> rows = context.model().constraints();
    for (int owner = 0; owner < rows.size(); owner++) {
      Constraint row = rows.get(owner);
      FuzzyForm left = expansion.of(row.left(), row.name());
      FuzzyForm right = expansion.of(row.right(), row.name());
      if (row.floor().isPresent()) {
        FuzzyForm floor = expansion.of(row.floor().get(), row.name());
        add(row.name() + ".floor", owner, left, Relation.AT_LEAST, floor, reading);
        add(row.name(), owner, left, Relation.AT_MOST, right, reading);
      } else {
        boolean equation = row.relation() == Relation.EQUAL;
        add(row.name(), owner, left, row.relation(), right, equation ? pointwise : reading);
      }
    }
  }

  PointColumns columns() {
    return columns;
  }

  /** Returns the model's objectives, the most important first. */
  List<FuzzyForm> objectives() {
    return objectives;
  }

  /** Returns the model's rows in their order, a range as two. */
  List<FuzzyRow> comparisons() {
    return comparisons;
  }

  /** Returns the inequalities that the crisp program only relaxes. */
  List<FuzzyRow> orderedComparisons() {
    return comparisons.stream().filter(each -> each.reading().inOrder()).toList();
  }

  CrispProgram program(List<CrispObjective> goals) {
    CrispProgram.Builder builder = columns.program();
    for (int index = 0; index < comparisons.size(); index++) {
      FuzzyRow comparison = comparisons.get(index);
      for (int criterion = 0; criterion < comparison.criterionCount(); criterion++) {
        addRow(builder, names.get(index), comparison, criterion);
      }
    }
    return builder.build(goals);
  }

  private void add(
      String name,
      int owner,
      FuzzyForm left,
      Relation relation,
      FuzzyForm right,
      InequalityRule reading) {
    InequalityRule used = left.crisp() && right.crisp() ? PLAIN : reading;
    comparisons.add(new FuzzyRow(owner, left, relation, right, used, rowCount));
    names.add(name);
    rowCount += used.criteria().size();
  }

  private static void addRow(
      CrispProgram.Builder builder, String name, FuzzyRow comparison, int criterion) {
    boolean equation = comparison.relation() == Relation.EQUAL;
    boolean bound = criterion == 0 || !comparison.reading().inOrder();
    boolean atLeast = comparison.direction(criterion) > 0;
    double tie = comparison.tie(criterion);
    Measure measure = comparison.measure(criterion);
    int row =
        builder.addRow(
            comparison.criterionCount() == 1 ? name : name + "." + measure.name(),
            comparison.owner(),
            equation || (bound && atLeast) ? tie : Double.NEGATIVE_INFINITY,
            equation || (bound && !atLeast) ? tie : Double.POSITIVE_INFINITY);
    LinearForm excess = measure.of(comparison.left()).minus(measure.of(comparison.right()));
    for (int term = 0; term < excess.size(); term++) {
      builder.addEntry(row, excess.column(term), excess.weight(term));
    }
  }
}
