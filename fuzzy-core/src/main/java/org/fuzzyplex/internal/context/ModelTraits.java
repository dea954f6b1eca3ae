package org.fuzzyplex.internal.context;

import java.util.Optional;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.FuzzyNumber;

/** What one pass over a model finds: fuzzy data, tolerances, and heights below 1. */
public final class ModelTraits {
  private final WarningTally objectiveHeights = new WarningTally();
  private final WarningTally rowHeights = new WarningTally();
  private final WarningTally tolerances = new WarningTally();
  private final WarningTally nested = new WarningTally();
  private boolean fuzzyData;

  /** Examines a model, in time linear in its size. */
  ModelTraits(FuzzyModel model) {
    for (Objective objective : model.objectives()) {
      note(objective.expression(), objective.name(), objectiveHeights);
    }
    for (Constraint row : model.constraints()) {
      note(row.left(), row.name(), rowHeights);
      note(row.right(), row.name(), rowHeights);
      if (row.floor().isPresent()) {
        note(row.floor().get(), row.name(), rowHeights);
      }
      if (row.tolerance().isPresent()) {
        noteHeight(row.tolerance().get().amount(), row.name(), rowHeights);
        if (tolerances.count()) {
          tolerances.describe("the tolerance of " + row.name());
        }
      }
    }
  }

  /** Returns whether any coefficient, constant or right side is not crisp. */
  public boolean hasFuzzyData() {
    return fuzzyData;
  }

  /** Returns whether any row has a tolerance. */
  public boolean hasTolerances() {
    return tolerances.summary().isPresent();
  }

  /** Returns the words for the first tolerance and the count of the others, if there is any. */
  public Optional<String> tolerances() {
    return tolerances.summary();
  }

  /** Returns whether any number of a row has a height below 1. */
  public boolean hasHeights() {
    return rowHeights.summary().isPresent();
  }

  Optional<String> nestedPairs() {
    return nested.summary();
  }

  Optional<String> objectiveHeights() {
    return objectiveHeights.summary();
  }

  Optional<String> rowHeights() {
    return rowHeights.summary();
  }

  private void note(Expression expression, String row, WarningTally heights) {
    for (int term = 0; term < expression.size(); term++) {
      note(expression.coefficient(term), row, heights);
    }
    note(expression.constant(), row, heights);
  }

  private void note(FuzzyNumber number, String row, WarningTally heights) {
    fuzzyData |= !number.isCrisp();
    noteHeight(number, row, heights);
  }

  private void noteHeight(FuzzyNumber number, String row, WarningTally heights) {
    if (number.isNested() && nested.count()) {
      nested.describe(number + " in " + row);
    }
    if (number.inner().height() < 1 && heights.count()) {
      heights.describe(number + " in " + row);
    }
  }
}
