package org.fuzzyplex.ranking;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * What a search for a counterexample found.
 *
 * @param trials how many trials applied, up to any counterexample
 * @param numbers the counterexample's numbers, A first; empty if none was found
 * @param counterexample those numbers and their ranks, in one line
 */
public record Evidence(int trials, List<FuzzyNumber> numbers, Optional<String> counterexample) {
  /** Returns whether no counterexample was found, which says nothing if no trial applied. */
  public boolean holds() {
    return counterexample.isEmpty();
  }
}
