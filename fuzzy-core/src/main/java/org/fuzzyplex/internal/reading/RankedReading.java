package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * The reading that replaces the numbers of every fuzzy row and objective by their ranks:
 *
 * <pre>Σ ãⱼxⱼ ≤ b̃  becomes  Σ R(ãⱼ)xⱼ ≤ R(b̃)</pre>
 *
 * <p>An entry is ranked on the side where it is written, and only then moved across, since R(−A)
 * need not be −R(A). A row or an objective whose numbers are all crisp is not ranked: it says
 * exactly what is meant, and a ranking with R(k) ≠ k would only distort it.
 */
public final class RankedReading implements CrispReading {
  private final CrispProgram ranked;

  /** Ranks the model. */
  public RankedReading(SolveContext context) {
    ranked = of(context);
  }

  @Override
  public CrispProgram at(double level) {
    return ranked;
  }

  @Override
  public Optional<Predicate<Constraint>> rankedRows() {
    return Optional.of(row -> true);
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
      objectives.add(objective(context, objective));
    }
    return objectives;
  }

  /** Returns an objective with its costs and its constant ranked. */
  public static CrispObjective objective(SolveContext context, Objective objective) {
    Ranker ranker = context.ranks().forObjectives();
    List<Variable> variables = context.model().variables();
    Expression terms = objective.expression();
    boolean crisp = terms.isCrisp();
    double[] costs = new double[variables.size()];
    for (int term = 0; term < terms.size(); term++) {
      int column = terms.variable(term);
      costs[column] =
          crisp
              ? terms.coefficient(term).a()
              : ranker.coefficient(terms, term, variables.get(column), objective.name());
    }
    double constant =
        crisp
            ? terms.constant().a()
            : ranker.entry(terms.constantQuantity(), "the constant", objective.name());
    return new CrispObjective(objective.name(), objective.sense(), costs, constant);
  }

  /** Appends one of the model's rows, ranked. */
  static void addRow(SolveContext context, CrispProgram.Builder builder, int index) {
    Constraint row = context.model().constraints().get(index);
    Ranker ranker = context.ranks().forRows();
    if (!Ranker.isRanked(row)) {
      addCrispRow(builder, row, index);
      return;
    }
    String name = row.name();
    double moved = ranker.entry(row.left().constantQuantity(), "the constant", name);
    double right = ranker.entry(row.right().constantQuantity(), "the right side", name) - moved;
    double lower = row.lower().isPresent() ? right : Double.NEGATIVE_INFINITY;
    if (row.floorQuantity().isPresent()) {
      lower = ranker.entry(row.floorQuantity().get(), "the lower end", name) - moved;
    }
    int crisp =
        builder.addRow(
            name, index, lower, row.upper().isPresent() ? right : Double.POSITIVE_INFINITY);
    boolean inGrid = context.model().grid().isPresent();
    for (int sign = 1; sign >= -1; sign -= 2) {
      Expression side = sign > 0 ? row.left() : row.right();
      for (int term = 0; term < side.size(); term++) {
        Variable variable = context.model().variables().get(side.variable(term));
        FuzzyNumber number = side.coefficient(term);
        // The ones of a grid say which routes a row adds up, and are no data.
        double rank =
            inGrid && number.isCrisp()
                ? number.a()
                : ranker.coefficient(side, term, variable, name);
        builder.addEntry(crisp, side.variable(term), sign * rank);
      }
    }
  }

  private static void addCrispRow(CrispProgram.Builder builder, Constraint row, int index) {
    double lower = row.lower().isPresent() ? row.lower().get().a() : Double.NEGATIVE_INFINITY;
    double upper = row.upper().isPresent() ? row.upper().get().a() : Double.POSITIVE_INFINITY;
    builder.addTerms(builder.addRow(row.name(), index, lower, upper), row.terms());
  }
}
