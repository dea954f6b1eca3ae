package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.rank.Ranker;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.CrispPlan;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;

/**
 * The reading that replaces the numbers of every fuzzy row and objective by their ranks:
 *
 * <pre>Σ ãⱼxⱼ ≤ b̃  becomes  Σ R(ãⱼ)xⱼ ≤ R(b̃)</pre>
 *
 * <p>A row keeps its direction and is never negated, since R(−A) need not be −R(A).
 */
public final class RankedReading implements Reading {
  private final CrispModel ranked;

  /** Ranks the model. */
  public RankedReading(SolveContext context) {
    ranked =
        new CrispModel(
            of(context), (program, outcome) -> CrispPlan.report(context, program, outcome));
  }

  @Override
  public CrispModel at(double level) {
    return ranked;
  }

  /** Returns the ranked model. Column j is variable j, and row i is the model's row i. */
  public static CrispProgram of(SolveContext context) {
    CrispProgram.Builder builder = CrispProgram.overVariablesOf(context.model());
    for (int row = 0; row < context.model().constraints().size(); row++) {
      addRow(context, builder, row);
    }
    return builder.build(objectives(context));
  }

  /** Returns the ranked objectives, the most important first. */
  public static List<CrispObjective> objectives(SolveContext context) {
    List<CrispObjective> objectives = new ArrayList<>();
    for (Objective objective : context.model().objectives()) {
      objectives.add(context.ranker().objective(objective));
    }
    return objectives;
  }

  /** Appends one of the model's rows, ranked. */
  static void addRow(SolveContext context, CrispProgram.Builder builder, int index) {
    Constraint row = context.model().constraints().get(index);
    Ranker ranker = context.rowRanker();
    if (!Ranker.isRanked(row)) {
      addCrispRow(builder, row, index);
      return;
    }
    ranker.noteMoves(row);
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

  private static void addCrispRow(CrispProgram.Builder builder, Constraint row, int index) {
    double lower = row.lower().isPresent() ? row.lower().get().a() : Double.NEGATIVE_INFINITY;
    double upper = row.upper().isPresent() ? row.upper().get().a() : Double.POSITIVE_INFINITY;
    int crisp = builder.addRow(row.name(), index, lower, upper);
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      builder.addEntry(crisp, terms.variable(term), terms.coefficient(term).a());
    }
  }
}
