package org.fuzzyplex.internal.reading;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.draws.DrawnSum;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.draws.RiskRelation;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model once for each draw, over {@link ScenarioColumns}. Every row holds in every draw,
 * and each objective is its weighted mean Σ pₛzₛ.
 *
 * <p>With a tail α, a minimum becomes t + Σ pₛ max(0, zₛ − t)/α, which is the mean over the worst
 * share α of the draws (Rockafellar and Uryasev, 2000).
 *
 * <p>With an allowance, an uncertain row i may miss its side in draw s by σᵢuₛ, where σᵢ is that
 * row's standard deviation at a given plan, and Σ pₛuₛ ≤ 2(1 − h)² at level h. This is an
 * integrated chance constraint (Klein Haneveld, 1986). It is convex, and its optimum gives each row
 * a risk in proportion to what its safety costs.
 */
public final class ScenarioReading implements CrispReading {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * The allowance at level 0, in standard deviations. It lets a plan break in nearly every draw.
   */
  private static final double WIDEST_ALLOWANCE = 2;

  /** The mean excess over a far quantile of a bell-shaped row, in standard deviations. */
  private static final double USUAL_EXCESS = 0.4;

  private final FuzzyModel model;
  private final Draws draws;
  private final CrispProgram.Builder builder = CrispProgram.builder();
  private final ScenarioColumns columns;
  private final double @Nullable [] typicalPlan;
  private final int[] misses;
  private final int allowanceRow;
  private final List<CrispObjective> means = new ArrayList<>();
  private final CrispProgram program;

  /**
   * Writes the program.
   *
   * @param tail the share of draws over which the objectives are averaged, the worst first
   * @param typicalPlan where the rows' deviations are measured, or null for no allowance
   */
  public ScenarioReading(
      FuzzyModel model, Draws draws, double tail, double @Nullable [] typicalPlan) {
    this.model = model;
    this.draws = draws;
    this.typicalPlan = typicalPlan;
    columns = new ScenarioColumns(model, draws, builder);
    misses = new int[typicalPlan == null ? 0 : draws.count()];
    allowanceRow =
        typicalPlan == null ? -1 : builder.addRow("allowance", CrispProgram.NO_OWNER, -INFINITY, 0);
    for (int draw = 0; draw < misses.length; draw++) {
      misses[draw] = builder.addColumn(columns.inDraw("miss", draw), 0, INFINITY, false);
      builder.addEntry(allowanceRow, misses[draw], columns.share(draw) * draws.count());
    }
    IntStream.range(0, model.constraints().size()).forEach(this::addRow);
    columns.addBoundsOfRules();
    List<CrispObjective> objectives = new ArrayList<>();
    for (int index = 0; index < model.objectives().size(); index++) {
      means.add(mean(index));
      objectives.add(tail < 1 ? tail(index, tail) : means.get(index));
    }
    program = builder.build(objectives);
  }

  /** Returns the columns, rows and entries that each further draw adds, at most. */
  public static long sizePerDraw(FuzzyModel model, boolean withTail, boolean withAllowance) {
    long size = 1;
    for (Variable variable : model.variables()) {
      size += variable.timing().waits() ? 1 + ScenarioColumns.width(variable) : 0;
    }
    for (Constraint row : model.constraints()) {
      boolean same = ScenarioColumns.isSameInEveryDraw(model, row.terms());
      if (withAllowance && !row.isCrisp()) {
        int sides = row.lower().isPresent() && row.upper().isPresent() ? 2 : 1;
        size += sides * (2 + ScenarioColumns.width(model, row.terms()));
      } else if (!same) {
        size += 1 + ScenarioColumns.width(model, row.terms());
      }
    }
    for (Objective objective : withTail ? model.objectives() : List.<Objective>of()) {
      size += 4 + ScenarioColumns.width(model, objective.expression());
    }
    return size;
  }

