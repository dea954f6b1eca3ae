package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * One inequality of a row, split into parameters that are read by their net weight w, and entries
 * that are read singly without those parameters.
 *
 * <p>A netted parameter adds small·w where w ≥ 0, and large·w elsewhere. That is linear if the
 * bounds fix the sign of w. If not, and small ≥ large, it equals small·w + (small − large)·n with a
 * new column n ≥ max(0, −w). What remains is not convex, and is refused.
 */
final class RowSide {
  /** A parameter that adds value·w + kink·max(0, −w). The column is there if w changes sign. */
  record Netted(NetWeight weight, double value, double kink, boolean changesSign) {}

  private final Constraint row;
  private final SideValues sides;
  private final int direction;
  private List<Netted> netted = List.of();
  private Set<Parameter> nettedParameters = Set.of();

  /**
   * Takes the side whose direction is 1 for "≤" and −1 for "≥".
   *
   * @param sides the values for the terms as the small side, so already mirrored for "≥"
   */
  RowSide(Constraint row, SideValues sides, int direction) {
    this.row = row;
    this.sides = sides;
    this.direction = direction;
  }

  /**
   * Takes out of the entries each parameter whose weight can cancel, and refuses one for which that
   * is not convex.
   */
  void netParameters(FuzzyModel model, String method) {
    netted = new ArrayList<>();
    nettedParameters = new HashSet<>();

    for (NetWeight weight : NetWeight.thatCanCancel(model, row.terms(), boundQuantity())) {
      double small = sides.small().applyAsDouble(weight.parameter().value());
      double large = sides.large().applyAsDouble(weight.parameter().value());
      boolean positive = weight.greatest(model, 1) > 0;
      boolean changesSign = positive && weight.greatest(model, -1) > 0;
      if (changesSign && direction * (small - large) < 0) {
        throw weight.refusal(row.name(), method);
      }
      netted.add(new Netted(weight, positive ? small : large, small - large, changesSign));
      nettedParameters.add(weight.parameter());
    }
  }

  List<Netted> netted() {
    return netted;
  }

  SideValues sides() {
    return sides;
  }

  int direction() {
    return direction;
  }

  /** Returns a term's coefficient without the netted parameters. */
  FuzzyNumber coefficient(int term) {
    return netted.isEmpty() ? row.terms().coefficient(term) : rest(row.terms().quantity(term));
  }

  /** Returns the crisp bound, with the constants of the net weights moved to it. */
  double bound() {
    FuzzyNumber rest =
        netted.isEmpty()
            ? (direction > 0 ? row.upper() : row.lower()).orElseThrow()
            : rest(boundQuantity());
    double bound = sides.large().applyAsDouble(rest);
    for (Netted part : netted) {
      bound -= part.value * part.weight.constant();
    }
    return bound;
  }

  private Quantity boundQuantity() {
    return (direction > 0 ? row.upperQuantity() : row.lowerQuantity()).orElseThrow();
  }

  private FuzzyNumber rest(Quantity entry) {
    FuzzyNumber rest = entry.literal();
    for (int index = 0; index < entry.parameterCount(); index++) {
      if (!nettedParameters.contains(entry.parameter(index))) {
        rest = rest.plus(entry.parameter(index).value().times(entry.factor(index)));
      }
    }
    return rest;
  }
}
