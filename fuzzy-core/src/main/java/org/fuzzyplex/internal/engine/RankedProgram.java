package org.fuzzyplex.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;

/**
 * The rewrite that replaces every number of a model with crisp variables by its rank:
 *
 * <pre>Σ ãⱼxⱼ ≤ b̃  becomes  Σ R(ãⱼ)xⱼ ≤ R(b̃)</pre>
 *
 * <p>A row keeps its direction and is never negated, since R(−A) need not be −R(A).
 */
public final class RankedProgram {
  private RankedProgram() {}

  /** Returns the ranked model. Column j is variable j, and row i is the model's row i. */
  public static CrispProgram of(Run run) {
    return rows(run).build(goals(run));
  }

  /** Returns the variables and the ranked rows, still without goals. */
  public static CrispProgram.Builder rows(Run run) {
    CrispProgram.Builder builder = CrispProgram.overVariablesOf(run.model());
    for (int row = 0; row < run.model().constraints().size(); row++) {
      addRow(run, builder, row);
    }
    return builder;
  }

  /** Returns the ranked objectives, the most important first. */
  public static List<Goal> goals(Run run) {
    List<Goal> goals = new ArrayList<>();
    for (Objective objective : run.model().objectives()) {
      goals.add(run.ranker().goal(objective));
    }
    return goals;
  }

  /** Appends one of the model's rows, ranked. */
  public static void addRow(Run run, CrispProgram.Builder builder, int index) {
    Constraint row = run.model().constraints().get(index);
    Ranker ranker = run.rowRanker();
    double upper = Double.POSITIVE_INFINITY;
    if (row.upper().isPresent()) {
      upper = ranker.entry(row.upper().get(), "the right side", row.name());
    }
    double lower = Double.NEGATIVE_INFINITY;
    if (row.relation() == Relation.EQUAL) {
      lower = upper;
    } else if (row.lower().isPresent()) {
      String what = row.relation() == Relation.RANGE ? "the lower end" : "the right side";
      lower = ranker.entry(row.lower().get(), what, row.name());
    }
    int crisp = builder.addRow(row.name(), index, lower, upper);
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      builder.addEntry(crisp, terms.variable(term), ranker.coefficient(terms, term, row.name()));
    }
  }
}
