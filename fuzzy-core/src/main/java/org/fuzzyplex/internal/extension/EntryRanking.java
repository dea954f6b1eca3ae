package org.fuzzyplex.internal.extension;

import java.util.List;
import java.util.Set;
import org.fuzzyplex.internal.context.rank.Ranker;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.TieBreak;

/** The user's ranking, under the checks that the core's own methods get for a model's entries. */
record EntryRanking(Ranker ranker) implements Ranking {
  @Override
  public double rank(FuzzyNumber number) {
    return ranker.entry(number);
  }

  @Override
  public Set<Axiom> axioms() {
    return ranker.ranking().axioms();
  }

  @Override
  public List<TieBreak> tieBreaks() {
    return ranker.ranking().tieBreaks();
  }

  @Override
  public boolean usesHeight() {
    return ranker.ranking().usesHeight();
  }

  @Override
  public String toString() {
    return ranker.label();
  }
}
