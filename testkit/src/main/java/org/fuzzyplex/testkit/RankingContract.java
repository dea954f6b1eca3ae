package org.fuzzyplex.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.AxiomCheck.Finding;
import org.fuzzyplex.ranking.Evidence;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.OrderProperty;
import org.fuzzyplex.ranking.PairwiseRanking;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.TieBreak;
import org.fuzzyplex.ranking.Trials;

/**
 * The properties that every ranking must have: extend this class in your tests and supply the
 * ranking. The axioms are tried as {@code fuzzyplex check ranking} tries them, so a failure shows
 * the same counterexample. All properties are seeded.
 *
 * <pre>{@code
 * class DownsideTest extends RankingContract {
 *   protected Ranking ranking() {
 *     return Providers.ranking(new Downside(), "aversion=1");
 *   }
 * }
 * }</pre>
 */
public abstract class RankingContract {
  private static final String SEED = "1";
  private static final int TRIES = 300;
  private static final double ROUNDING = 1e-9;
  private static final FuzzyNumber COMPANY = FuzzyNumber.triangle(1, 2, 4);

  /** For subclasses. */
  protected RankingContract() {}

  /** Returns the ranking to test. If its claims depend on options, extend once for each case. */
  protected abstract Ranking ranking();

  /** Returns whether every axiom that is not claimed must fail. Override to claim less. */
  protected boolean claimsAllThatHolds() {
    return true;
  }

  /** Returns the properties that the order must have; none by default. */
  protected Set<OrderProperty> expectedProperties() {
    return Set.of();
  }

  /** Returns the trials of those properties. Override for more, or for positive numbers only. */
  protected Trials trials() {
    return Trials.DEFAULT;
  }

  /** No claimed axiom has a counterexample, and each could be tried. */
  @Example
  public final void claimedAxiomsHold() {
    Ranking ranking = ranking();
    StringBuilder faults = new StringBuilder();
    for (Axiom axiom : Axiom.values()) {
      if (ranking.axioms().contains(axiom)) {
        Finding finding = check(ranking, axiom);
        String claim = "\n" + axiom.id() + " is claimed, but ";
        if (!finding.holds()) {
          faults.append(claim).append("fails: ").append(finding.counterexample().orElseThrow());
        } else if (finding.trials() == 0) {
          faults.append(claim).append("the ranking applied to none of the trials");
        }
      }
    }
    if (!faults.isEmpty()) {
      fail(faults.toString());
    }
  }

  /** Every other axiom has one, since a missing claim can make a method refuse the ranking. */
  @Example
  public final void unclaimedAxiomsFail() {
    Ranking ranking = ranking();
    Set<Axiom> unclaimed = EnumSet.noneOf(Axiom.class);
    for (Axiom axiom : Axiom.values()) {
      if (claimsAllThatHolds() && !ranking.axioms().contains(axiom)) {
        Finding finding = check(ranking, axiom);
        if (finding.holds() && finding.trials() > 0) {
          unclaimed.add(axiom);
        }
      }
    }
    if (!unclaimed.isEmpty()) {
      fail("no counterexample to " + unclaimed + "; claim them, or override claimsAllThatHolds()");
    }
  }

  /** Each expected property has no counterexample, and could be tried. */
  @Example
  public final void expectedPropertiesHold() {
    for (OrderProperty property : expectedProperties()) {
      Evidence evidence = AxiomCheck.run(ranking(), property, trials());
      evidence.counterexample().ifPresent(why -> fail(property.id() + " fails: " + why));
      assertTrue(evidence.trials() > 0, property.id() + " applied to none of the trials");
    }
  }

  /** A pairwise ranking's preferences lie from 0 to 1. */
  @Property(seed = SEED, tries = TRIES)
  public final void preferencesLieFromZeroToOne(
      @ForAll(supplier = FuzzyNumbers.class) FuzzyNumber number,
      @ForAll(supplier = FuzzyNumbers.class) FuzzyNumber other) {
    try {
      if (ranking() instanceof PairwiseRanking pairwise) {
        double preference = pairwise.preference(number, other);
        assertTrue(
            preference >= 0 && preference <= 1,
            () -> "P(" + number + ", " + other + ") is " + preference);
      }
    } catch (NotApplicableException refusal) {
      // Only a preference can be out of range.
    }
  }

