package org.fuzzyplex.ranking;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Two numbers that an order clearly separates, or clearly ties.
 *
 * @param order the order among them and their company
 * @param sign −1, 0 or 1 as the first is less than, tied with or greater than the second
 */
record OrderedPair(Order order, FuzzyNumber first, FuzzyNumber second, int sign) {
  /**
   * Compares two numbers, beside any others that a relative ranking is to see.
   *
   * @throws NotApplicableException if a rank is missing or not finite, or the two are so near that
   *     a ranking's own rounding may have ordered them
   */
  static OrderedPair of(
      Order ranking, FuzzyNumber first, FuzzyNumber second, FuzzyNumber... company) {
    List<FuzzyNumber> all = Stream.concat(Stream.of(first, second), Stream.of(company)).toList();
    try {
      Order order = ranking.among(all);
      int sign = order.compare(first, second);
      double size = order.rankPerPoint() * (Laws.size(first) + Laws.size(second));
      Law.require(
          sign == 0
              || Laws.differ(order.key(0, first), order.key(0, second), size)
              || order.decidingTieBreak(first, second).isPresent());
      return new OrderedPair(order, first, second, sign);
    } catch (Order.NotFinite reportedByTheAxioms) {
      throw new NotApplicableException("a rank is not finite");
    }
  }

  String names() {
    return "A = " + first + ", B = " + second;
  }

  /** Returns, say, "R(A) = 2 > R(B) = 1.5". */
  String ranks(String firstName, String secondName) {
    double left = order.key(0, first);
    double right = order.key(0, second);
    String relation = sign > 0 ? " > " : " < ";
    String tieBreak = order.decidingTieBreak(first, second).orElse(null);
    if (sign == 0 || tieBreak != null) {
      String tie = "R(%s) = R(%s) = %s".formatted(firstName, secondName, Digits.brief(left));
      return sign == 0
          ? tie
          : tie + " and " + firstName + relation + secondName + " by " + tieBreak;
    }
    return "R(%s) = %s%sR(%s) = %s"
        .formatted(
            firstName, Digits.apart(left, right), relation, secondName, Digits.apart(right, left));
  }
}
