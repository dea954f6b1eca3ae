package org.fuzzyplex.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.number.FuzzyNumber.parse;
import static org.fuzzyplex.ranking.OrderProperty.KEEPS_PRODUCTS;
import static org.fuzzyplex.ranking.OrderProperty.KEEPS_SUMS;
import static org.fuzzyplex.ranking.OrderProperty.PREFERS_HEIGHT;
import static org.fuzzyplex.ranking.OrderProperty.REVERSES_NEGATION;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;

/** The properties of an order, the differences of two, and pairwise rankings. */
class PropertiesTest {
  private static final Trials FEW = new Trials(1000, 1, false);
  private static final Ranking MODE = Ranking.of(FuzzyNumber::mode);

  @Test
  void findsExactlyThePropertiesThatAnOrderLacks() {
    assertThat(failures(MODE, FEW)).containsExactly(KEEPS_PRODUCTS, PREFERS_HEIGHT);
    assertThat(failures(Ranking.of(x -> x.upperAt(0.3)), FEW))
        .containsExactly(REVERSES_NEGATION, PREFERS_HEIGHT);
    assertThat(failures(Ranking.of(x -> x.height() * x.d() * x.d()), FEW))
        .containsExactly(KEEPS_SUMS, REVERSES_NEGATION);
  }

  @Test
  void tieBreaksCount() {
    Ranking wider = Claiming.of(FuzzyNumber::mode, TieBreak.of("width", FuzzyNumber::width));
    assertThat(AxiomCheck.run(wider, REVERSES_NEGATION, FEW).counterexample().orElseThrow())
        .contains("A > B by width", "-A > -B by width");
  }

  @Test
  void positiveTrialsShowTheRankingNoOtherNumber() {
    Ranking logarithm = Ranking.of(x -> Math.log(x.a()));
    AxiomCheck check = AxiomCheck.run(logarithm, FEW.onPositiveNumbers());
    assertThat(check.toString()).contains("separation holds", "monotone holds");
    assertThat(check.findings())
        .allMatch(each -> (each.trials() == 0) == (each.axiom() == Axiom.ODD));
    assertThat(check.toString()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void integralWithAKinkGivesNoFalseCounterexample() {
    Ranking parts =
        Ranking.of(
            x ->
                x.integrate((h, l, u) -> Math.max(l, 0))
                    + x.integrate((h, l, u) -> Math.min(l, 0)));
    assertThat(AxiomCheck.run(parts, Axiom.ADDITIVE, FEW).counterexample()).isEmpty();
  }

  @Test
  void findsTheShortestPairsOnWhichTwoDiffer() {
    Differences found = Differences.between(MODE, Ranking.of(FuzzyNumber::d), FEW);
    assertThat(found.reversed().numbers()).containsExactly(parse("[0, 3]"), parse("2"));
    assertThat(found.onlyThisSeparates().numbers()).containsExactly(parse("[0, 1]"), parse("1"));
    assertThat(found.onlyOtherSeparates().numbers()).containsExactly(parse("[0, 2]"), parse("1"));
  }

  @Test
  void findsADifferenceInHeightAloneAndNoneInScale() {
    Ranking higher = Claiming.of(FuzzyNumber::mode, TieBreak.of("height", FuzzyNumber::height));
    assertThat(Differences.between(higher, MODE, FEW).onlyThisSeparates().holds()).isFalse();
    Differences none = Differences.between(MODE, Ranking.of(x -> 0.1 * x.b() + 0.1 * x.c()), FEW);
    assertThat(List.of(none.reversed(), none.onlyThisSeparates(), none.onlyOtherSeparates()))
        .allMatch(Evidence::holds);
  }

  @Test
  void pairwiseRankIsTheLeastPreferenceAndCyclesAreFound() {
    List<FuzzyNumber> hands = Stream.of("0", "1", "2").map(FuzzyNumber::parse).toList();
    assertThat(PreferenceMatrix.of(new Roshambo(), hands).cycle()).containsExactly(0, 2, 1);
    assertThat(PreferenceMatrix.of(new Roshambo(), hands.subList(0, 2)).cycle()).isEmpty();
    assertThat(Order.of(new Roshambo()).place(List.of(parse("1"), parse("1"), parse("0"))))
        .extracting(placing -> placing.rank().orElseThrow())
        .containsExactly(0.5, 0.5, 0.1);
  }

  @Test
  void nestedPairsAreRankedHalfByHalf() {
    List<FuzzyNumber> numbers = List.of(parse("([0, 2], [0, 0])"), parse("1"));
    assertThat(Order.of(Claiming.of(FuzzyNumber::d)).compare(numbers.get(0), numbers.get(1)))
        .isZero();
    assertThat(Order.of(new Roshambo()).place(numbers))
        .extracting(placing -> placing.rank().orElseThrow())
        .containsExactly(0.5, 0.5);
  }

  private static final class Roshambo implements PairwiseRanking {
    @Override
    public double preference(FuzzyNumber first, FuzzyNumber second) {
      return new double[] {0.5, 0.9, 0.1}[Math.floorMod((int) (first.d() - second.d()), 3)];
    }

    @Override
    public Set<Axiom> axioms() {
      return Set.of();
    }
  }

  private static List<OrderProperty> failures(Ranking ranking, Trials trials) {
    return Stream.of(OrderProperty.values())
        .filter(property -> !AxiomCheck.run(ranking, property, trials).holds())
        .toList();
  }
}