  /** A number of any shape and height gets finite values, or a reason. */
  @Property(seed = SEED, tries = TRIES)
  public final void ranksOrSaysWhyNot(@ForAll(supplier = FuzzyNumbers.class) FuzzyNumber number) {
    Ranking ranking = ranking();
    double rank;
    try {
      ranking = inCompany(ranking, number);
      rank = ranking.rank(number);
    } catch (NotApplicableException refusal) {
      String reason = refusal.getMessage();
      assertFalse(reason == null || reason.isBlank(), "no reason for refusing " + number);
      return;
    }
    assertTrue(Double.isFinite(rank), () -> "the rank of " + number + " is " + rank);
    for (TieBreak tieBreak : ranking.tieBreaks()) {
      double key = tieBreak.key().applyAsDouble(number);
      assertTrue(Double.isFinite(key), () -> tieBreak.name() + " of " + number + " is " + key);
    }
  }

  /** A solve warns of ignored heights, so the ranking must say whether it uses them. */
  @Property(seed = SEED, tries = TRIES)
  public final void heightCountsOnlyIfDeclared(
      @ForAll(supplier = FuzzyNumbers.class) FuzzyNumber number) {
    Ranking ranking = ranking();
    if (!ranking.usesHeight()) {
      assertEquals(
          rankOf(ranking, number.withHeight(1)),
          rankOf(ranking, number),
          () -> "usesHeight() is false, but the height changes the rank of " + number);
    }
  }

  /** A rank depends on the number alone: not on earlier calls, nor on other threads. */
  @Example
  public final void givesTheSameRanksOnEveryThread() {
    Ranking ranking = ranking();
    List<FuzzyNumber> numbers = FuzzyNumbers.sample(2000);
    List<OptionalDouble> alone = numbers.stream().map(x -> rankOf(ranking, x)).toList();
    List<OptionalDouble> together = numbers.parallelStream().map(x -> rankOf(ranking, x)).toList();
    for (int i = 0; i < numbers.size(); i++) {
      assertEquals(alone.get(i), together.get(i), "the rank changed for " + numbers.get(i));
    }
  }

  /**
   * Other numbers change a rank only if the ranking says that it is relative, and their order never
   * does.
   */
  @Property(seed = SEED, tries = TRIES)
  public final void otherNumbersCountOnlyIfDeclared(
      @ForAll(supplier = FuzzyNumbers.class) FuzzyNumber number,
      @ForAll(supplier = FuzzyNumbers.class) FuzzyNumber other) {
    Ranking ranking = ranking();
    try {
      double rank = ranking.among(List.of(number, other)).rank(number);
      if (ranking.isRelative()) {
        double swapped = ranking.among(List.of(other, number)).rank(number);
        String fault = "the order of " + number + " and " + other + " changes a rank";
        assertEquals(rank, swapped, ROUNDING * Math.max(1, Math.abs(rank)), fault);
      } else {
        String fault = "isRelative() is false, but " + other + " changes the rank of " + number;
        assertEquals(ranking.rank(number), rank, fault);
      }
    } catch (NotApplicableException refusal) {
      // Only ranks can differ.
    }
  }

  /** A relative ranking needs something to compare the number with. */
  private static Ranking inCompany(Ranking ranking, FuzzyNumber number) {
    return ranking.isRelative() ? ranking.among(List.of(number, COMPANY)) : ranking;
  }

  private static Finding check(Ranking ranking, Axiom axiom) {
    return AxiomCheck.run(ranking, axiom, AxiomCheck.DEFAULT_TRIALS, AxiomCheck.DEFAULT_SEED);
  }

  private static OptionalDouble rankOf(Ranking ranking, FuzzyNumber number) {
    try {
      return OptionalDouble.of(inCompany(ranking, number).rank(number));
    } catch (NotApplicableException refusal) {
      return OptionalDouble.empty();
    }
  }
}
