package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.Variable.Kind;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link FuzzyModel}, in time linear in its size.
 *
 * <pre>{@code
 * ModelBuilder builder = FuzzyModel.builder();
 * Variable tables = builder.newVariable("tables");
 * Variable desks = builder.newVariable("desks", Variable.Kind.INTEGER, 0, 10);
 * builder.maximize("profit", tables.times(FuzzyNumber.triangle(2, 3, 5)).plus(desks.times(4)));
 * builder.require("hours", tables.plus(desks.times(2)).atMost(FuzzyNumber.triangle(15, 16, 17)));
 * FuzzyModel model = builder.build();
 * }</pre>
 *
 * <p>The methods that take a {@link Sum} go by names alone, which suits a reader of files. There a
 * variable exists from its first mention, continuous and non-negative until told otherwise. As with
 * a model file, the model warns of a name that has only bounds or a kind, and of two that differ
 * only in case, unless {@link #variable} declared them.
 *
 * <p>Each method throws {@link InputException} for what makes no model, such as a name used twice.
 */
public final class ModelBuilder {
  private final VariableTable variables = new VariableTable();
  private final ExpressionResolver resolver = new ExpressionResolver(variables);
  private final Map<String, Objective> objectives = new LinkedHashMap<>();
  private final Map<String, Constraint> rows = new LinkedHashMap<>();
  private final ModelNotes notes;

  /** The model that this builder started from, if its grid is still to be carried over. */
  private @Nullable FuzzyModel original;

  ModelBuilder() {
    notes = new ModelNotes();
  }

  ModelBuilder(FuzzyModel model) {
    model.variables().forEach(variables::declare);
    model.parameters().forEach(resolver::mention);
    model.objectives().forEach(objective -> objectives.put(objective.name(), objective));
    model.constraints().forEach(row -> rows.put(row.name(), row));
    notes = model.notes.copy();
    notes.grid = null;
    original = model.grid().isPresent() ? model : null;
  }

  /** Returns a name with keys, such as {@code capacity[north,3]}, for one of a family of rows. */
  public static String indexed(String name, Object... keys) {
    return new IndexedName(name, List.of(keys)).toString();
  }

  /** Adds a continuous, non-negative variable, and returns it for use in expressions. */
  public Variable newVariable(String name) {
    return newVariable(name, Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY);
  }

  /** Adds a variable, and returns it for use in expressions. A missing bound is an infinity. */
  public Variable newVariable(String name, Kind kind, double lower, double upper) {
    return variables.create(name, kind, lower, upper);
  }

  /**
   * Adds a continuous, non-negative variable for each combination of one key from each index. An
   * index whose members are lists gives just those combinations, so a family can be sparse.
   */
  public VariableFamily newVariables(String name, Collection<?>... indices) {
    return newVariables(name, Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY, indices);
  }

  /** Adds such a family, with this kind and these bounds. */
  public VariableFamily newVariables(
      String name, Kind kind, double lower, double upper, Collection<?>... indices) {
    checkNotNull(kind);
    return new VariableFamily(name, indices, member -> newVariable(member, kind, lower, upper));
  }

  /**
   * Adds another model's variable with its kind and bounds, unless this model has one of that name.
   * Using it in an expression does so too.
   */
  public ModelBuilder declare(Variable variable) {
    variables.declare(variable);
    return this;
  }

  /** Adds an objective to maximise, of lower priority than those before it. */
  public ModelBuilder maximize(String name, Linear value) {
    return objective(name, Sense.MAXIMIZE, value);
  }

  /** Adds an objective to minimise, of lower priority than those before it. */
  public ModelBuilder minimize(String name, Linear value) {
    return objective(name, Sense.MINIMIZE, value);
  }

  /** Adds an objective of lower priority than those before it. */
  public ModelBuilder objective(String name, Sense sense, Linear value) {
    requireUnused(name);
    objectives.put(name, new Objective(name, sense, resolver.resolve(value), null));
    return this;
  }

  /**
   * Adds a row. One with variables only on its right is turned round, as by {@link #constraint}.
   */
  public ModelBuilder require(String name, Condition condition) {
    Quantity floor = condition.floor;
    requireUnused(name);
    Expression lowerEnd = floor == null ? null : resolver.resolve(floor);
    Expression left = resolver.resolve(condition.left);
    Expression right = resolver.resolve(condition.right);
    return lowerEnd == null
        ? add(name, left, condition.relation, right)
        : add(new Constraint(name, left, Relation.RANGE, right, lowerEnd));
  }

  /**
   * Replaces the constant on the right of an existing row, which is no range, as it was written.
   */
  public ModelBuilder rightSide(String row, Quantity value) {
    checkNotNull(value);
    Constraint old = existing(row, "to give a right side");
    if (old.relation() == Relation.RANGE) {
      throw new InputException(row + " is a range with two right sides; remove it and add another");
    }
    resolver.mention(value);
    rows.put(row, old.with(old.left(), old.right().withConstant(value), null));
    return this;
  }

  /** Replaces the constant on the right of an existing row by a fuzzy number. */
  public ModelBuilder rightSide(String row, FuzzyNumber value) {
    return rightSide(row, Quantity.of(value));
  }

  /** Replaces the constant on the right of an existing row by a crisp number. */
  public ModelBuilder rightSide(String row, double value) {
    return rightSide(row, Quantity.of(value));
  }

  /** Removes the row or objective of that name. Its variables stay. */
  public ModelBuilder remove(String name) {
    if (objectives.remove(name) == null) {
      rows.remove(existing(name, "to remove").name());
    }
    return this;
  }

  /** Adds an objective to maximise, of lower priority than those before it. */
  public ModelBuilder maximize(String name, Sum terms) {
    return objective(name, Sense.MAXIMIZE, terms);
  }

  /** Adds an objective to minimise, of lower priority than those before it. */
  public ModelBuilder minimize(String name, Sum terms) {
    return objective(name, Sense.MINIMIZE, terms);
  }

  /** Adds an objective of lower priority than those before it. */
  public ModelBuilder objective(String name, Sense sense, Sum terms) {
    requireUnused(name);
    objectives.put(name, new Objective(name, sense, resolver.resolve(terms), null));
    return this;
  }

  /** Adds the row {@code terms ≤ rightSide}. */
  public ModelBuilder atMost(String name, Sum terms, FuzzyNumber rightSide) {
    return add(name, terms, Relation.AT_MOST, rightSide);
  }

  /** Adds the row {@code terms ≤ rightSide}, with a crisp right side. */
  public ModelBuilder atMost(String name, Sum terms, double rightSide) {
    return atMost(name, terms, FuzzyNumber.crisp(rightSide));
  }

  /** Adds the row {@code terms ≤ rightSide}, whose right side may hold parameters. */
  public ModelBuilder atMost(String name, Sum terms, Quantity rightSide) {
    return add(name, terms, Relation.AT_MOST, rightSide);
  }

  /** Adds the row {@code terms ≥ rightSide}. */
  public ModelBuilder atLeast(String name, Sum terms, FuzzyNumber rightSide) {
    return add(name, terms, Relation.AT_LEAST, rightSide);
  }

  /** Adds the row {@code terms ≥ rightSide}, with a crisp right side. */
  public ModelBuilder atLeast(String name, Sum terms, double rightSide) {
    return atLeast(name, terms, FuzzyNumber.crisp(rightSide));
  }

  /** Adds the row {@code terms ≥ rightSide}, whose right side may hold parameters. */
  public ModelBuilder atLeast(String name, Sum terms, Quantity rightSide) {
    return add(name, terms, Relation.AT_LEAST, rightSide);
  }

  /** Adds the row {@code terms = rightSide}. */
  public ModelBuilder equalTo(String name, Sum terms, FuzzyNumber rightSide) {
    return add(name, terms, Relation.EQUAL, rightSide);
  }

  /** Adds the row {@code terms = rightSide}, with a crisp right side. */
  public ModelBuilder equalTo(String name, Sum terms, double rightSide) {
    return equalTo(name, terms, FuzzyNumber.crisp(rightSide));
  }

  /** Adds the row {@code terms = rightSide}, whose right side may hold parameters. */
  public ModelBuilder equalTo(String name, Sum terms, Quantity rightSide) {
    return add(name, terms, Relation.EQUAL, rightSide);
  }

  /** Adds the ranged row {@code lower ≤ terms ≤ upper}. */
  public ModelBuilder between(String name, FuzzyNumber lower, Sum terms, FuzzyNumber upper) {
    return between(name, Quantity.of(lower), terms, Quantity.of(upper));
  }

  /** Adds the ranged row {@code lower ≤ terms ≤ upper}, whose ends may hold parameters. */
  public ModelBuilder between(String name, Quantity lower, Sum terms, Quantity upper) {
    Expression floor = resolver.resolve(lower);
    Expression middle = resolver.resolve(terms);
    return add(new Constraint(name, middle, Relation.RANGE, resolver.resolve(upper), floor));
  }

  /**
   * Adds a row that may hold variables and constants on both sides. One with variables only on its
   * right is turned round: 10 ≥ 2x is 2x ≤ 10, so that no number changes sign before it is ranked.
   */
  public ModelBuilder constraint(String name, Sum left, Relation relation, Sum right) {
    if (relation == Relation.RANGE) {
      throw new InputException("row " + name + " is a range, which needs both of its ends");
    }
    return add(name, resolver.resolve(left), relation, resolver.resolve(right));
  }

  /** Lets an existing row be violated by up to the tolerance. */
  public ModelBuilder tolerance(String row, Tolerance tolerance) {
    checkNotNull(tolerance);
    rows.put(row, existing(row, "to give a tolerance").withTolerance(tolerance));
    return this;
  }

  /** Declares a variable, which fixes its place in the model's order. */
  public ModelBuilder variable(String name) {
    variables.declare(name);
    return this;
  }

  /** Mentions a parameter, which fixes its place in the model's order. Using it does so too. */
  public ModelBuilder parameter(Parameter parameter) {
    resolver.mention(parameter);
    return this;
  }

  /** Sets a variable's bounds; a missing one is an infinity. */
  public ModelBuilder bounds(String variable, double lower, double upper) {
    variables.setBounds(checkNotNull(variable), lower, upper);
    return this;
  }

  /** Makes a variable take whole values. */
  public ModelBuilder integer(String variable) {
    variables.setKind(variable, Kind.INTEGER);
    return this;
  }

  /** Makes a variable 0 or 1, within any bounds that it is given before or after. */
  public ModelBuilder binary(String variable) {
    variables.setBinary(variable);
    return this;
  }

  /** Makes a variable a non-negative fuzzy number. */
  public ModelBuilder fuzzy(String variable) {
    variables.setKind(variable, Kind.FUZZY);
    return this;
  }

  /** Says when an existing variable is decided. */
  public ModelBuilder timing(String variable, Timing timing) {
    timing.seen().forEach(resolver::mention);
    variables.change(checkNotNull(variable), old -> old.withTiming(timing));
    return this;
  }

  /** Gives an existing variable the words that reports show beside its name. */
  public ModelBuilder labelVariable(String variable, String label) {
    checkNotNull(label);
    variables.change(checkNotNull(variable), old -> old.withLabel(label));
    return this;
  }

  /** Gives an existing row or objective the words that reports show beside its name. */
  public ModelBuilder labelRow(String row, String label) {
    checkNotNull(label);
    if (objectives.computeIfPresent(row, (name, old) -> old.withLabel(label)) == null) {
      rows.put(row, existing(row, "to label").withLabel(label));
    }
    return this;
  }

  /** Has results give the value of an expression at their plan. */
  public ModelBuilder report(String name, Linear value) {
    return add(new ReportedFigure(checkNotNull(name), resolver.resolve(value), null));
  }

  /** Has results give the ratio of two expressions at their plan, such as an average. */
  public ModelBuilder report(String name, Linear numerator, Linear denominator) {
    checkNotNull(name);
    return add(
        new ReportedFigure(name, resolver.resolve(numerator), resolver.resolve(denominator)));
  }

  /** Records the plan that the model's file holds, so that results can judge it. */
  public ModelBuilder savedPlan(Map<String, Double> values) {
    notes.savedPlan = ImmutableMap.copyOf(values);
    return this;
  }

  /** Records what the model's source asks to be done with a plan. */
  public ModelBuilder script(ModelScript script) {
    notes.script = checkNotNull(script);
    return this;
  }

  /** Records a file that was opened to read the model, so that no result is written over it. */
  public ModelBuilder source(Path file) {
    notes.sources.add(checkNotNull(file));
    return this;
  }

  /** Records a doubt about the model's source, which every result will repeat. */
  public ModelBuilder warning(String message) {
    notes.warnings.add(checkNotNull(message));
    return this;
  }

  /** Records the grid that the model was written as. */
  public ModelBuilder grid(Grid labels) {
    notes.grid = checkNotNull(labels);
    return this;
  }

  /** Returns the model so far. */
  public FuzzyModel build() {
    ModelNotes kept = notes.copy();
    kept.warnings.addAll(variables.warnings());
    List<Constraint> constraints = List.copyOf(rows.values());
    if (kept.grid == null && original != null) {
      kept.grid = carriedGrid(original, constraints);
    }
    return new FuzzyModel(
        variables.list(),
        variables.share(),
        resolver.parameters(),
        List.copyOf(objectives.values()),
        constraints,
        kept);
  }

  @Override
  public String toString() {
    return "a builder of " + FuzzyModel.size(variables.list().size(), rows.size());
  }

  /**
   * A grid could not show further variables. Other rows may have fractional vertices, so they make
   * the cells of an assignment binary.
   */
  private @Nullable Grid carriedGrid(FuzzyModel from, List<Constraint> constraints) {
    Grid labels = from.grid().orElseThrow();
    if (labels.isAssignment() && !constraints.equals(from.constraints())) {
      from.variables().forEach(cell -> variables.setBinary(cell.name()));
    }
    return variables.list().size() == from.variables().size() ? labels : null;
  }

  private ModelBuilder add(String name, Sum terms, Relation relation, FuzzyNumber rightSide) {
    Expression right = Expression.of(checkNotNull(rightSide));
    return add(new Constraint(name, resolver.resolve(terms), relation, right, null));
  }

  private ModelBuilder add(String name, Sum terms, Relation relation, Quantity rightSide) {
    Expression left = resolver.resolve(terms);
    return add(new Constraint(name, left, relation, resolver.resolve(rightSide), null));
  }

  private ModelBuilder add(String name, Expression left, Relation relation, Expression right) {
    return add(
        left.size() == 0 && right.size() > 0
            ? new Constraint(name, right, relation.mirrored(), left, null)
            : new Constraint(name, left, relation, right, null));
  }

  private ModelBuilder add(Constraint constraint) {
    requireUnused(constraint.name());
    rows.put(constraint.name(), constraint);
    return this;
  }

  private ModelBuilder add(ReportedFigure figure) {
    if (notes.reported.putIfAbsent(figure.name(), figure) != null) {
      throw new InputException("the name " + figure.name() + " is already that of another figure");
    }
    return this;
  }

  private Constraint existing(String row, String purpose) {
    Constraint found = rows.get(checkNotNull(row));
    if (found == null) {
      throw new InputException(
          "there is no row " + row + " " + purpose + Suggestions.hint(row, rows.keySet()));
    }
    return found;
  }

  private void requireUnused(String name) {
    if (rows.containsKey(name) || objectives.containsKey(name)) {
      throw new InputException("the name " + name + " is already that of another row");
    }
  }
}