  /** Returns the level at which a plan is likely to hold in that share of the draws. */
  public static double likelyLevel(double share) {
    return 1 - Math.sqrt(USUAL_EXCESS * (1 - share) / WIDEST_ALLOWANCE);
  }

  /** Returns the columns, which turn an answer back into a plan. */
  public ScenarioColumns columns() {
    return columns;
  }

  /** Returns the mean of each objective, which without a tail is what is optimised. */
  public List<CrispObjective> means() {
    return means;
  }

  @Override
  public CrispProgram at(double level) {
    if (allowanceRow < 0) {
      return program;
    }
    LinearProgram linear = program.linear();
    double[] lower = IntStream.range(0, linear.rowCount()).mapToDouble(linear::rowLower).toArray();
    double[] upper = IntStream.range(0, linear.rowCount()).mapToDouble(linear::rowUpper).toArray();
    upper[allowanceRow] = WIDEST_ALLOWANCE * (1 - level) * (1 - level) * draws.count();
    return program.withRowBounds(lower, upper);
  }

  private void addRow(int index) {
    Constraint row = model.constraints().get(index);
    Expression terms = row.terms();
    Relation relation = RiskRelation.of(model, index);
    boolean same = ScenarioColumns.isSameInEveryDraw(model, terms);
    if (same && row.isCrisp()) {
      double lower = row.lower().map(side -> side.a()).orElse(-INFINITY);
      addOnce(index, lower, row.upper().map(side -> side.a()).orElse(INFINITY));
      return;
    }
    double[] lower = side(index, -1, relation != Relation.AT_MOST);
    double[] upper = side(index, 1, relation != Relation.AT_LEAST);
    double[][] coefficients = coefficients(terms, index);
    // An equality that only rules absorb must hold exactly, or it would hold in no fresh draw.
    boolean exact =
        row.isCrisp()
            || (relation == Relation.EQUAL
                && row.tolerance().isEmpty()
                && !columns.hasLater(terms));
    double deviation = exact ? 0 : deviation(terms, coefficients, lower, upper);
    if (same && deviation == 0) {
      addOnce(
          index,
          Arrays.stream(lower).max().orElseThrow(),
          Arrays.stream(upper).min().orElseThrow());
      return;
    }
    for (int draw = 0; draw < draws.count(); draw++) {
      if (deviation == 0) {
        addCopy(index, draw, coefficients, lower[draw], upper[draw]);
        continue;
      }
      if (lower[draw] > -INFINITY) {
        builder.addEntry(
            addCopy(index, draw, coefficients, lower[draw], INFINITY), misses[draw], deviation);
      }
      if (upper[draw] < INFINITY) {
        builder.addEntry(
            addCopy(index, draw, coefficients, -INFINITY, upper[draw]), misses[draw], -deviation);
      }
    }
  }

  /** Of rows that differ only in their sides, the tightest stands for all. */
  private void addOnce(int index, double lower, double upper) {
    Constraint row = model.constraints().get(index);
    int added = builder.addRow(row.name(), index, lower, upper);
    for (int term = 0; term < row.terms().size(); term++) {
      builder.addEntry(added, row.terms().variable(term), row.terms().coefficient(term).a());
    }
  }

  private int addCopy(int index, int draw, double[][] coefficients, double lower, double upper) {
    Constraint row = model.constraints().get(index);
    int added = builder.addRow(columns.inDraw(row.name(), draw), index, lower, upper);
    addTerms(
        row.terms(),
        coefficients,
        draw,
        1,
        (column, value) -> builder.addEntry(added, column, value));
    return added;
  }

  private void addTerms(
      Expression terms,
      double[][] coefficients,
      int draw,
      double scale,
      ScenarioColumns.Entries entries) {
    for (int term = 0; term < terms.size(); term++) {
      columns.spell(terms.variable(term), draw, scale * at(coefficients[term], draw), entries);
    }
  }

