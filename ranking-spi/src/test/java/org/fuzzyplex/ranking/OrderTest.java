package org.fuzzyplex.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;

/** Positions, ties and the steps that break them. */
class OrderTest {
  private static final Order ORDER =
      Order.of(
          Claiming.of(
              OrderTest::modeOfTrapezoid,
              TieBreak.of("width", FuzzyNumber::width),
              TieBreak.of("height", FuzzyNumber::height)));

  @Test
  void tiesShareAPositionAndSkipTheNext() {
    assertThat(place("1", "2", "3", "2"))
        .extracting(placing -> placing.position().orElseThrow())
        .containsExactly(4, 2, 1, 2);
  }

  @Test
  void namesTheLastTieBreakThatEachNumberNeeded() {
    List<Placing> placings = place("9", "(0, 2, 4)", "(1, 2, 3; 0.5)", "(1, 2, 3)");
    assertThat(placings)
        .extracting(placing -> placing.position().orElseThrow())
        .containsExactly(1, 2, 4, 3);
    assertThat(placings)
        .extracting(placing -> placing.tieBreak().orElse(""))
        .containsExactly("", "width", "height", "height");
    assertThat(ORDER.decidingTieBreak(parse("2"), parse("[1, 3]"))).contains("width");
    assertThat(ORDER.decidingTieBreak(parse("2"), parse("3"))).isEmpty();
  }

  @Test
  void roundingDecidesNothingButASmallRealDifferenceDoes() {
    assertThat(ORDER.compare(FuzzyNumber.crisp(0.1 + 0.2), parse("0.3"))).isZero();
    assertThat(ORDER.compare(parse("0.3000000000001"), parse("0.3"))).isOne();
    assertThat(ORDER.compare(parse("2e-300"), parse("1e-300"))).isOne();
  }

  @Test
  void refusedNumberHasAReasonAndTakesNoPosition() {
    List<Placing> placings = place("(5, 6, 7, 8, 10)", "1");
    assertThat(placings.get(0).reason()).contains("it needs a trapezoid");
    assertThat(placings.get(0).rank()).isEmpty();
    assertThat(placings.get(0).position()).isEmpty();
    assertThat(placings.get(1).position()).hasValue(1);
  }

  private static double modeOfTrapezoid(FuzzyNumber x) {
    if (!x.isTrapezoid()) {
      throw new NotApplicableException("it needs a trapezoid");
    }
    return x.mode();
  }

  private static List<Placing> place(String... literals) {
    return ORDER.place(Stream.of(literals).map(FuzzyNumber::parse).toList());
  }
}
