package org.fuzzyplex.simplex.mip;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyplex.simplex.Solvers;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.learning.LearningSearch;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.simplex.mip.state.SearchState;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LearningSearchTest {
  @ParameterizedTest
  @EnumSource(names = {"BUDGETS", "SETS", "ALIKE", "PARITY"})
  void itEndsAtTheOptimumOrWithoutAPlan(IntegerPrograms kind) {
    int ended = 0;
    for (int seed = 0; seed < 60; seed++) {
      LinearProgram program = kind.program(seed, 6 + seed % 20);
      SearchState state = stateOf(program);
      LearningSearch search = new LearningSearch(state);
      search.run(20 * Deadline.TICK);
      if (search.isExhausted()) {
        ended++;
        Answer expected = Solvers.DEFAULT.solve(program, Limits.none());
        assertThat(state.incumbent.value())
            .as("seed %d", seed)
            .isEqualTo(
                expected.hasValues()
                    ? program.sense().sign() * expected.objective()
                    : Double.POSITIVE_INFINITY);
      }
    }
    assertThat(ended).isGreaterThan(30);
  }

  /** It takes so many conflicts that the nogoods are thinned out on the way. */
  @Test
  void nineGuestsDoNotFitIntoEightRooms() {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MINIMIZE);
    for (int row = 0; row < 17; row++) {
      builder.addRow(row < 9 ? 1 : 0, 1);
    }
    for (int pair = 0; pair < 72; pair++) {
      builder.addIntegerColumn(0, 0, 1);
      builder.addEntry(pair / 8, pair, 1).addEntry(9 + pair % 8, pair, 1);
    }
    SearchState state = stateOf(builder.build());
    LearningSearch search = new LearningSearch(state);
    search.run(2000 * Deadline.TICK);
    assertThat(search.isExhausted()).isTrue();
    assertThat(state.incumbent.exists()).isFalse();
  }

  private static SearchState stateOf(LinearProgram program) {
    Model model = Model.of(program);
    Deadline deadline = new Deadline(Limits.none());
    Incumbent incumbent =
        new Incumbent(
            program, model, (rest, unused) -> Solvers.DEFAULT.solve(rest, Limits.none()), deadline);
    return new SearchState(
        model, new PseudoCosts(model), incumbent, Effort.ofHelper(deadline, incumbent), 1);
  }
}
