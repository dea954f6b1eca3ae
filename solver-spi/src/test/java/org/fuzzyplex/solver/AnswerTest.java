package org.fuzzyplex.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class AnswerTest {
  @Test
  void arraysAreCopiedInAndOut() {
    double[] numbers = {1};
    Answer answer = Answer.optimal(1, numbers, numbers);
    numbers[0] = 2;
    answer.values()[0] = 3;
    answer.duals().orElseThrow()[0] = 4;
    assertThat(answer.values()).containsExactly(1);
    assertThat(answer.duals().orElseThrow()).containsExactly(1);
  }

  @Test
  void aProofBelongsToItsStatus() {
    Answer infeasible = Answer.infeasible(new double[] {1});
    assertThat(infeasible.rowMultipliers()).isPresent();
    assertThat(infeasible.duals()).isEmpty();
    assertThat(infeasible.ray()).isEmpty();
    assertThatIllegalStateException()
        .isThrownBy(infeasible::values)
        .withMessageContaining("INFEASIBLE");
  }

  @Test
  void additionsKeepTheRest() {
    WarmStart start = new WarmStart() {};
    Answer answer = Answer.limit(5, new double[] {2}).withWarmStart(start).withIterations(9);
    assertThat(answer).hasToString("LIMIT: 5.0");
    assertThat(answer.warmStart()).containsSame(start);
    assertThat(answer.iterations()).isEqualTo(9);
    assertThat(answer.values()).containsExactly(2);
  }

  @Test
  void limitsAndOptionsRefuseNonsense() {
    assertThatIllegalArgumentException().isThrownBy(() -> Limits.ofTime(Duration.ofNanos(-1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SolverOption.number("gap", "", 2, 0, 1))
        .withMessageContaining("0 to 1, but is 2");
  }

  @Test
  void theGapIsRelativeToTheObjectiveButNeverToLessThanOne() {
    double[] plan = {1};
    assertThat(Answer.limit(-200, plan).withBound(-210).withIterations(1).gap()).hasValue(0.05);
    assertThat(Answer.limit(0, plan).withBound(0.5).gap()).hasValue(0.5);
    assertThat(Answer.limit().withBound(3).bound()).hasValue(3);
    assertThat(Answer.limit().withBound(3).gap()).isEmpty();
    assertThat(Answer.limit(0, plan).withBound(Double.NEGATIVE_INFINITY).bound()).isEmpty();
  }

  @Test
  void eachLimitKeepsTheOthers() {
    ProgressListener listener = (value, bound) -> {};
    Limits limits =
        Limits.none().withListener(listener).withNodes(7).withGap(0.5).withTime(Duration.ZERO);
    assertThat(limits).hasToString("time PT0S, gap 0.5, nodes 7");
    assertThat(limits.listener()).isSameAs(listener);
    assertThatIllegalArgumentException().isThrownBy(() -> limits.withGap(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> limits.withNodes(0));
  }

  @Test
  void theLongestTimeCanBeAddedToAClock() {
    Duration time = Limits.ofTime(Duration.ofSeconds(Long.MAX_VALUE)).time().orElseThrow();
    assertThat(time.toMillis()).isPositive();
    assertThat(time.toNanos()).isBetween(1L, Long.MAX_VALUE / 2);
  }

  @Test
  void anOptionMustBeTypableAndHaveAChoice() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SolverOption.choice("a=b", "", "on"))
        .withMessageContaining("could not be typed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SolverOption.choice("presolve", ""))
        .withMessageContaining("no choices");
  }

  @Test
  void oneSettingCanBeReplaced() {
    SolverOption.Settings settings = SolverOption.Settings.defaults().with("presolve", "off");
    assertThat(settings.text(SolverOption.choice("presolve", "", "on", "off"))).isEqualTo("off");
    assertThat(settings.text(SolverOption.choice("scale", "", "on", "off"))).isEqualTo("on");
  }

  @Test
  void optionsHaveDefaults() {
    SolverOption.Settings defaults = SolverOption.Settings.defaults();
    assertThat(defaults.number(SolverOption.number("gap", "", 0.25, 0, 1))).isEqualTo(0.25);
    assertThat(defaults.text(SolverOption.choice("presolve", "", "on", "off"))).isEqualTo("on");
  }
}
