package org.fuzzyplex.internal.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * Reads each side of each row at some {@link SideValues}:
 *
 * <pre>Σ ãⱼxⱼ ≤ b̃  becomes  Σ small(ãⱼ)xⱼ ≤ large(b̃), and "≥" is its mirror image</pre>
 *
 * <p>A row with two sides and fuzzy coefficients becomes two rows. For a variable of either sign
 * the term is small·x where x ≥ 0 and large·x elsewhere. If small ≥ large that is convex, and
 * equals small·x + (small − large)·n with a new column n ≥ max(0, −x). Otherwise it is refused.
 * {@link RowSide} does the same for a parameter whose weight has either sign.
 */
public final class SidedRows {
  private final SolveContext context;
  private final boolean crispMatrix;
  private final boolean netsParameters;

  /** The column n of each variable that has one, in the latest program. */
  private final Map<Integer, Integer> negativeParts = new HashMap<>();

  private @Nullable CrispProgram latest;

  /** Takes the model to read. Within a row, a parameter is one quantity wherever that is linear. */
  public SidedRows(SolveContext context) {
    this(context, true);
  }

  /** Returns rows in which every entry takes its own value, whatever parameters it shares. */
  public static SidedRows withIndependentEntries(SolveContext context) {
    return new SidedRows(context, false);
  }

  private SidedRows(SolveContext context, boolean netsParameters) {
    this.context = context;
    this.netsParameters = netsParameters;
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

  /** Returns the program with its equalities ranked. */
  public CrispProgram withRankedEqualities(
      SideValues inequalities, List<CrispObjective> objectives) {
    return build(inequalities, null, objectives);
  }

  /** Returns the program with each equality read as two inequalities. */
  public CrispProgram read(
      SideValues inequalities, SideValues equalities, List<CrispObjective> objectives) {
    latest =
        crispMatrix && latest != null
            ? rebound(latest, inequalities, equalities).withObjectives(objectives)
            : build(inequalities, equalities, objectives);
    return latest;
  }

  private CrispProgram build(
      SideValues inequalities, @Nullable SideValues equalities, List<CrispObjective> objectives) {
    negativeParts.clear();

    CrispProgram.Builder builder = CrispProgram.overVariablesOf(context.model());
    for (int index = 0; index < context.model().constraints().size(); index++) {
      boolean equality = context.model().constraints().get(index).relation() == Relation.EQUAL;
      SideValues sides = equality ? equalities : inequalities;
      if (sides == null) {
        RankedReading.addRow(context, builder, index);
      } else {
        addRow(builder, index, sides);
      }
    }
    return builder.build(objectives);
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

  private void addRow(CrispProgram.Builder builder, int index, SideValues sides) {
    Constraint row = context.model().constraints().get(index);
    boolean twoSided = row.lower().isPresent() && row.upper().isPresent();
    if (row.terms().isCrisp()) {
      int crisp = builder.addRow(row.name(), index, lower(row, sides), upper(row, sides));
      addTerms(builder, crisp, row, new RowSide(row, sides, 1));
      return;
    }
    if (row.lower().isPresent()) {
      String name = twoSided ? row.name() + ".lower" : row.name();
      addSide(builder, index, name, new RowSide(row, sides.mirrored(), -1));
    }
    if (row.upper().isPresent()) {
      addSide(
          builder,
          index,
          twoSided ? row.name() + ".upper" : row.name(),
          new RowSide(row, sides, 1));
    }
  }

  private void addSide(CrispProgram.Builder builder, int index, String name, RowSide side) {
    Constraint row = context.model().constraints().get(index);
    if (netsParameters && row.hasParameters()) {
      side.netParameters(context.model(), context.method());
    }
    int crisp =
        side.direction() > 0
            ? builder.addRow(name, index, Double.NEGATIVE_INFINITY, side.bound())
            : builder.addRow(name, index, side.bound(), Double.POSITIVE_INFINITY);
    addTerms(builder, crisp, row, side);
    for (RowSide.Netted part : side.netted()) {
      part.weight().addTo(builder, crisp, part.value());
      if (part.changesSign()) {
        builder.addEntry(crisp, negativePart(builder, name, part.weight()), part.kink());
      }
    }
  }

  private void addTerms(CrispProgram.Builder builder, int crisp, Constraint row, RowSide side) {
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      int column = terms.variable(term);
      Variable variable = context.model().variables().get(column);
      FuzzyNumber number = side.coefficient(term);
      double coefficient = side.sides().coefficient(number, variable);
      builder.addEntry(crisp, column, coefficient);
      if (SideValues.changesSign(variable) && !number.isCrisp()) {
        double kink = coefficient - side.sides().large().applyAsDouble(number);
        if (side.direction() * kink < 0) {
          throw SideValues.signRefusal(context.method(), variable, row.name());
        }
        builder.addEntry(crisp, negativePart(builder, column), kink);
      }
    }
  }

  private int negativePart(CrispProgram.Builder builder, String row, NetWeight weight) {
    String name = row + "." + weight.parameter().name() + ".negative";
    int part = builder.addColumn(name, 0, Double.POSITIVE_INFINITY, false);
    int link =
        builder.addRow(name, CrispProgram.NO_OWNER, -weight.constant(), Double.POSITIVE_INFINITY);
    weight.addTo(builder, link, 1);
    builder.addEntry(link, part, 1);

    return part;
  }

  private int negativePart(CrispProgram.Builder builder, int variable) {
    Integer known = negativeParts.get(variable);
    if (known != null) {
      return known;
    }
    String name = context.model().variables().get(variable).name() + ".negative";
    int part = builder.addColumn(name, 0, Double.POSITIVE_INFINITY, false);
    int link = builder.addRow(name, CrispProgram.NO_OWNER, 0, Double.POSITIVE_INFINITY);
    builder.addEntry(link, variable, 1);
    builder.addEntry(link, part, 1);
    negativeParts.put(variable, part);
    return part;
  }

  private static double lower(Constraint row, SideValues sides) {
    return row.lower().isEmpty()
        ? Double.NEGATIVE_INFINITY
        : sides.small().applyAsDouble(row.lower().get());
  }

  private static double upper(Constraint row, SideValues sides) {
    return row.upper().isEmpty()
        ? Double.POSITIVE_INFINITY
        : sides.large().applyAsDouble(row.upper().get());
  }
}
