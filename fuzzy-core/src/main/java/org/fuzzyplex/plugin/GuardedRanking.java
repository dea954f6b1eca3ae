package org.fuzzyplex.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.PairwiseRanking;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.TieBreak;
import org.jspecify.annotations.Nullable;

/**
 * Turns a ranking's exceptions and non-finite values into errors that name it, and shows it a
 * nested pair half by half.
 */
class GuardedRanking implements Ranking {
  private final String name;
  private final Ranking ranking;
  private final Set<Axiom> axioms;
  private final List<TieBreak> tieBreaks;
  private final boolean usesHeight;
  private final boolean relative;
  private final ContextLoader loader;

  private GuardedRanking(String name, Ranking ranking, ContextLoader loader) {
    this.loader = loader;
    this.name = name;
    this.ranking = Objects.requireNonNull(ranking, "its provider returned null");
    this.axioms = Set.copyOf(Objects.requireNonNull(ranking.axioms(), "axioms() returned null"));
    this.usesHeight = ranking.usesHeight();
    this.relative = ranking.isRelative();
    List<TieBreak> guarded = new ArrayList<>();
    for (TieBreak tieBreak : ranking.tieBreaks()) {
      guarded.add(TieBreak.of(tieBreak.name(), number -> evaluate(tieBreak, number)));
    }
    this.tieBreaks = List.copyOf(guarded);
  }

  /** Returns the ranking under guard, unless it already is. */
  static Ranking of(String name, Ranking ranking, ContextLoader loader) {
    if (ranking instanceof GuardedRanking) {
      return ranking;
    }
    return ranking instanceof PairwiseRanking pairwise
        ? new Pairwise(name, pairwise, loader)
        : new GuardedRanking(name, ranking, loader);
  }

  @Override
  public double rank(FuzzyNumber number) {
    return evaluate(null, number);
  }

  private double evaluate(@Nullable TieBreak tieBreak, FuzzyNumber number) {
    if (number.isNested()) {
      return number.meanOfHalves(half -> evaluate(tieBreak, half));
    }
    double value;
    try {
      value =
          loader.isOwn()
              ? loader.call(() -> unguarded(tieBreak, number))
              : unguarded(tieBreak, number);
    } catch (NotApplicableException refusal) {
      if (tieBreak == null) {
        throw refusal;
      }
      throw PluginFaults.blame(subject(tieBreak) + " failed on " + number, refusal);
    } catch (Throwable fault) {
      throw PluginFaults.blame(subject(tieBreak) + " failed on " + number, fault);
    }
    if (!Double.isFinite(value)) {
      throw new PluginException(subject(tieBreak) + " returned " + value + " for " + number);
    }
    return value;
  }

  private double unguarded(@Nullable TieBreak tieBreak, FuzzyNumber number) {
    return tieBreak == null ? ranking.rank(number) : tieBreak.key().applyAsDouble(number);
  }

  private String subject(@Nullable TieBreak tieBreak) {
    return (tieBreak == null ? "" : "tie-break '" + tieBreak.name() + "' of ") + "ranking " + name;
  }

  @Override
  public Set<Axiom> axioms() {
    return axioms;
  }

  @Override
  public List<TieBreak> tieBreaks() {
    return tieBreaks;
  }

  @Override
  public boolean usesHeight() {
    return usesHeight;
  }

  @Override
  public boolean isRelative() {
    return relative;
  }

  @Override
  public Ranking among(List<FuzzyNumber> numbers) {
    if (!relative) {
      return this;
    }
    try {
      return loader.call(
          () ->
              of(
                  name,
                  Objects.requireNonNull(ranking.among(numbers), "among() returned null"),
                  loader));
    } catch (NotApplicableException refusal) {
      throw refusal;
    } catch (Throwable fault) {
      throw PluginFaults.blame(
          subject(null) + " failed among " + Phrases.count(numbers.size(), "number"), fault);
    }
  }

  @Override
  public String toString() {
    return name;
  }

  /** Guards the preferences too. */
  private static final class Pairwise extends GuardedRanking implements PairwiseRanking {
    private final PairwiseRanking pairwise;

    Pairwise(String name, PairwiseRanking pairwise, ContextLoader loader) {
      super(name, pairwise, loader);
      this.pairwise = pairwise;
    }

    @Override
    public double preference(FuzzyNumber first, FuzzyNumber second) {
      double value;
      try {
        value = super.loader.call(() -> pairwise.preference(first, second));
      } catch (NotApplicableException refusal) {
        throw refusal;
      } catch (Throwable fault) {
        throw PluginFaults.blame(
            "ranking " + this + " failed on " + first + " and " + second, fault);
      }
      if (!(value >= 0 && value <= 1)) {
        throw new PluginException(
            "ranking %s gives %s over %s the preference %s, which is not from 0 to 1"
                .formatted(this, first, second, value));
      }
      return value;
    }
  }
}
