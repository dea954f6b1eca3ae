package org.fuzzyplex.ranking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * How to search for counterexamples. The same trials always find the same ones.
 *
 * @param count how often to try each law
 * @param seed what the numbers follow from
 * @param positive whether to use only numbers whose support lies above zero. The laws of negation
 *     are then not tried.
 */
public record Trials(int count, long seed, boolean positive) {
  /** 5,000 trials with seed 1, on numbers of every sign. */
  public static final Trials DEFAULT =
      new Trials(AxiomCheck.DEFAULT_TRIALS, AxiomCheck.DEFAULT_SEED, false);

  /** Refuses a count below 1. */
  public Trials {
    if (count < 1) {
      throw new IllegalArgumentException("a check needs at least one trial, but has " + count);
    }
  }

  /** Returns these trials on positive numbers only. */
  public Trials onPositiveNumbers() {
    return new Trials(count, seed, true);
  }

  /** Returns the operands of each trial, the simplest first. */
  Stream<List<FuzzyNumber>> draw(Function<Samples, List<FuzzyNumber>> operands) {
    Samples samples = new Samples(seed, positive);
    return IntStream.range(0, count)
        .mapToObj(
            trial -> {
              samples.grow((double) trial / count);
              return operands.apply(samples);
            });
  }

  /** Tries the law on each candidate in turn, and simplifies the first that breaks it. */
  Evidence search(Law law, Stream<List<FuzzyNumber>> candidates) {
    Law allowed =
        operands -> {
          Law.require(!positive || operands.stream().allMatch(x -> x.a() > 0));
          return law.counterexample(operands);
        };
    int applied = 0;
    for (var each = candidates.iterator(); each.hasNext(); ) {
      List<FuzzyNumber> operands = each.next();
      try {
        String counterexample = allowed.counterexample(operands);
        applied++;
        if (counterexample != null) {
          return new Shrinker(allowed)
              .shrink(new Evidence(applied, operands, Optional.of(counterexample)));
        }
      } catch (NotApplicableException refusal) {
        // A law speaks only of numbers to which the ranking applies.
      }
    }
    return new Evidence(applied, List.of(), Optional.empty());
  }
}
