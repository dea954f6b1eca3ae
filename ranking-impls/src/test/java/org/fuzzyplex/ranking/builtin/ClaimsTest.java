package org.fuzzyplex.ranking.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.AxiomCheck.Finding;
import org.fuzzyplex.ranking.Ranking;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the options, a ranking claims exactly the axioms that hold. */
class ClaimsTest {
  private static final List<String> FRACTIONS = List.of("0", "0.3", "0.5", "1");

  static Stream<String> options() {
    return Stream.of(
            FRACTIONS.stream().map(optimism -> "liou-wang:optimism=" + optimism),
            pairs("cut", "level"),
            pairs("thorani", "modality"),
            pairs("thorani-signed", "modality"),
            Stream.of(
                "average:optimism=0:t=0",
                "average:optimism=0.5:t=0.01",
                "average:optimism=0.3:t=2",
                "average:optimism=1:t=1e9",
                "liou-wang:optimism=0.5001",
                "linear:m=0:n=0:alpha=0:beta=0",
                "linear:m=0.7:n=0.3:alpha=-0.7:beta=0.3",
                "linear:m=1.1:n=-0.1:alpha=0:beta=0",
                "linear:m=0.1:n=0.2:alpha=-0.3:beta=0.3",
                "linear:m=0.5:n=0.5:alpha=-1:beta=1.01"))
        .flatMap(specs -> specs);
  }

  @ParameterizedTest
  @MethodSource("options")
  void claimsFollowTheOptions(String spec) {
    assertClaimsAreTrue(spec);
  }

  @Property(seed = "1", tries = 150)
  void claimsFollowTheWeights(@ForAll("weights") String spec) {
    assertClaimsAreTrue(spec);
  }

  /** Half of the weightings keep crisp numbers, since most axioms need that. */
  @Provide
  Arbitrary<String> weights() {
    Arbitrary<Integer> tenths = Arbitraries.of(-11, -10, -5, -3, 0, 3, 5, 7, 10, 11);
    return Combinators.combine(tenths, tenths, tenths, tenths, Arbitraries.of(true, false))
        .as(
            (m, n, alpha, beta, keepsCrisp) ->
                "linear:m=%se-1:n=%se-1:alpha=%se-1:beta=%se-1"
                    .formatted(m, keepsCrisp ? 10 - m : n, alpha, beta));
  }

  private static Stream<String> pairs(String id, String option) {
    return FRACTIONS.stream()
        .flatMap(
            optimism ->
                FRACTIONS.stream()
                    .map(value -> id + ":optimism=" + optimism + ":" + option + "=" + value));
  }

  private static void assertClaimsAreTrue(String spec) {
    Ranking ranking = BuiltIns.ranking(spec);
    for (Axiom axiom : Axiom.values()) {
      // A search ends at its first counterexample, so one that should succeed can afford to be
      // long.
      int trials = ranking.axioms().contains(axiom) ? 1000 : AxiomCheck.DEFAULT_TRIALS;
      Finding finding = AxiomCheck.run(ranking, axiom, trials, 1);
      assertThat(finding.claimed())
          .as("%s of %s: %s", finding.axiom(), spec, finding.counterexample().orElse("holds"))
          .isEqualTo(finding.holds());
      assertThat(finding.counterexample().orElse("")).hasSizeLessThan(130);
    }
  }
}
