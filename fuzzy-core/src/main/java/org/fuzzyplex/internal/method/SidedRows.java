package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fuzzyplex.internal.engine.CrispPlan;
import org.fuzzyplex.internal.engine.CrispProgram;
import org.fuzzyplex.internal.engine.Goal;
import org.fuzzyplex.internal.engine.Outcome;
import org.fuzzyplex.internal.engine.RankedProgram;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * The rewrite that takes each side of each row at a {@link Reading}:
 *
 * <pre>Σ ãⱼxⱼ ≤ b̃  becomes  Σ small(ãⱼ)xⱼ ≤ large(b̃), and "≥" is its mirror image</pre>
 *
 * <p>A row with two sides and fuzzy coefficients becomes two rows. For a variable of either sign
 * the term is small·x where x ≥ 0 and large·x elsewhere. If small ≥ large that is convex, and
 * equals small·x + (small − large)·n with a new column n ≥ max(0, −x). Otherwise it is refused.
 */
final class SidedRows {
  private final Run run;
  private final boolean crispMatrix;

  /** The column n of each variable that has one, in the latest program. */
  private final Map<Integer, Integer> negativeParts = new TreeMap<>();

  private @Nullable CrispProgram latest;

  SidedRows(Run run) {
    this.run = run;
    crispMatrix = run.model().constraints().stream().allMatch(row -> row.terms().isCrisp());
    run.readsRowsByCuts();
  }

  /** Returns the program with its equalities ranked. */
  CrispProgram withRankedEqualities(Reading inequalities, List<Goal> goals) {
    return build(inequalities, null, goals);
  }

  /** Returns the program with each equality read as two inequalities. */
  CrispProgram program(Reading inequalities, Reading equalities, List<Goal> goals) {
    latest =
        crispMatrix && latest != null
            ? rebound(latest, inequalities, equalities).withGoals(goals)
            : build(inequalities, equalities, goals);
    return latest;
  }

  /** Returns the outcome of the latest program as a result. */
  ResultBuilder report(CrispProgram program, Outcome outcome) {
    if (!outcome.hasValues() || negativeParts.isEmpty()) {
      return CrispPlan.report(run, program, outcome);
    }
    // Where its rows have slack, n can be larger than it needs to be and overstate their activity.
    double[] values = outcome.values().clone();
    negativeParts.forEach((variable, part) -> values[part] = Math.max(0, -values[variable]));
    return CrispPlan.report(run, program, outcome.withValues(values));
  }

  private CrispProgram build(Reading inequalities, @Nullable Reading equalities, List<Goal> goals) {
    negativeParts.clear();
    CrispProgram.Builder builder = CrispProgram.overVariablesOf(run.model());
    for (int index = 0; index < run.model().constraints().size(); index++) {
      boolean equality = run.model().constraints().get(index).relation() == Relation.EQUAL;
      Reading reading = equality ? equalities : inequalities;
      if (reading == null) {
        RankedProgram.addRow(run, builder, index);
      } else {
        addRow(builder, index, reading);
      }
    }
    return builder.build(goals);
  }

  /** With a crisp matrix, row i is the model's row i at every reading and only its bounds move. */
  private CrispProgram rebound(CrispProgram program, Reading inequalities, Reading equalities) {
    List<Constraint> rows = run.model().constraints();
    double[] lower = new double[rows.size()];
    double[] upper = new double[rows.size()];
    for (int index = 0; index < lower.length; index++) {
      Constraint row = rows.get(index);
      Reading reading = row.relation() == Relation.EQUAL ? equalities : inequalities;
      lower[index] = lower(row, reading);
      upper[index] = upper(row, reading);
    }
    return program.withRowBounds(lower, upper);
  }

  private void addRow(CrispProgram.Builder builder, int index, Reading reading) {
    Constraint row = run.model().constraints().get(index);
    double lower = lower(row, reading);
    double upper = upper(row, reading);
    if (row.lower().isPresent() && row.upper().isPresent() && !row.terms().isCrisp()) {
      int below = builder.addRow(row.name() + ".lower", index, lower, Double.POSITIVE_INFINITY);
      addTerms(builder, below, row, reading.mirrored(), -1);
      int above = builder.addRow(row.name() + ".upper", index, Double.NEGATIVE_INFINITY, upper);
      addTerms(builder, above, row, reading, 1);
    } else if (row.upper().isPresent()) {
      addTerms(builder, builder.addRow(row.name(), index, lower, upper), row, reading, 1);
    } else {
      int below = builder.addRow(row.name(), index, lower, upper);
      addTerms(builder, below, row, reading.mirrored(), -1);
    }
  }

  /** Adds a row's terms to a crisp row whose direction is 1 for "≤" and −1 for "≥". */
  private void addTerms(
      CrispProgram.Builder builder, int crisp, Constraint row, Reading reading, int direction) {
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      int column = terms.variable(term);
      Variable variable = run.model().variables().get(column);
      FuzzyNumber number = terms.coefficient(term);
      double coefficient = reading.coefficient(number, variable);
      builder.addEntry(crisp, column, coefficient);
      if (Reading.changesSign(variable) && !number.isCrisp()) {
        double kink = coefficient - reading.large().applyAsDouble(number);
        if (direction * kink < 0) {
          throw Reading.signRefusal(run.method(), variable, row.name());
        }
        builder.addEntry(crisp, negativePart(builder, column), kink);
      }
    }
  }

  private int negativePart(CrispProgram.Builder builder, int variable) {
    Integer known = negativeParts.get(variable);
    if (known != null) {
      return known;
    }
    String name = run.model().variables().get(variable).name() + ".negative";
    int part = builder.addColumn(name, 0, Double.POSITIVE_INFINITY, false);
    int link = builder.addRow(name, CrispProgram.NO_OWNER, 0, Double.POSITIVE_INFINITY);
    builder.addEntry(link, variable, 1);
    builder.addEntry(link, part, 1);
    negativeParts.put(variable, part);
    return part;
  }

  private static double lower(Constraint row, Reading reading) {
    return row.lower().isEmpty()
        ? Double.NEGATIVE_INFINITY
        : reading.small().applyAsDouble(row.lower().get());
  }

  private static double upper(Constraint row, Reading reading) {
    return row.upper().isEmpty()
        ? Double.POSITIVE_INFINITY
        : reading.large().applyAsDouble(row.upper().get());
  }
}
