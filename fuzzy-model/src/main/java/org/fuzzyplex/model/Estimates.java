package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Collects estimates that replace single entries of a model. An entry is that of the row with its
 * terms on the left and its constants on the right; with fuzzy variables, sides stay as written.
 *
 * <p>An unknown row or variable, or a second estimate for one entry, is an {@link InputException}.
 */
public final class Estimates {
  private final FuzzyModel model;
  private final Set<String> rowNames = new LinkedHashSet<>();
  private final Set<String> ranges = new LinkedHashSet<>();
  private final Table<String, Integer, FuzzyNumber> coefficients = HashBasedTable.create();
  private final Map<String, FuzzyNumber> rightSides = new HashMap<>();
  private final Map<String, FuzzyNumber> floors = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  Estimates(FuzzyModel model) {
    this.model = model;
    model.objectives().forEach(objective -> rowNames.add(objective.name()));
    for (Constraint row : model.constraints()) {
      rowNames.add(row.name());
      if (row.relation() == Relation.RANGE) {
        ranges.add(row.name());
      }
    }
  }

  /** Replaces a variable's coefficient in an objective or a row, or adds it if it had none. */
  public Estimates coefficient(String row, String variable, FuzzyNumber value) {
    checkNotNull(variable);
    checkNotNull(value);
    requireRow(row);
    int index = model.indexOf(variable).orElse(-1);
    if (index < 0) {
      List<String> known = model.variables().stream().map(Variable::name).toList();
      throw unknown("variable", variable, known);
    }
    if (coefficients.row(row).putIfAbsent(index, value) != null) {
      throw repeated(Excerpts.of(variable) + " in " + Excerpts.of(row));
    }
    return this;
  }

  /** Replaces the right side of a row that is no range. */
  public Estimates rightSide(String row, FuzzyNumber value) {
    checkNotNull(value);
    requireRow(row);
    if (ranges.contains(row)) {
      throw new InputException(
          Excerpts.of(row) + " is a range with two right sides; name its lower or its upper end");
    }
    if (model.objectives().stream().anyMatch(objective -> objective.name().equals(row))) {
      throw new InputException(Excerpts.of(row) + " is an objective, which has no right side");
    }
    return put(rightSides, row, value);
  }

  /** Replaces the lower end of a range. */
  public Estimates lowerEnd(String row, FuzzyNumber value) {
    checkNotNull(value);
    return put(floors, requireRange(row), value);
  }

  /** Replaces the upper end of a range. */
  public Estimates upperEnd(String row, FuzzyNumber value) {
    checkNotNull(value);
    return put(rightSides, requireRange(row), value);
  }

  /** Records a doubt about the estimates' source, which every result will repeat. */
  public Estimates warning(String message) {
    warnings.add(checkNotNull(message));
    return this;
  }

  /** Returns the model with the estimates so far. */
  public FuzzyModel apply() {
    List<Objective> objectives = new ArrayList<>();
    for (Objective objective : model.objectives()) {
      Map<Integer, FuzzyNumber> costs = coefficients.row(objective.name());
      objectives.add(
          objective.with(objective.expression().withCoefficients(costs, model.variables())));
    }
    boolean asWritten = model.has(Variable.Kind.FUZZY);
    List<Constraint> rows = new ArrayList<>();
    List<String> doubts = new ArrayList<>(warnings);
    for (Constraint row : model.constraints()) {
      String name = row.name();
      boolean changed =
          coefficients.containsRow(name)
              || rightSides.containsKey(name)
              || floors.containsKey(name);
      if (changed && !asWritten && replacesMovedEntry(row)) {
        doubts.add(
            "the estimates for "
                + Excerpts.of(name)
                + " apply to that row with its variables moved to the left and its constants to"
                + " the right");
      }
      rows.add(changed ? applyTo(asWritten ? row : row.gathered()) : row);
    }
    return model.with(objectives, rows).withWarnings(doubts);
  }

  /** Returns whether an estimate replaces an entry that differs from the number as written. */
  private boolean replacesMovedEntry(Constraint row) {
    Map<Integer, FuzzyNumber> estimated = coefficients.row(row.name());
    for (int term = 0; term < row.right().size(); term++) {
      if (estimated.containsKey(row.right().variable(term))) {
        return true;
      }
    }
    return (rightSides.containsKey(row.name()) || floors.containsKey(row.name()))
        && !row.left().constant().equals(FuzzyNumber.ZERO);
  }

  private Constraint applyTo(Constraint row) {
    Map<Integer, FuzzyNumber> onLeft = new LinkedHashMap<>(coefficients.row(row.name()));
    Map<Integer, FuzzyNumber> onRight = new HashMap<>();
    Set<Integer> leftVariables = new LinkedHashSet<>();
    for (int term = 0; term < row.left().size(); term++) {
      leftVariables.add(row.left().variable(term));
    }
    for (int term = 0; term < row.right().size(); term++) {
      int variable = row.right().variable(term);
      FuzzyNumber value = leftVariables.contains(variable) ? null : onLeft.remove(variable);
      if (value != null) {
        onRight.put(variable, value);
      }
    }
    Expression right = row.right().withCoefficients(onRight, model.variables());
    FuzzyNumber rightSide = rightSides.get(row.name());
    FuzzyNumber floor = floors.get(row.name());
    return row.with(
        row.left().withCoefficients(onLeft, model.variables()),
        rightSide == null ? right : right.withConstant(Quantity.of(rightSide)),
        floor == null ? row.floorQuantity().orElse(null) : Quantity.of(floor));
  }

  private Estimates put(Map<String, FuzzyNumber> sides, String row, FuzzyNumber value) {
    if (sides.putIfAbsent(row, value) != null) {
      throw repeated("this side of " + Excerpts.of(row));
    }
    return this;
  }

  private void requireRow(String row) {
    if (!rowNames.contains(row)) {
      throw unknown("row", row, rowNames);
    }
  }

  private String requireRange(String row) {
    requireRow(row);
    if (!ranges.contains(row)) {
      throw new InputException(Excerpts.of(row) + " is no range, so it has only a right side");
    }
    return row;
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
