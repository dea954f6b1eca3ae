package org.fuzzyplex.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvidersTest {
  private static final RankingOption LEVEL = RankingOption.requiredNumber("level", "cut", 0, 1);
  private static final RankingOption END = RankingOption.choice("end", "side", "lower", "upper");

  private record End(String id, String description, List<RankingOption> options)
      implements RankingProvider {
    @Override
    public Ranking create(RankingOption.Settings settings) {
      double level = settings.number(LEVEL);
      return Ranking.of(
          x -> settings.text(END).equals("lower") ? x.lowerAt(level) : x.upperAt(level));
    }
  }

  private static final RankingProvider PROVIDER = new End("end", "An end", List.of(LEVEL, END));

  @Test
  void givesTheOptionsAndTheDefaults() {
    FuzzyNumber number = FuzzyNumber.triangle(0, 2, 6);
    assertThat(Providers.ranking(PROVIDER, "level=0.5").rank(number)).isEqualTo(1);
    assertThat(Providers.ranking(PROVIDER, "level=0.5", "end=upper").rank(number)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "level=1 ned=upper, cannot take 'ned=upper'",
    "level=1 end=top, must be one of",
    "level=2, must be 0 to 1",
    "level=1 level=0, given twice",
    "end=upper, needs option level"
  })
  void refusesWhatAUserCouldNotGive(String options, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Providers.ranking(PROVIDER, options.split(" ")))
        .withMessageContaining(message);
  }
}
