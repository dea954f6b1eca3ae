package org.fuzzyplex.internal.context.rank;

import java.util.Collection;
import java.util.List;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Finds the entries for which it matters that a ranking is not odd, so that R(−A) ≠ −R(A): those
 * that change sign on their way across a row, and those of a variable that may be negative.
 */
final class LopsidedEntries {
  private final Ranker ranker;
  private final List<Variable> variables;
  private final WarningTally ofNegatives = new WarningTally();
  private final WarningTally moved = new WarningTally();

  LopsidedEntries(Ranker ranker, List<Variable> variables) {
    this.ranker = ranker;
    this.variables = variables;
  }

  /** For a negative x, R(ã)·x is the rank of ã·x only if R(−ã) = −R(ã). */
  void noteCoefficient(FuzzyNumber number, Variable variable, String row) {
    if (variable.lower() < 0 && isLopsided(number) && ofNegatives.count()) {
      ofNegatives.describe(
          variable.name()
              + " may be negative, where the ranking "
              + ranker.label()
              + " is lopsided: R(-A) is not -R(A) for its coefficient in "
              + row
              + ", so a negative value reverses the ranking's optimism");
    }
  }

  /** A row is ranked with its variables on the left and its constants on the right. */
  void noteMoves(Constraint row) {
    Expression right = row.right();
    for (int term = 0; term < right.size(); term++) {
      if (isLopsided(right.coefficient(term)) && moved.count()) {
        String entry = "the coefficient of " + variables.get(right.variable(term)).name();
        describeMove(right.coefficient(term), entry + " in " + row.name(), "left");
      }
    }
    if (isLopsided(row.left().constant()) && moved.count()) {
      describeMove(row.left().constant(), "the constant in " + row.name(), "right");
    }
  }

  void addWarningsTo(Collection<String> warnings) {
    ofNegatives.summary().ifPresent(warnings::add);
    moved.summary().ifPresent(warnings::add);
  }

  private void describeMove(FuzzyNumber number, String entry, String side) {
    moved.describe(
        ("%s, %s, is negated and moved to the %s before it is ranked, so under %s it counts as %s"
                + " and not %s; write it on the %s to rank it as it stands")
            .formatted(
                entry,
                number,
                side,
                ranker.label(),
                Rounding.text(-rank(number.negate())),
                Rounding.text(rank(number)),
                side));
  }

  private boolean isLopsided(FuzzyNumber number) {
    if (number.isCrisp()) {
      return false;
    }
    double size = Math.max(Math.abs(number.a()), Math.abs(number.d()));
    try {
      return Math.abs(rank(number) + rank(number.negate())) > Tolerances.RANK_LAW * size;
    } catch (InputException notApplicable) {
      // If this is the form that the program needs, ranking it gives the refusal with its place.
      return false;
    }
  }

  private double rank(FuzzyNumber number) {
    return ranker.rank(number, "an entry or its negative");
  }
}
