package org.example.plugin;

import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption.Settings;
import org.fuzzyplex.testkit.RankingContract;

class HurwiczTest extends RankingContract {
  @Override
  protected Ranking ranking() {
    return new Hurwicz().create(Settings.defaults());
  }
}
