package org.fuzzyplex.ranking;

import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * One test that orders numbers of equal rank: the greater key wins.
 *
 * @param name what the test compares, for the reader of a result
 * @param key the compared value
 */
public record TieBreak(String name, ToDoubleFunction<FuzzyNumber> key) {}
