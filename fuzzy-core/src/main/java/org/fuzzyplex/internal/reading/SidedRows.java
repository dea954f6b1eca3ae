package org.fuzzyplex.internal.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.draws.RiskRelation;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Reads each side of each row at some {@link SideValues}:
 *
 * <pre>Σ ãⱼxⱼ ≤ b̃  becomes  Σ small(ãⱼ)xⱼ ≤ large(b̃), and "≥" is its mirror image</pre>
 *
 * <p>A row with two sides and fuzzy coefficients becomes two rows, each a {@link RowSide}.
 */
public final class SidedRows {
  private final SolveContext context;
  private final boolean crispMatrix;

  /** The column n ≥ max(0, −x) of each variable that has one, in the latest program. */
  private final Map<Integer, Integer> negativeParts = new HashMap<>();

  private @Nullable CrispProgram latest;

  /** Takes the model to read. */
  public SidedRows(SolveContext context) {
    this.context = context;
    crispMatrix = context.model().constraints().stream().allMatch(row -> row.terms().isCrisp());
    context.ranks().noteRowsReadByCuts();
  }

  /** Warns that the level changes nothing if no row has a fuzzy number. */
  static void warnIfAllCrisp(SolveContext context) {
    if (context.model().constraints().stream().noneMatch(Ranker::isRanked)) {
      context
          .warnings()
          .unused(
              "no row is fuzzy, so " + context.method() + " finds the same plans at every level");
    }
  }

  /** Returns the program with each equality read as two inequalities. */
  public CrispProgram read(
      SideValues inequalities, SideValues equalities, List<CrispObjective> objectives) {
    latest =
        crispMatrix && latest != null
            ? rebound(latest, inequalities, equalities).withObjectives(objectives)
            : build(inequalities, equalities, null).build(objectives);
    return latest;
  }

  /** Returns the rows with the equalities ranked, and each inequality guarded by any budget. */
  CrispProgram.Builder withRankedEqualities(
      SideValues inequalities, @Nullable DeviationBudget budget) {
    return build(inequalities, null, budget);
  }

  private CrispProgram.Builder build(
      SideValues inequalities, @Nullable SideValues equalities, @Nullable DeviationBudget budget) {
    negativeParts.clear();
    CrispProgram.Builder builder = CrispProgram.overVariablesOf(context.model());
    for (int index = 0; index < context.model().constraints().size(); index++) {
      Constraint row = context.model().constraints().get(index);
      SideValues sides = row.relation() == Relation.EQUAL ? equalities : inequalities;
      Relation atRisk =
          equalities == null ? RiskRelation.of(context.model(), index) : row.relation();
      if (atRisk != row.relation()) {
        addGridRow(builder, index, atRisk, budget == null ? inequalities : budget.forOneNumber());
      } else if (sides == null) {
        RankedReading.addRow(context, builder, index);
      } else if (budget == null ? row.terms().isCrisp() : !Ranker.isRanked(row)) {
        builder.addTerms(
            builder.addRow(row.name(), index, lower(row, sides), upper(row, sides)), row.terms());
      } else {
        addSides(builder, index, sides, budget);
      }
    }
    return builder;
  }

  /**
   * Guards a supply as "at most" and a demand as "at least". An equality stays one, at the guarded
   * amount, so that a route that is free or pays ships no more.
   */
  private void addGridRow(
      CrispProgram.Builder builder, int index, Relation atRisk, SideValues sides) {
    Constraint row = context.model().constraints().get(index);
    boolean atMost = atRisk == Relation.AT_MOST;
    double amount =
        (atMost ? sides.large() : sides.small()).applyAsDouble(RiskRelation.side(row, 1));
    boolean exact = row.relation() == Relation.EQUAL;
    double lower = atMost && !exact ? Double.NEGATIVE_INFINITY : amount;
    double upper = atMost || exact ? amount : Double.POSITIVE_INFINITY;
    builder.addTerms(builder.addRow(row.name(), index, lower, upper), row.terms());
  }

  private void addSides(
      CrispProgram.Builder builder, int index, SideValues sides, @Nullable DeviationBudget budget) {
    Constraint row = context.model().constraints().get(index);
    boolean twoSided = row.lower().isPresent() && row.upper().isPresent();
    for (int direction = -1; direction <= 1; direction += 2) {
      if ((direction > 0 ? row.upper() : row.lower()).isPresent()) {
        String name = row.name() + (!twoSided ? "" : direction > 0 ? ".upper" : ".lower");
        int crisp =
            new RowSide(context, row, sides, direction)
                .addTo(builder, name, index, variable -> negativePart(builder, variable));
        if (budget != null) {
          budget.addTo(builder, crisp, name, row, direction);
        }
      }
    }
  }

  /** With a crisp matrix, row i is the model's row i at every reading and only its bounds move. */
  private CrispProgram rebound(
      CrispProgram program, SideValues inequalities, SideValues equalities) {
    List<Constraint> rows = context.model().constraints();
    double[] lower = new double[rows.size()];
    double[] upper = new double[rows.size()];
    for (int index = 0; index < lower.length; index++) {
      Constraint row = rows.get(index);
      SideValues sides = row.relation() == Relation.EQUAL ? equalities : inequalities;
      lower[index] = lower(row, sides);
      upper[index] = upper(row, sides);
    }
    return program.withRowBounds(lower, upper);
  }

  private int negativePart(CrispProgram.Builder builder, int variable) {
    return negativeParts.computeIfAbsent(
        variable,
        unused -> {
          String name = context.model().variables().get(variable).name() + ".negative";
          int part = builder.addColumn(name, 0, Double.POSITIVE_INFINITY, false);
          int link = builder.addRow(name, CrispProgram.NO_OWNER, 0, Double.POSITIVE_INFINITY);
          builder.addEntry(link, variable, 1);
          builder.addEntry(link, part, 1);
          return part;
        });
  }

  private static double lower(Constraint row, SideValues sides) {
    return row.lowerQuantity().map(sides.small()::applyAsDouble).orElse(Double.NEGATIVE_INFINITY);
  }

  private static double upper(Constraint row, SideValues sides) {
    return row.upperQuantity().map(sides.large()::applyAsDouble).orElse(Double.POSITIVE_INFINITY);
  }
}
