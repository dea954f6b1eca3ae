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
        .withMessageContaining("gap");
  }

  @Test
  void optionsHaveDefaults() {
    SolverOption.Settings defaults = SolverOption.Settings.defaults();
    assertThat(defaults.number(SolverOption.number("gap", "", 0.25, 0, 1))).isEqualTo(0.25);
    assertThat(defaults.text(SolverOption.choice("presolve", "", "on", "off"))).isEqualTo("on");
  }
}
