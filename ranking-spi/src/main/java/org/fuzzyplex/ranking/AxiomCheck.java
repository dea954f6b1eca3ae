package org.fuzzyplex.ranking;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Searches for counterexamples to the axioms and the properties. A law "holds" when none was found,
 * which is evidence and no proof. The same ranking, trials and seed always give the same findings.
 *
 * <p>Trials mix every shape, sign and degenerate case. They start with the smallest whole numbers,
 * and a counterexample is simplified so that it can be checked by hand. Sides count as equal within
 * 10⁻⁹ of the magnitudes involved. A {@linkplain Ranking#isRelative relative} ranking is tried
 * among the numbers that each axiom names .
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

  private static final Evidence UNTRIED = new Evidence(0, List.of(), Optional.empty());

  private final List<Finding> findings;
  private final Map<OrderProperty, Evidence> properties = new EnumMap<>(OrderProperty.class);
  private final Trials trials;

  private AxiomCheck(Ranking ranking, Trials trials) {
    this.trials = trials;
    findings = Stream.of(Axiom.values()).map(axiom -> run(ranking, axiom, trials)).toList();
    for (OrderProperty property : OrderProperty.values()) {
      properties.put(property, run(ranking, property, trials));
    }
  }

  /**
   * Tries every axiom, claimed or not, and every property. What the ranking throws is passed on.
   */
  public static AxiomCheck run(Ranking ranking) {
    return run(ranking, Trials.DEFAULT);
  }

  /** Tries every axiom and every property, with that many trials each. */
  public static AxiomCheck run(Ranking ranking, int trials, long seed) {
    return run(Objects.requireNonNull(ranking), new Trials(trials, seed, false));
  }

  /** Tries every axiom and every property. */
  public static AxiomCheck run(Ranking ranking, Trials trials) {
    return new AxiomCheck(ranking, trials);
  }

  /** Tries one axiom, with that many trials. */
  public static Finding run(Ranking ranking, Axiom axiom, int trials, long seed) {
    return run(
        Objects.requireNonNull(ranking),
        Objects.requireNonNull(axiom),
        new Trials(trials, seed, false));
  }

  /** Tries one axiom. */
  public static Finding run(Ranking ranking, Axiom axiom, Trials trials) {
    Laws laws = new Laws(Order.of(ranking));
    Evidence evidence =
        axiom == Axiom.ODD && trials.positive()
            ? UNTRIED
            : trials.search(
                operands -> laws.counterexample(axiom, operands),
                trials.draw(samples -> samples.operands(axiom)));
    return new Finding(axiom, ranking.axioms().contains(axiom), evidence);
  }

  /** Tries one property. */
  public static Evidence run(Ranking ranking, OrderProperty property, Trials trials) {
    PropertyLaws laws = new PropertyLaws(Order.of(ranking));
    if (property == OrderProperty.REVERSES_NEGATION && trials.positive()) {
      return UNTRIED;
    }
    if (property == OrderProperty.INDEPENDENT && ranking.isRelative()) {
      // A reversed order says more than a broken tie.
      Evidence reversal =
          trials.search(laws::reversal, trials.draw(samples -> samples.operands(property)));
      if (!reversal.holds()) {
        return reversal;
      }
    }
    return trials.search(
        operands -> laws.counterexample(property, operands),
        trials.draw(samples -> samples.operands(property)));
  }

  /** Returns one finding per axiom, in the order of {@link Axiom#values}. */
  public List<Finding> findings() {
    return findings;
  }

  /** Returns what the trials showed about each property. None of them fails the check. */
  public Map<OrderProperty, Evidence> properties() {
    return Collections.unmodifiableMap(properties);
  }

  /** Returns, in one line, two numbers whose order a third one changes, if such were found. */
  public Optional<String> reversal() {
    return Objects.requireNonNull(properties.get(OrderProperty.INDEPENDENT)).counterexample();
  }

  /** Returns whether every claimed axiom holds. */
  public boolean passed() {
    return findings.stream().allMatch(finding -> finding.holds() || !finding.claimed());
  }

  /** Returns the number of trials per axiom. */
  public int trials() {
    return trials.count();
  }

  /** Returns the seed of the trials. */
  public long seed() {
    return trials.seed();
  }

  /** Returns whether only positive numbers were tried. */
  public boolean isPositiveOnly() {
    return trials.positive();
  }

  @Override
  public String toString() {
    return (passed() ? "passed: " : "failed: ") + findings;
  }

  /** What the trials showed about one axiom. */
  public static final class Finding {
    private final Axiom axiom;
    private final boolean claimed;
    private final Evidence evidence;

    private Finding(Axiom axiom, boolean claimed, Evidence evidence) {
      this.axiom = axiom;
      this.claimed = claimed;
      this.evidence = evidence;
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
      return evidence.holds();
    }

    /** Returns the number of trials to which the ranking applied, up to any counterexample. */
    public int trials() {
      return evidence.trials();
    }

    /** Returns the numbers that break the axiom and their ranks, in one line. */
    public Optional<String> counterexample() {
      return evidence.counterexample();
    }

    /** Returns all that the search found. */
    public Evidence evidence() {
      return evidence;
    }

    @Override
    public String toString() {
      return axiom.id() + (holds() ? " holds" : " fails: " + counterexample().orElseThrow());
    }
  }
}
