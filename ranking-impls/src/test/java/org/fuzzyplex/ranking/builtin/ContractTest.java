package org.fuzzyplex.ranking.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.ranking.OrderProperty.INDEPENDENT;
import static org.fuzzyplex.ranking.OrderProperty.KEEPS_SUMS;
import static org.fuzzyplex.ranking.OrderProperty.REVERSES_NEGATION;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.Group;
import org.fuzzyplex.ranking.OrderProperty;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.testkit.RankingContract;

/**
 * Runs the contract on every built-in ranking. Each group tests the ranking that it is named for.
 */
class ContractTest {
  @Example
  void noRankingIsLeftOut() {
    assertThat(
            Stream.of(ContractTest.class.getDeclaredClasses())
                .filter(group -> group.isAnnotationPresent(Group.class))
                .map(ContractTest::idOf))
        .containsExactlyInAnyOrderElementsOf(BuiltIns.ids());
  }

  private static String idOf(Class<?> group) {
    return group.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  abstract static class Named extends RankingContract {
    @Override
    protected Ranking ranking() {
      return BuiltIns.ranking(idOf(getClass()));
    }
  }

  @Group
  class Average extends Named {}

  @Group
  class Centroid extends Named {}

  @Group
  class CentroidOfCentroids extends Named {}

  @Group
  class Chen extends Named {}

  @Group
  class Cheng extends Named {}

  @Group
  class ChuTsao extends Named {}

  @Group
  class Cog extends Named {}

  @Group
  class ComponentMean extends Named {}

  @Group
  class Cut extends Named {}

  @Group
  class DuboisPrade extends Named {}

  @Group
  class Formula extends RankingContract {
    @Override
    protected Ranking ranking() {
      return BuiltIns.ranking("formula:rank=w * (a + 3*b + 2*c + d)/7");
    }
  }

  @Group
  class GradedMean extends Named {}

  @Group
  class Linear extends Named {}

  @Group
  class LiouWang extends Named {}

  @Group
  class Magnitude extends Named {}

  @Group
  class SignDistance extends Named {}

  @Group
  class Thorani extends Named {}

  @Group
  class ThoraniSigned extends Named {}

  @Group
  class Yager extends Named {
    @Override
    protected Set<OrderProperty> expectedProperties() {
      return Set.of(INDEPENDENT, KEEPS_SUMS, REVERSES_NEGATION);
    }
  }

  @Group
  class Yuan extends Named {}
}
