package org.fuzzyplex.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Example;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.Ranking;

/** Each property of the contract fails on a ranking that breaks it. */
class RankingContractTest {
  @Example
  void falseClaimFailsWithItsCounterexample() {
    assertThatThrownBy(contract(FuzzyNumber::d)::claimedAxiomsHold)
        .hasMessageContaining("odd is claimed, but fails: A = ")
        .hasMessageNotContaining("additive");
    assertThatCode(contract(FuzzyNumber::d, Axiom.ODD)::claimedAxiomsHold)
        .doesNotThrowAnyException();
  }

  @Example
  void missingClaimFails() {
    assertThatThrownBy(contract(FuzzyNumber::d, Axiom.ODD, Axiom.ADDITIVE)::unclaimedAxiomsFail)
        .hasMessageStartingWith("no counterexample to [ADDITIVE];");
  }

  @Example
  void rankingThatNeverAppliesFails() {
    RankingContract contract =
        contract(
            x -> {
              throw new NotApplicableException("");
            });
    assertThatThrownBy(contract::claimedAxiomsHold).hasMessageContaining("none of the trials");
    assertThatThrownBy(() -> contract.ranksOrSaysWhyNot(FuzzyNumber.ONE))
        .hasMessageContaining("no reason");
  }

  @Example
  void rankThatIsNotFiniteFails() {
    assertThatThrownBy(() -> contract(x -> 1 / x.width()).ranksOrSaysWhyNot(FuzzyNumber.ONE))
        .hasMessageContaining("the rank of 1 is Infinity");
  }

  @Example
  void undeclaredUseOfTheHeightFails() {
    RankingContract contract = contract(x -> x.height() * x.mode());
    assertThatThrownBy(() -> contract.heightCountsOnlyIfDeclared(parse("(1, 2, 3; 0.5)")))
        .hasMessageContaining("usesHeight() is false");
  }

  @Example
  void rankingWithAMemoryFails() {
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(contract(x -> calls.incrementAndGet())::givesTheSameRanksOnEveryThread)
        .hasMessageContaining("the rank changed");
  }

  @Example
  void generatedNumbersMixShapesSignsAndHeights() {
    assertThat(FuzzyNumbers.sample(300))
        .anyMatch(FuzzyNumber::isCrisp)
        .anyMatch(x -> x.isTriangle() && x.d() < 0 && x.width() > 0)
        .anyMatch(x -> !x.isTrapezoid() && x.a() < 0 && x.d() > 0)
        .anyMatch(x -> x.height() < 1);
  }

  private static RankingContract contract(
      ToDoubleFunction<FuzzyNumber> formula, Axiom... unclaimed) {
    Set<Axiom> claims = EnumSet.allOf(Axiom.class);
    claims.removeAll(List.of(unclaimed));
    return new RankingContract() {
      @Override
      protected Ranking ranking() {
        return new Formula(formula, claims);
      }
    };
  }

  private record Formula(ToDoubleFunction<FuzzyNumber> formula, Set<Axiom> axioms)
      implements Ranking {
    @Override
    public double rank(FuzzyNumber number) {
      return formula.applyAsDouble(number);
    }
  }
}
