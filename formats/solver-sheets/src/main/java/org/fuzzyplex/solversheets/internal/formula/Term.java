package org.fuzzyplex.solversheets.internal.formula;

import org.fuzzyplex.model.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A variable times a coefficient, which is the sum of a crisp and an uncertain part.
 *
 * @param variable its number, which is negative for the constant
 */
public record Term(int variable, double crisp, @Nullable Quantity uncertain) {
  /** Returns whether it is the constant. */
  public boolean isConstant() {
    return variable == Form.NONE;
  }

  /** Returns the whole coefficient. */
  public Quantity coefficient() {
    return uncertain == null
        ? Quantity.of(crisp)
        : crisp == 0 ? uncertain : uncertain.plus(Quantity.of(crisp));
  }
}