  private double[] side(int index, int sign, boolean present) {
    if (present) {
      return DrawnSum.side(model, index, sign).in(draws);
    }
    double[] open = new double[draws.count()];
    Arrays.fill(open, sign * INFINITY);
    return open;
  }

  /** Returns each term's coefficient in each draw, or just once if it is crisp. */
  private double[][] coefficients(Expression terms, int row) {
    double[][] coefficients = new double[terms.size()][];
    Arrays.setAll(coefficients, term -> coefficient(terms, row, term));
    return coefficients;
  }

  private double[] coefficient(Expression terms, int row, int term) {
    return terms.coefficient(term).isCrisp()
        ? new double[] {terms.coefficient(term).a()}
        : DrawnSum.coefficient(terms, row, term).in(draws);
  }

  private static double at(double[] values, int draw) {
    return values[values.length == 1 ? 0 : draw];
  }

  /** Returns how much a row's room varies at the typical plan, or 0 without an allowance. */
  private double deviation(
      Expression terms, double[][] coefficients, double[] lower, double[] upper) {
    if (typicalPlan == null) {
      return 0;
    }
    double deviation = 0;
    for (double[] side : List.of(lower, upper)) {
      double[] room = side.clone();
      for (int term = 0; term < terms.size(); term++) {
        for (int draw = 0; draw < room.length; draw++) {
          room[draw] -= at(coefficients[term], draw) * typicalPlan[terms.variable(term)];
        }
      }
      deviation =
          Double.isFinite(side[0])
              ? Math.max(deviation, Stats.of(room).populationStandardDeviation())
              : deviation;
    }
    return deviation;
  }

  private CrispObjective mean(int index) {
    Objective objective = model.objectives().get(index);
    Expression terms = objective.expression();
    int row = DrawnSum.rowOfObjective(index);
    double[] costs = new double[columns.count()];
    for (int term = 0; term < terms.size(); term++) {
      int variable = terms.variable(term);
      double[] values = coefficient(terms, row, term);
      if (values.length == 1 && !model.variables().get(variable).timing().isLater()) {
        costs[variable] = values[0];
        continue;
      }
      for (int draw = 0; draw < draws.count(); draw++) {
        columns.spell(
            variable,
            draw,
            columns.share(draw) * at(values, draw),
            (column, cost) -> costs[column] += cost);
      }
    }
    double constant =
        terms.constant().isCrisp()
            ? terms.constant().a()
            : columns.mean(DrawnSum.constant(terms, row).in(draws));
    return new CrispObjective(objective.name(), objective.sense(), costs, constant);
  }

  /** Adds t, and for each draw an excess eₛ ≥ ±(zₛ − t). */
  private CrispObjective tail(int index, double share) {
    Objective objective = model.objectives().get(index);
    Expression terms = objective.expression();
    int sign = objective.sense().sign();
    double[][] coefficients = coefficients(terms, DrawnSum.rowOfObjective(index));
    double[] constants = DrawnSum.constant(terms, DrawnSum.rowOfObjective(index)).in(draws);
    int threshold = builder.addColumn(objective.name() + ".threshold", -INFINITY, INFINITY, false);
    double[] costs = new double[threshold + 1 + draws.count()];
    costs[threshold] = 1;
    for (int draw = 0; draw < draws.count(); draw++) {
      String name = columns.inDraw(objective.name() + ".excess", draw);
      int excess = builder.addColumn(name, 0, INFINITY, false);
      costs[excess] = sign * columns.share(draw) / share;
      int row = builder.addRow(name, CrispProgram.NO_OWNER, -INFINITY, -sign * constants[draw]);
      addTerms(
          terms, coefficients, draw, sign, (column, value) -> builder.addEntry(row, column, value));
      builder.addEntry(row, threshold, -sign);
      builder.addEntry(row, excess, -1);
    }
    return new CrispObjective(objective.name(), objective.sense(), costs, 0);
  }
}
