package org.fuzzyplex.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * Searches for counterexamples to the axioms. An axiom "holds" when none was found, which is
 * evidence and no proof. The same ranking, trials and seed always give the same findings.
 *
 * <p>Trials mix every shape, sign and degenerate case. They start with the smallest whole numbers,
 * and a counterexample is simplified so that it can be checked by hand. Sides count as equal within
 * 10⁻⁹ of the magnitudes involved. A {@linkplain Ranking#isRelative relative} ranking is tried
 * among the numbers that each axiom names, and is also searched for a {@link #reversal}.
 *
 * <pre>{@code
 * for (AxiomCheck.Finding finding : AxiomCheck.run(Ranking.of(FuzzyNumber::d)).findings()) {
 *   finding.counterexample().ifPresent(System.out::println);
 * }
 * }</pre>
 */
public final class AxiomCheck {
  /** The number of trials per axiom, unless one is given. */
  public static final int DEFAULT_TRIALS = 5000;

  /** The seed, unless one is given. */
  public static final long DEFAULT_SEED = 1;

  private final List<Finding> findings;
  private final @Nullable String reversal;
  private final int trials;
  private final long seed;

  /** The trials to which a law applied, and the simplest counterexample, if one was found. */
  private record Search(int applied, @Nullable String counterexample) {}

  private AxiomCheck(List<Finding> findings, @Nullable String reversal, int trials, long seed) {
    this.reversal = reversal;
    this.findings = List.copyOf(findings);
    this.trials = trials;
    this.seed = seed;
  }

  /** Tries every axiom, claimed or not. What the ranking throws is passed on. */
  public static AxiomCheck run(Ranking ranking) {
    return run(ranking, DEFAULT_TRIALS, DEFAULT_SEED);
  }

  /** Tries every axiom, claimed or not, with that many trials each. */
  public static AxiomCheck run(Ranking ranking, int trials, long seed) {
    Objects.requireNonNull(ranking);
    List<Finding> findings = new ArrayList<>();
    for (Axiom axiom : Axiom.values()) {
      findings.add(run(ranking, axiom, trials, seed));
    }
    String reversal = null;
    if (ranking.isRelative()) {
      Laws laws = new Laws(Order.of(ranking));
      reversal = search(laws::reversal, Samples::three, trials, seed).counterexample();
    }
    return new AxiomCheck(findings, reversal, trials, seed);
  }

  /** Tries one axiom. */
  public static Finding run(Ranking ranking, Axiom axiom, int trials, long seed) {
    Objects.requireNonNull(ranking);
    Objects.requireNonNull(axiom);
    if (trials < 1) {
      throw new IllegalArgumentException("a check needs at least one trial, but has " + trials);
    }
    Laws laws = new Laws(Order.of(ranking));
    Search search =
        search(
            operands -> laws.counterexample(axiom, operands),
            samples -> samples.operands(axiom),
            trials,
            seed);
    return new Finding(
        axiom, ranking.axioms().contains(axiom), search.applied(), search.counterexample());
  }

  private static Search search(
      Law law, Function<Samples, List<FuzzyNumber>> draw, int trials, long seed) {
    Samples samples = new Samples(seed);
    int applied = 0;
    for (int trial = 0; trial < trials; trial++) {
      samples.grow((double) trial / trials);
      try {
        List<FuzzyNumber> operands = draw.apply(samples);
        String counterexample = law.counterexample(operands);
        applied++;
        if (counterexample != null) {
          return new Search(applied, new Shrinker(law).shrink(operands, counterexample));
        }
      } catch (NotApplicableException refusal) {
        // The axioms speak only of numbers to which the ranking applies.
      }
    }
    return new Search(applied, null);
  }

  /** Returns one finding per axiom, in the order of {@link Axiom#values}. */
  public List<Finding> findings() {
    return findings;
  }

  /**
   * Returns, in one line, two numbers whose order a third one reverses, if such were found. Only a
   * relative ranking can have them, and they do not fail the check.
   */
  public Optional<String> reversal() {
    return Optional.ofNullable(reversal);
  }

  /** Returns whether every claimed axiom holds. */
  public boolean passed() {
    return findings.stream().allMatch(finding -> finding.holds() || !finding.claimed());
  }

  /** Returns the number of trials per axiom. */
  public int trials() {
    return trials;
  }

  /** Returns the seed of the trials. */
  public long seed() {
    return seed;
  }

  @Override
  public String toString() {
    return (passed() ? "passed: " : "failed: ") + findings;
  }

  /** What the trials showed about one axiom. */
  public static final class Finding {
    private final Axiom axiom;
    private final boolean claimed;
    private final int trials;
    private final @Nullable String counterexample;

    private Finding(Axiom axiom, boolean claimed, int trials, @Nullable String counterexample) {
      this.axiom = axiom;
      this.claimed = claimed;
      this.trials = trials;
      this.counterexample = counterexample;
    }

    /** Returns the axiom that was tried. */
    public Axiom axiom() {
      return axiom;
    }

    /** Returns whether the ranking claims it. */
    public boolean claimed() {
      return claimed;
    }

    /** Returns whether no counterexample was found, which says nothing if {@link #trials} is 0. */
    public boolean holds() {
      return counterexample == null;
    }

    /** Returns the number of trials to which the ranking applied, up to any counterexample. */
    public int trials() {
      return trials;
    }

    /** Returns the numbers that break the axiom and their ranks, in one line. */
    public Optional<String> counterexample() {
      return Optional.ofNullable(counterexample);
    }

    @Override
    public String toString() {
      return axiom.id() + (holds() ? " holds" : " fails: " + counterexample);
    }
  }
}
