package org.fuzzyplex.ranking;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A ranking that says how far one number is preferred to another. A number's rank is its least
 * preference over the others, and 1 if it stands alone. So it is {@linkplain #isRelative relative}.
 */
public interface PairwiseRanking extends Ranking {
  /**
   * Returns P(first, second), from 0 to 1. Neither number is a nested pair.
   *
   * @throws NotApplicableException with the reason, if it cannot compare the two
   */
  double preference(FuzzyNumber first, FuzzyNumber second);

  @Override
  default double rank(FuzzyNumber number) {
    throw new NotApplicableException("it ranks a number only among others");
  }

  @Override
  default boolean isRelative() {
    return true;
  }

  @Override
  default Ranking among(List<FuzzyNumber> numbers) {
    Map<FuzzyNumber, Double> known = new ConcurrentHashMap<>();
    return Ranking.of(toString(), number -> known.computeIfAbsent(number, x -> least(x, numbers)));
  }

  private double least(FuzzyNumber number, List<FuzzyNumber> numbers) {
    int own = numbers.indexOf(number);
    double least = 1;
    for (int other = 0; other < numbers.size(); other++) {
      least = other == own ? least : Math.min(least, preference(number, numbers.get(other)));
    }
    return least;
  }
}
