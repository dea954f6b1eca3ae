package org.fuzzyplex.ranking.builtin;

import java.util.List;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/**
 * Thorani and Ravi Shankar's index: the distance √(x₀² + y₀²) of the centroid of centroids from the
 * origin (eq. 3). Being a distance, it puts −0.3 above 0; see {@link ThoraniSigned}.
 */
public final class Thorani implements RankingProvider {
  @Override
  public String id() {
    return "thorani";
  }

  @Override
  public String description() {
    return "Distance of the centroid of centroids from the origin, with tie-breaks";
  }

  @Override
  public List<RankingOption> options() {
    return ThoraniIndex.OPTIONS;
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    return ThoraniIndex.of(settings, /* signed= */ false);
  }
}
