package org.fuzzyplex.internal.context;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.LinearProgram;

/**
 * The rows that may give way if there is no plan, and how far they give way at present. A repair
 * moves their sides in every program on its way to the backend, so no method needs to know of it.
 */
public final class RelaxedRows {
  private static final String ALL = "all";

  /** How far a row's lower side is lowered, and its upper side raised. */
  public record Move(double down, double up) {}

  private final Set<String> names = new HashSet<>();
  private Map<String, Move> moves = Map.of();

  /** Finds the rows that the user named. With a given plan and no names, that is all of them. */
  RelaxedRows(FuzzyModel model, Choices choices) {
    boolean implied = choices.relaxed.isEmpty() && choices.plan != null;
    for (String wanted : implied ? List.of(ALL) : choices.relaxed) {
      add(model, wanted);
    }
  }

  /** Returns whether a repair may be looked for: some row may give way, and none does yet. */
  public boolean mayBeRepaired() {
    return !names.isEmpty() && moves.isEmpty();
  }

  /** Returns whether the row of that name may give way. */
  public boolean contains(String row) {
    return names.contains(row);
  }

  /** Returns the result of some solves, during which the named rows' sides are moved. */
  public <T> T withMoves(Map<String, Move> repair, Supplier<T> solves) {
    moves = repair;
    try {
      return solves.get();
    } finally {
      moves = Map.of();
    }
  }

  /** Returns a program of the model with its sides moved. */
  CrispProgram moved(CrispProgram program, FuzzyModel model) {
    if (moves.isEmpty()) {
      return program;
    }
    LinearProgram linear = program.linear();
    double[] lower = new double[linear.rowCount()];
    double[] upper = new double[lower.length];
    for (int row = 0; row < lower.length; row++) {
      int owner = program.owner(row);
      Move move =
          owner == CrispProgram.NO_OWNER ? null : moves.get(model.constraints().get(owner).name());
      lower[row] = linear.rowLower(row) - (move == null ? 0 : move.down);
      upper[row] = linear.rowUpper(row) + (move == null ? 0 : move.up);
    }
    return program.withRowBounds(lower, upper);
  }

  private void add(FuzzyModel model, String wanted) {
    String spelt = IndexedName.parse(wanted).map(IndexedName::toString).orElse(wanted);
    Set<String> known = new LinkedHashSet<>(List.of(ALL));
    boolean found = wanted.equals(ALL);
    for (Constraint row : model.constraints()) {
      Optional<String> family = IndexedName.parse(row.name()).map(IndexedName::family);
      if (wanted.equals(ALL)
          || wanted.equals(row.name())
          || spelt.equals(row.name())
          || family.equals(Optional.of(wanted))) {
        names.add(row.name());
        found = true;
      }
      known.add(wanted.endsWith("]") ? row.name() : family.orElse(row.name()));
    }
    if (!found) {
      throw new InputException(
          "the model has no row "
              + Excerpts.quoted(wanted)
              + " to relax"
              + Suggestions.hint(wanted, known));
    }
  }
}
