package org.fuzzyplex.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.fuzzyplex.ranking.Axiom.ADDITIVE;
import static org.fuzzyplex.ranking.Axiom.CRISP;
import static org.fuzzyplex.ranking.Axiom.HOMOGENEOUS;
import static org.fuzzyplex.ranking.Axiom.MONOTONE;
import static org.fuzzyplex.ranking.Axiom.ODD;
import static org.fuzzyplex.ranking.Axiom.SEPARATION;
import static org.fuzzyplex.ranking.Axiom.TOTAL_ORDER;
import static org.fuzzyplex.ranking.Axiom.TRANSLATION;
import static org.fuzzyplex.ranking.Axiom.WITHIN_SUPPORT;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.AxiomCheck.Finding;
import org.junit.jupiter.api.Test;

/** The checker against rankings that are broken on purpose, each in a known way. */
class AxiomCheckTest {
  @Test
  void soundRankingPasses() {
    AxiomCheck check = AxiomCheck.run(Claiming.of(FuzzyNumber::mode));
    assertThat(check.passed()).isTrue();
    assertThat(check.findings()).allMatch(finding -> finding.trials() > 0.9 * check.trials());
  }

  @Test
  void findsExactlyTheAxiomsThatAFormulaBreaks() {
    assertThat(failures(FuzzyNumber::d)).containsExactly(ODD);
    assertThat(failures(x -> 2 * x.mode())).containsExactly(CRISP, WITHIN_SUPPORT, TRANSLATION);
    assertThat(failures(x -> 0)).containsExactly(SEPARATION, CRISP, WITHIN_SUPPORT, TRANSLATION);
    assertThat(failures(x -> x.mode() + 1))
        .containsExactly(CRISP, WITHIN_SUPPORT, ADDITIVE, HOMOGENEOUS, ODD);
    assertThat(failures(x -> x.a() + x.d() - x.mode())).containsExactly(MONOTONE);
    assertThat(failures(x -> -x.mode()))
        .containsExactly(SEPARATION, MONOTONE, CRISP, WITHIN_SUPPORT, TRANSLATION);
  }

  @Test
  void findsFaultsThatOnlySomeNumbersShow() {
    assertThat(failures(x -> x.isTriangle() ? (x.a() + x.b() + x.d()) / 3 : x.mode()))
        .contains(ADDITIVE);
    assertThat(failures(x -> x.isTrapezoid() ? x.mode() : x.b())).contains(ODD);
    assertThat(failures(x -> Math.abs(x.mode()))).contains(SEPARATION);
    assertThat(failures(x -> Math.min(x.mode(), 1e6))).contains(CRISP);
    assertThat(failures(x -> Math.rint(x.mode() * 1e4) / 1e4)).contains(HOMOGENEOUS);
    assertThat(failures(x -> x.d() + x.width() / 500)).contains(SEPARATION, WITHIN_SUPPORT);
  }

  @Test
  void findsAnOrderThatChanges() {
    Random random = new Random(1);
    assertThat(failures(x -> x.mode() + random.nextDouble())).contains(TOTAL_ORDER);
    Ranking coin = Claiming.of(FuzzyNumber::mode, TieBreak.of("coin", x -> random.nextInt(2)));
    assertThat(counterexample(coin, TOTAL_ORDER)).isNotEmpty();
  }

  @Test
  void roundingIsNoCounterexample() {
    assertThat(failures(x -> 0.1 * x.a() + 0.4 * x.b() + 0.4 * x.c() + 0.1 * x.d())).isEmpty();
  }

  @Test
  void counterexamplesCanBeCheckedByHand() {
    Ranking broken = Claiming.of(x -> x.width() * x.width() - x.mode() + 1);
    for (Axiom axiom : List.of(Axiom.values()).subList(1, Axiom.values().length)) {
      assertThat(counterexample(broken, axiom)).hasSizeLessThan(90).doesNotContainPattern("\\d{3}");
    }
    assertThat(counterexample(Claiming.of(x -> 2 * x.mode()), CRISP))
        .matches("R\\((-?)1\\) = \\12");
  }

  @Test
  void counterexampleFoundLateIsSimplified() {
    Ranking broken = Claiming.of(x -> x.width() > 60 ? x.d() + 1 : x.mode());
    assertThat(counterexample(broken, WITHIN_SUPPORT)).matches("A = \\[-?\\d\\d?, -?\\d\\d?]: .*");
  }

  @Test
  void valueThatIsNotFiniteIsACounterexample() {
    Ranking broken = Claiming.of(x -> x.mode() * x.width() / x.width());
    assertThat(counterexample(broken, CRISP)).matches("the rank of -?\\d is NaN");
  }

  @Test
  void rankingsOwnExceptionIsPassedOn() {
    Ranking broken = Claiming.of(x -> Math.floorDiv(1, (int) x.width()));
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> AxiomCheck.run(broken));
  }

  @Test
  void refusedTrialsAreNotCounted() {
    Ranking never =
        Claiming.of(
            x -> {
              throw new NotApplicableException("it never does");
            });
    assertThat(AxiomCheck.run(never).findings()).extracting(Finding::trials).containsOnly(0);
  }

  @Test
  void seedFixesTheFindings() {
    Ranking broken = Claiming.of(x -> Math.min(x.mode(), 1e6));
    assertThat(AxiomCheck.run(broken, CRISP, 5000, 1).trials())
        .isEqualTo(AxiomCheck.run(broken, CRISP, 5000, 1).trials())
        .isNotEqualTo(AxiomCheck.run(broken, CRISP, 5000, 2).trials());
  }

  private static List<Axiom> failures(ToDoubleFunction<FuzzyNumber> formula) {
    AxiomCheck check = AxiomCheck.run(Claiming.of(formula));
    List<Axiom> failures =
        check.findings().stream().filter(finding -> !finding.holds()).map(Finding::axiom).toList();
    assertThat(check.passed()).isEqualTo(failures.isEmpty());
    return failures;
  }

  private static String counterexample(Ranking ranking, Axiom axiom) {
    return AxiomCheck.run(ranking, axiom, 5000, 1).counterexample().orElseThrow();
  }
}
