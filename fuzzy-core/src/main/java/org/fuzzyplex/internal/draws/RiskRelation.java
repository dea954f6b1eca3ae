package org.fuzzyplex.internal.draws;

import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;

/** Says which sides of a row uncertain data can break. Only in a grid are they not as written. */
public final class RiskRelation {
  private RiskRelation() {}

  /** Returns the relation of the row at that index. A crisp row has no risk, and stays as it is. */
  public static Relation of(FuzzyModel model, int index) {
    Constraint row = model.constraints().get(index);
    Relation atRisk = Grid.relationAtRisk(model, index);
    if (atRisk == row.relation() || row.isCrisp()) {
      return row.relation();
    }
    // Routes that wait can meet a demand exactly, and must not deliver more where that pays.
    boolean exact = atRisk == Relation.AT_LEAST && row.relation() == Relation.EQUAL;
    return exact && isAllLater(model, row.terms()) ? Relation.EQUAL : atRisk;
  }

  /** Returns a row's lower side for the sign −1 and its upper for 1, or else its only one. */
  public static Quantity side(Constraint row, int sign) {
    boolean lower = sign < 0 ? row.lower().isPresent() : row.upper().isEmpty();
    return (lower ? row.lowerQuantity() : row.upperQuantity()).orElseThrow();
  }

  private static boolean isAllLater(FuzzyModel model, Expression terms) {
    for (int term = 0; term < terms.size(); term++) {
      if (!model.variables().get(terms.variable(term)).timing().isLater()) {
        return false;
      }
    }
    return true;
  }
}
