package org.fuzzyplex.internal.method.fuzzify;

import com.google.common.primitives.Doubles;
import java.util.Optional;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;

/**
 * Expresses a crisp value R as a fuzzy number of width D whose {@code cog} rank is R (JAAM 3(4),
 * Propositions 4 and 5). The lower end a is the only freedom of a triangle, and with the width of
 * the core, of a trapezoid.
 */
public enum Fuzzifier {
  /** (a, 3R − 2a − D, a + D), for a from R − 2D/3 to R − D/3. At the ends one side is upright. */
  TRIANGLE {
    @Override
    Interval lowerEnds(double rank, double width) {
      return new Interval(rank - 2 * width / 3, rank - width / 3);
    }

    @Override
    Optional<FuzzyNumber> from(double lower, double upper, double rank) {
      double mode = rank + ((rank - lower) - (upper - rank));
      double noise = Tolerances.FUZZIFIED_POINT * Math.max(Math.abs(lower), Math.abs(upper));
      if (mode < lower - noise || mode > upper + noise) {
        return Optional.empty();
      }
      return Optional.of(
          FuzzyNumber.triangle(lower, Doubles.constrainToRange(mode, lower, upper), upper));
    }
  },

  /**
   * (a, b, c, a + D) with b + c = (18R − 4a − 2D)/7, for a strictly between R − 8D/9 and R − D/9.
   * The core reaches halfway from its middle to the nearer end. It must not shrink to a point,
   * where {@code cog} changes its formula.
   */
  TRAPEZOID {
    @Override
    Interval lowerEnds(double rank, double width) {
      return new Interval(rank - 8 * width / 9, rank - width / 9);
    }

    @Override
    Optional<FuzzyNumber> from(double lower, double upper, double rank) {
      double middle = rank + ((rank - lower) - (upper - rank)) / 7;
      double reach = Math.min(middle - lower, upper - middle) / 2;
      return reach <= Tolerances.FUZZIFIED_POINT * Math.max(Math.abs(lower), Math.abs(upper))
          ? Optional.empty()
          : Optional.of(FuzzyNumber.trapezoid(lower, middle - reach, middle + reach, upper));
    }
  };

  /** Returns the range of the lower ends that such a number can have. */
  abstract Interval lowerEnds(double rank, double width);

  /** Returns the number with that support and rank, if there is one. */
  abstract Optional<FuzzyNumber> from(double lower, double upper, double rank);

  /** Returns the number centred on the value, or shifted just into the variable's bounds. */
  Optional<FuzzyNumber> within(Variable variable, double value, double width) {
    if (variable.upper() - variable.lower() < width * (1 - Tolerances.FUZZIFIED_POINT)) {
      return Optional.empty();
    }
    double lower =
        Math.max(variable.lower(), Math.min(value - width / 2, variable.upper() - width));
    return from(lower, Math.min(variable.upper(), lower + width), value).map(Rounding::tidy);
  }
}
