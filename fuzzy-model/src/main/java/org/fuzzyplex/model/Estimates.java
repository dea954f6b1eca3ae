package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Collects estimates that replace single entries of a model. An entry is replaced on the side where
 * it was written. A row's right side is the constant on its right, or if its only constant stands
 * on the left, that one moved across.
 *
 * <p>An unknown row or variable, a second estimate for one entry, and an estimate whose sign is the
 * opposite of its entry's are each an {@link InputException}.
 */
public final class Estimates {
  private final FuzzyModel model;
  private final Map<String, Objective> objectives = new LinkedHashMap<>();
  private final Map<String, Constraint> rows = new LinkedHashMap<>();
  private final Table<String, Integer, Quantity> coefficients = HashBasedTable.create();
  private final Map<String, Quantity> rightSides = new HashMap<>();
  private final Map<String, Quantity> floors = new HashMap<>();
  private final IdentityHashMap<Expression, Map<Integer, Integer>> termsByVariable =
      new IdentityHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Estimates(FuzzyModel model) {
    this.model = model;
    model.objectives().forEach(objective -> objectives.put(objective.name(), objective));
    model.constraints().forEach(row -> rows.put(row.name(), row));
  }

  /** Replaces a variable's coefficient in an objective or a row, or adds it if it had none. */
  public Estimates coefficient(String row, String variable, FuzzyNumber value) {
    checkNotNull(value);
    int index = indexOf(variable);
    String entry = Excerpts.of(variable) + " in " + Excerpts.of(row);
    requireSameSign(entry, written(row, index).value(), value);
    if (coefficients.row(row).putIfAbsent(index, Quantity.of(value)) != null) {
      throw repeated(entry);
    }
    return this;
  }

  /** Replaces the right side of a row that is no range. */
  public Estimates rightSide(String row, FuzzyNumber value) {
    checkNotNull(value);
    Constraint found = oneSided(row);
    FuzzyNumber written = writtenRightSide(found).value();
    FuzzyNumber moved = found.upper().or(found::lower).orElseThrow();
    if (value.support().contains(moved.mode()) && !value.support().contains(written.mode())) {
      throw new InputException(
          Excerpts.of(row)
              + " has constants on both sides, and this estimate fits their difference; give one"
              + " for the right side as written, which is "
              + written);
    }
    return put(rightSides, row, written, value);
  }

  /** Replaces the lower end of a range. */
  public Estimates lowerEnd(String row, FuzzyNumber value) {
    checkNotNull(value);
    return put(floors, row, range(row).floor().orElseThrow(), value);
  }

  /** Replaces the upper end of a range. */
  public Estimates upperEnd(String row, FuzzyNumber value) {
    checkNotNull(value);
    return put(rightSides, row, range(row).right().constant(), value);
  }

  /**
   * Changes the entry that is named as ROW/COLUMN, ROW/rhs, ROW/lower or ROW/upper. Both names may
   * hold slashes, so the row is the longest that fits.
   */
  Estimates change(String entry, UnaryOperator<Quantity> change) {
    int slash = entry.lastIndexOf('/');
    while (slash > entry.indexOf('/') && !isRow(entry.substring(0, slash))) {
      slash = entry.lastIndexOf('/', slash - 1);
    }
    String row = entry.substring(0, slash);
    String column = entry.substring(slash + 1);
    switch (model.indexOf(column).isPresent() ? "" : column) {
      case "rhs" -> rightSides.put(row, change.apply(writtenRightSide(oneSided(row))));
      case "upper" -> rightSides.put(row, change.apply(range(row).right().constantQuantity()));
      case "lower" -> floors.put(row, change.apply(range(row).floorQuantity().orElseThrow()));
      default ->
          coefficients.put(row, indexOf(column), change.apply(written(row, indexOf(column))));
    }
    return this;
  }

  /** Records a doubt about the estimates' source, which every result will repeat. */
  public Estimates warning(String message) {
    warnings.add(checkNotNull(message));
    return this;
  }

  /** Returns the model with the estimates so far. */
  public FuzzyModel apply() {
    List<Objective> newObjectives = new ArrayList<>();
    for (Objective objective : model.objectives()) {
      Map<Integer, Quantity> costs = coefficients.row(objective.name());
      newObjectives.add(
          objective.with(objective.expression().withCoefficients(costs, model.variables())));
    }
    List<Constraint> newRows = new ArrayList<>();
    for (Constraint row : model.constraints()) {
      String name = row.name();
      boolean changed =
          coefficients.containsRow(name)
              || rightSides.containsKey(name)
              || floors.containsKey(name);
      newRows.add(changed ? applyTo(row) : row);
    }
    return model.with(newObjectives, newRows).withWarnings(warnings);
  }

