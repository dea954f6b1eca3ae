package org.example.plugin;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/** Hurwicz's criterion, (1 − λ)a + λd: a blend of the least and the greatest possible value. */
public final class Hurwicz implements RankingProvider {
  private static final RankingOption OPTIMISM =
      RankingOption.number("optimism", "weight of the greatest value", 0.5, 0, 1);

  @Override
  public String id() {
    return "hurwicz";
  }

  @Override
  public String description() {
    return "A blend of the least and the greatest possible value";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(OPTIMISM);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return new Index(settings.number(OPTIMISM));
  }

  private record Index(double optimism) implements Ranking {
    @Override
    public double rank(FuzzyNumber number) {
      return number.a() + optimism * number.width();
    }

    @Override
    public Set<Axiom> axioms() {
      Set<Axiom> axioms = EnumSet.allOf(Axiom.class);
      if (optimism != 0.5) {
        axioms.remove(Axiom.ODD); // Negation swaps the two ends.
      }
      return axioms;
    }
  }
}
