package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** A fuzzy linear program, or with no objective a fuzzy linear system. Immutable. */
public final class FuzzyModel {
  private final List<Variable> variables;
  private final Map<String, Integer> indexByName;
  private final List<Parameter> parameters;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;
  final ModelNotes notes;

  FuzzyModel(
      List<Variable> variables,
      Map<String, Integer> indexByName,
      List<Parameter> parameters,
      List<Objective> objectives,
      List<Constraint> constraints,
      ModelNotes notes) {

    this.variables = List.copyOf(variables);
    this.indexByName = indexByName;
    this.parameters = List.copyOf(parameters);
    this.objectives = List.copyOf(objectives);
    this.constraints = List.copyOf(constraints);
    this.notes = notes;
  }

  /** Returns a builder of an empty model. */
  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Returns a builder that starts from this model. */
  public ModelBuilder toBuilder() {
    return new ModelBuilder(this);
  }

  /** Returns one of this model's expressions in the form that a builder takes. */
  public Linear linear(Expression expression) {
    List<Linear> terms = new ArrayList<>();
    for (int term = 0; term < expression.size(); term++) {
      terms.add(variables.get(expression.variable(term)).times(expression.quantity(term)));
    }
    Quantity constant = expression.constantQuantity();
    return constant.equals(Quantity.of(0)) ? Linear.sum(terms) : Linear.sum(terms).plus(constant);
  }

  /** Returns the variables, in the order of their first mention. */
  public List<Variable> variables() {
    return variables;
  }

