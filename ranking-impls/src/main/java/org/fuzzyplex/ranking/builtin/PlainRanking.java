package org.fuzzyplex.ranking.builtin;

import java.util.Collections;
import java.util.Set;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/** A ranking without options, which can be its own provider. */
abstract class PlainRanking implements RankingProvider, Ranking {
  private final String id;
  private final String description;
  private final Set<Axiom> axioms;

  PlainRanking(String id, String description, Set<Axiom> axioms) {
    this.id = id;
    this.description = description;
    this.axioms = Collections.unmodifiableSet(axioms);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Set<Axiom> axioms() {
    return axioms;
  }

  @Override
  public final Ranking create(RankingOption.Settings settings) {
    return this;
  }
}