  private Constraint applyTo(Constraint row) {
    Map<Integer, Quantity> onLeft = new LinkedHashMap<>();
    Map<Integer, Quantity> onRight = new LinkedHashMap<>();
    coefficients
        .row(row.name())
        .forEach(
            (variable, value) ->
                (termOf(row.right(), variable) < 0 ? onLeft : onRight).put(variable, value));
    Expression left = row.left().withCoefficients(onLeft, model.variables());
    Expression right = row.right().withCoefficients(onRight, model.variables());
    Quantity rightSide = rightSides.get(row.name());
    if (rightSide != null && row.hasConstantOnlyOnLeft()) {
      left = left.withConstant(rightSide.times(-1));
    } else if (rightSide != null) {
      right = right.withConstant(rightSide);
    }
    return row.with(left, right, floors.getOrDefault(row.name(), row.floorQuantity().orElse(null)));
  }

  /** Returns a variable's coefficient as it was written, which is zero if it has none. */
  private Quantity written(String row, int variable) {
    Objective objective = objectives.get(row);
    Expression side = objective != null ? objective.expression() : row(row).left();
    if (objective == null && termOf(row(row).right(), variable) >= 0) {
      if (termOf(side, variable) >= 0) {
        throw new InputException(
            Excerpts.of(model.variables().get(variable).name())
                + " stands on both sides of "
                + Excerpts.of(row)
                + ", so it has two entries; write it once, or give the entry a parameter");
      }
      side = row(row).right();
    }
    int term = termOf(side, variable);
    return term < 0 ? Quantity.of(0) : side.quantity(term);
  }

  private static Quantity writtenRightSide(Constraint row) {
    return row.hasConstantOnlyOnLeft()
        ? row.left().constantQuantity().times(-1)
        : row.right().constantQuantity();
  }

  /** Returns the term of a variable, or −1. Each expression is indexed once. */
  private int termOf(Expression side, int variable) {
    return termsByVariable
        .computeIfAbsent(
            side,
            unused -> {
              Map<Integer, Integer> terms = new HashMap<>();
              for (int term = 0; term < side.size(); term++) {
                terms.put(side.variable(term), term);
              }
              return terms;
            })
        .getOrDefault(variable, -1);
  }

  private Estimates put(
      Map<String, Quantity> sides, String row, FuzzyNumber written, FuzzyNumber value) {
    requireSameSign("this side of " + Excerpts.of(row), written, value);
    if (sides.putIfAbsent(row, Quantity.of(value)) != null) {
      throw repeated("this side of " + Excerpts.of(row));
    }
    return this;
  }

  /** A minus in the row is easily left out of the estimate. */
  private static void requireSameSign(String entry, FuzzyNumber written, FuzzyNumber estimate) {
    boolean flips = written.a() > 0 ? estimate.d() <= 0 : written.d() < 0 && estimate.a() >= 0;
    if (flips && !estimate.equals(FuzzyNumber.ZERO)) {
      throw new InputException(
          entry
              + " is "
              + written
              + ", and the estimate "
              + estimate
              + " has the opposite sign; write "
              + estimate.negate()
              + ", or change the sign in the model");
    }
  }

  private boolean isRow(String name) {
    return rows.containsKey(name) || objectives.containsKey(name);
  }

  private Constraint row(String name) {
    if (objectives.containsKey(checkNotNull(name))) {
      throw new InputException(Excerpts.of(name) + " is an objective, which has no right side");
    }
    Constraint row = rows.get(name);
    if (row == null) {
      throw unknown("row", name, Iterables.concat(objectives.keySet(), rows.keySet()));
    }
    return row;
  }

  private Constraint oneSided(String name) {
    if (row(name).relation() == Relation.RANGE) {
      throw new InputException(
          Excerpts.of(name) + " is a range with two right sides; name its lower or its upper end");
    }
    return row(name);
  }

  private Constraint range(String name) {
    if (row(name).relation() != Relation.RANGE) {
      throw new InputException(Excerpts.of(name) + " is no range, so it has only a right side");
    }
    return row(name);
  }

  private int indexOf(String variable) {
    return model
        .indexOf(variable)
        .orElseThrow(
            () ->
                unknown("variable", variable, Lists.transform(model.variables(), Variable::name)));
  }

  private static InputException unknown(String what, String name, Iterable<String> known) {
    return new InputException(
        "the model has no " + what + " " + Excerpts.quoted(name) + Suggestions.hint(name, known));
  }

  private static InputException repeated(String entry) {
    return new InputException(entry + " already has an estimate");
  }

  @Override
  public String toString() {
    return Phrases.count(coefficients.size() + (long) rightSides.size() + floors.size(), "estimate")
        + " for "
        + model;
  }
}
