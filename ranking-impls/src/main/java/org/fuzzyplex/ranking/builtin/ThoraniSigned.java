package org.fuzzyplex.ranking.builtin;

import java.util.List;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/**
 * {@link Thorani}'s distance with the sign of x₀, so that a negative number keeps a negative rank.
 * Where x₀ is 0 so is the rank, as no other value is odd; the tie-breaks order those numbers.
 */
public final class ThoraniSigned implements RankingProvider {
  @Override
  public String id() {
    return "thorani-signed";
  }

  @Override
  public String description() {
    return "Thorani's distance with the sign of the centroid, so negatives stay negative";
  }

  @Override
  public List<RankingOption> options() {
    return ThoraniIndex.OPTIONS;
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return ThoraniIndex.of(settings, /* signed= */ true);
  }
}
