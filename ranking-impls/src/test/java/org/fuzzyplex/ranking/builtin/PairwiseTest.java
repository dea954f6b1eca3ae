package org.fuzzyplex.ranking.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.PairwiseRanking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pairwise rankings and the sign distance, against their definitions. */
class PairwiseTest {
  private static final List<FuzzyNumber> NUMBERS =
      Stream.of(
              "(2, 7, 9)",
              "(3, 5, 6, 12)",
              "5",
              "[3, 5]",
              "[5, 9]",
              "(1, 2, 2)",
              "(4, 6, 10; 0.6)",
              "(2, 5, 5; 0.3)",
              "(6, 3, 2; cusp)LR",
              "(1@0, 2@0.5, 4@0.5, 5@1, 6@0.5, 8@0.5, 9@0)")
          .map(FuzzyNumber::parse)
          .toList();

  @Test
  void duboisPradeFollowsItsDefinitionsOnAGrid() {
    List<double[]> grids = NUMBERS.stream().map(PairwiseTest::onGrid).toList();
    for (int i = 0; i < NUMBERS.size(); i++) {
      for (int j = 0; j < NUMBERS.size(); j++) {
        double[] a = grids.get(i);
        double[] b = grids.get(j);
        double pd = 0;
        double psd = 0;
        double nd = 1;
        double below = 0;
        double above = 0;
        for (int x = 0, back = a.length - 1; back >= 0; x++, back--) {
          below = Math.max(below, b[x]);
          above = Math.max(above, b[back]);
          pd = Math.max(pd, Math.min(a[x], below));
          nd = Math.min(nd, Math.max(1 - a[x], below));
          psd = Math.max(psd, Math.min(a[back], 1 - above));
        }
        assertPreference("dubois-prade:index=PD", NUMBERS.get(i), NUMBERS.get(j), pd, 0.03);
        assertPreference("dubois-prade:index=PSD", NUMBERS.get(i), NUMBERS.get(j), psd, 0.03);
        assertPreference("dubois-prade:index=ND", NUMBERS.get(i), NUMBERS.get(j), nd, 0.03);
        assertPreference("dubois-prade:index=NSD", NUMBERS.get(j), NUMBERS.get(i), 1 - pd, 0.03);
      }
    }
    assertPreference("dubois-prade", NUMBERS.get(1), NUMBERS.get(0), 10.0 / 11, 1e-14);
  }

  @Test
  void yuanFollowsItsDefinition() {
    for (FuzzyNumber x : NUMBERS) {
      for (FuzzyNumber y : NUMBERS) {
        FuzzyNumber gap = x.minus(y);
        double above = gap.integrate((h, l, u) -> Math.max(l, 0) + Math.max(u, 0));
        double all = gap.integrate((h, l, u) -> Math.abs(l) + Math.abs(u));
        assertPreference("yuan", x, y, all == 0 ? 0.5 : above / all, 1e-10);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | (-4, 1, 3)                 | 3.7
          2 | (2, 7, 9)                  | 9.309493362512628
          3 | (-6, -4, -3, 3)            | -5.151999098221361
          1 | (-0.3, 0.1, 0.1)           | 0.225
          1 | (-4, -1.5, 1, 2, 3)        | 3.7
          2 | (1, 1.000000000001, 1.000000000002) | 1.4142135623745
          """)
  void signDistance(String p, String number, double rank) {
    assertThat(BuiltIns.ranking("sign-distance:p=" + p).rank(parse(number)))
        .isCloseTo(rank, within(1e-11));
  }

  private static double[] onGrid(FuzzyNumber number) {
    double[] memberships = new double[13 * 1024];
    Arrays.setAll(memberships, step -> number.membership(step / 1024.0));
    return memberships;
  }

  private static void assertPreference(
      String spec, FuzzyNumber x, FuzzyNumber y, double expected, double tolerance) {
    assertThat(((PairwiseRanking) BuiltIns.ranking(spec)).preference(x, y))
        .as("%s of %s and %s", spec, x, y)
        .isCloseTo(expected, within(tolerance));
  }
}