  /** Returns the place of the named variable in {@link #variables}. */
  public OptionalInt indexOf(String variable) {
    Integer index = indexByName.get(checkNotNull(variable));
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** Returns the parameters, in the order of their first mention. A product follows its factors. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the objectives, the most important first. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** Returns the rows. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns what was doubtful in the model's source. Every result repeats these. */
  public List<String> warnings() {
    return List.copyOf(notes.warnings);
  }

  /** Returns the files that were opened to read it, such as its data and tables. */
  public List<Path> sources() {
    return List.copyOf(notes.sources);
  }

  /** Returns the plan that its file holds, as a Solver workbook does, by the variables' names. */
  public Map<String, Double> savedPlan() {
    return notes.savedPlan;
  }

  /** Returns the figures of the user's own that a result is to give. */
  public List<ReportedFigure> reported() {
    return List.copyOf(notes.reported.values());
  }

  /** Returns what its source asks to be done with a plan, if anything. */
  public Optional<ModelScript> script() {
    return Optional.ofNullable(notes.script);
  }

  /** Returns whether any variable {@linkplain Timing#waits waits} for data. */
  public boolean hasWaitingVariables() {
    for (Variable variable : variables) {
      if (variable.timing().waits()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns this model with a variable, or each of a family such as {@code stock}, decided once all
   * the data are known.
   *
   * @throws InputException if it has no such variable or family
   */
  public FuzzyModel withLater(String name) {
    String wanted = IndexedName.parse(name).map(IndexedName::toString).orElse(name);
    List<Variable> marked = new ArrayList<>(variables.size());
    Set<String> others = new LinkedHashSet<>();
    boolean found = false;
    for (Variable variable : variables) {
      String family =
          IndexedName.parse(variable.name()).map(IndexedName::family).orElse(variable.name());
      boolean meant =
          family.equals(name) || variable.name().equals(name) || variable.name().equals(wanted);
      marked.add(meant ? variable.withTiming(Timing.LATER) : variable);
      others.add(name.endsWith("]") ? variable.name() : family);
      found |= meant;
    }
    if (!found) {
      throw new InputException(
          "the model has no variable " + Excerpts.quoted(name) + Suggestions.hint(name, others));
    }
    return withVariables(marked);
  }

  /**
   * Returns this model with each coefficient and constant of its objectives and rows changed, on
   * the side where it stands. It has no {@link #reported} figures, and a variable that waits for a
   * parameter waits for the new one of that name.
   */
  public FuzzyModel withEntries(UnaryOperator<Quantity> change) {
    checkNotNull(change);
    ExpressionResolver mentions = new ExpressionResolver(new VariableTable());
    UnaryOperator<Quantity> noting =
        old -> {
          Quantity changed = change.apply(old);
          mentions.mention(changed);
          return changed;
        };
    List<Objective> newObjectives = new ArrayList<>();
    for (Objective objective : objectives) {
      newObjectives.add(objective.with(objective.expression().mapEntries(noting)));
    }
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : constraints) {
      rows.add(
          row.with(
              row.left().mapEntries(noting),
              row.right().mapEntries(noting),
              row.floorQuantity().map(noting).orElse(null)));
    }
    ModelNotes kept = notes.copy();
    kept.reported.clear();
    Map<String, Parameter> byName = Maps.uniqueIndex(mentions.parameters(), Parameter::name);
    List<Variable> timed = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      List<Parameter> seen =
          Lists.transform(variable.timing().seen(), old -> byName.getOrDefault(old.name(), old));
      seen.forEach(mentions::mention);
      timed.add(seen.isEmpty() ? variable : variable.withTiming(Timing.after(seen)));
    }
    return new FuzzyModel(timed, indexByName, mentions.parameters(), objectives, constraints, kept)
        .with(newObjectives, rows);
  }

  /** Returns this model with a further file among its {@link #sources}. */
  public FuzzyModel withSource(Path file) {
    checkNotNull(file);
    return withNotes(copy -> copy.sources.add(file));
  }

  /** Returns whether any variable is of that kind. */
  public boolean has(Variable.Kind kind) {
    checkNotNull(kind);
    for (Variable variable : variables) {
      if (variable.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** Returns the grid that the model was written as, if it was one. */
  public Optional<Grid> grid() {
    return Optional.ofNullable(notes.grid);
  }

  /** Returns this model with every variable 0 or 1, whatever its kind and bounds were. */
  public FuzzyModel withBinaryVariables() {
    List<Variable> binary = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      binary.add(variable.with(Variable.Kind.INTEGER, 0, 1));
    }
    return withVariables(binary);
  }

  /**
   * Returns this model without its other objectives, as a file for one objective needs it.
   *
   * @throws InputException if it has no objective of that name
   */
  public FuzzyModel withOnlyObjective(String name) {
    List<String> names = objectives.stream().map(Objective::name).toList();
    int index = names.indexOf(checkNotNull(name));
    if (index < 0) {
      throw new InputException(
          "the model has no objective "
              + Excerpts.quoted(name)
              + (names.isEmpty() ? "" : "; it has " + Excerpts.list(names)));
    }
    return with(List.of(objectives.get(index)), constraints);
  }

  /**
   * Returns this model with every continuous variable fuzzy.
   *
   * @throws InputException if one of them may be negative, which a fuzzy variable cannot be
   */
  public FuzzyModel withFuzzyVariables() {
    List<Variable> fuzzy = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      boolean continuous = variable.kind() == Variable.Kind.CONTINUOUS;
      if (continuous && variable.lower() < 0) {
        throw new InputException(
            Excerpts.of(variable.name())
                + " may be negative, so it cannot be a fuzzy variable; give it a lower bound of at"
                + " least 0");
      }
      fuzzy.add(
          continuous
              ? variable.with(Variable.Kind.FUZZY, variable.lower(), variable.upper())
              : variable);
    }
    FuzzyModel changed = withVariables(fuzzy);
    return changed.has(Variable.Kind.FUZZY)
        ? changed
        : withWarnings(List.of("no variable is continuous, so none is made fuzzy"));
  }

  /**
   * Returns this model with other objectives and rows over the same variables. Other rows may have
   * fractional vertices, so they make the variables of an assignment binary.
   */
  FuzzyModel with(List<Objective> newObjectives, List<Constraint> newConstraints) {
    FuzzyModel changed =
        new FuzzyModel(variables, indexByName, parameters, newObjectives, newConstraints, notes);
    return notes.grid != null && notes.grid.isAssignment() && !newConstraints.equals(constraints)
        ? changed.withBinaryVariables()
        : changed;
  }

  FuzzyModel withWarnings(List<String> further) {
    return withNotes(copy -> copy.warnings.addAll(further));
  }

  private FuzzyModel withVariables(List<Variable> changed) {
    return new FuzzyModel(changed, indexByName, parameters, objectives, constraints, notes);
  }

  private FuzzyModel withNotes(Consumer<ModelNotes> change) {
    ModelNotes copy = notes.copy();
    change.accept(copy);
    return new FuzzyModel(variables, indexByName, parameters, objectives, constraints, copy);
  }

  /** Models are equal when their variables, objectives, rows and figures are, in order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuzzyModel that
        && variables.equals(that.variables)
        && objectives.equals(that.objectives)
        && constraints.equals(that.constraints)
        && reported().equals(that.reported());
  }

  @Override
  public int hashCode() {
    return Objects.hash(variables, objectives, constraints);
  }

  @Override
  public String toString() {
    return "a model of " + size(variables.size(), constraints.size());
  }

  static String size(int variables, int rows) {
    return Phrases.count(variables, "variable") + " and " + Phrases.count(rows, "row");
  }
}
