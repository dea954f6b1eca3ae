package org.fuzzyplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;

class ReportedFiguresTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  @Test
  void aFigureCountsEachParameterOnce() {
    FuzzyModel model =
        ModelFiles.parse(
            """
            Parameters
              price = (1, 2, 5)
            Maximize
              price a + b - c
            Subject To
              a <= 4
              b <= 2 tolerance 2
            Report
              sales: price a + 2
              share: price a / (price a + 2 b)
              ratio: price a / price b
              each: a / c
            End
            """);
    Result result = FUZZYPLEX.solve(model, Settings.defaults().withMethod("verdegay:levels=0,1"));
    assertThat(result.reported()).isEmpty();
    assertThat(result.levels().get(0).reported().get(2)).hasToString("ratio = 1");
    assertThat(result.levels().get(1).reported())
        .extracting(Object::toString)
        .element(0)
        .isEqualTo("sales = 12, as a fuzzy number (6, 10, 22)");
    var figures = result.levels().get(1).reported();
    assertThat(figures.get(1).value()).hasValue(10 / 14.0);
    assertThat(figures.get(1).fuzzy().orElseThrow().a()).isEqualTo(0.5);
    assertThat(figures.get(1).fuzzy().orElseThrow().d()).isCloseTo(20 / 24.0, within(1e-15));
    assertThat(figures.get(2)).hasToString("ratio = 2");
    assertThat(figures.get(3)).hasToString("each = undefined");
  }

  @Test
  void aFuzzyVariableGivesAFuzzyFigure() {
    FuzzyModel model =
        ModelFiles.parse(
            "max x\nst\n x = (1, 2, 4)\nFuzzy\n x\nReport\n twice: 2 x\n one: x / x\nEnd");
    assertThat(FUZZYPLEX.solve(model).reported())
        .extracting(Object::toString)
        .containsExactly("twice = 4, as a fuzzy number (2, 4, 8)", "one = 1");
  }
}
