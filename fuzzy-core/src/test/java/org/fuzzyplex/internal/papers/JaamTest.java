package org.fuzzyplex.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.internal.method.fullyfuzzy.Solves;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JaamTest {
  private static final Settings TABLEAUX = Solves.by("fuzzy-simplex").withSteps(true);

  @Test
  void furniture() {
    Result result = fuzzified("jaam-furniture", "1");
    assertClose(result.objective().value(), 36);
    assertPoints(result, "tables", "(3.5, 4, 4.5)");
    assertPoints(result, "desks", "(5.5, 6, 6.5)");
    assertLowerEnds(result, "tables", 10.0 / 3, 11.0 / 3);
    assertLowerEnds(result, "desks", 16.0 / 3, 17.0 / 3);
    assertThat(result.constraint("elaboration").worstActivity()).hasValue(33);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("elaboration"));
  }

  @Test
  void furnitureTakesThePapersPivots() {
    assertThat(Examples.solved("jaam-furniture", TABLEAUX).steps())
        .flatExtracting(step -> step.table().stream().flatMap(List::stream).toList())
        .filteredOn(cell -> cell.startsWith("["))
        .containsExactly("[2]", "[1.5]");
  }

  @Test
  void poultryFeed() {
    Result result = fuzzified("jaam-poultry-feed", "2:shape=trapezoid");
    assertClose(result.objective().value(), 400.0 / 3);
    assertClose(result.value("food1"), 4.0 / 9);
    assertClose(result.value("food2"), 52.0 / 9);
    assertLowerEnds(result, "food1", -4.0 / 3, 2.0 / 9);
    assertThat(result.variable("food3").fuzzy()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"7,15,17,133,28,true", "196,340,362,488,364,false", "-21,-15,-9,60,0,false"})
  void onlyTheFirstPrintedFeedHasItsWidthAndRank(
      int a, int b, int c, int d, int value, boolean right) {
    FuzzyNumber inSixtyThirds = FuzzyNumber.trapezoid(a, b, c, d);
    double rank = Solves.FUZZYPLEX.plugins().ranking("cog").rank(inSixtyThirds);
    assertThat(inSixtyThirds.width() == 2 * 63).isEqualTo(right);
    assertThat(Math.abs(rank - value) < 1e-9).isEqualTo(right);
  }

  @Test
  void cheese() {
    Result result = fuzzified("jaam-cheese", "0.2");
    assertClose(result.objective().value(), 575.0 / 18);
    assertClose(result.value("cheese1"), 125.0 / 18);
    assertClose(result.value("cheese2"), 250.0 / 9);
    assertClose(result.value("cheese3"), 175.0 / 9);
    assertLowerEnds(result, "cheese2", 27.644444, 27.711111);
  }

  @Test
  void cheeseEndsPhaseOneInThePapersThirdTableau() {
    assertThat(Examples.rows(Examples.solved("jaam-cheese", TABLEAUX).steps().get(3)))
        .startsWith(
            "cheese2 0 4/17 1 0 -3/17 0 3/17 -1/17 500/17",
            "sheep_milk.slack 0 36/17 0 0 7/17 1 -7/17 -9/17 250/17",
            "cheese3 0 10/17 0 1 1/17 0 -1/17 6/17 400/17");
  }

  @Test
  void cheeseIsInfeasibleInBothPrintedForms() throws IOException {
    String fuzzyModel = Files.readString(Solves.example("papers/jaam-cheese-as-printed.flp"));
    String rankedModel = fuzzyModel.replace("(0.8, 1, 1.2) cheese1", "2 cheese1");
    assertThat(rankedModel).isNotEqualTo(fuzzyModel);
    for (String text : List.of(fuzzyModel, rankedModel)) {
      assertThat(solve(ModelFiles.parse(text), TABLEAUX).status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  private static Result fuzzified(String example, String options) {
    return Examples.solved(example, Solves.by("ranking:fuzziness=" + options).withRanking("cog"));
  }

  private static void assertLowerEnds(Result result, String variable, double from, double to) {
    Interval ends = result.variable(variable).admissibleLowerEnds().orElseThrow();
    assertClose(ends.lower(), from);
    assertClose(ends.upper(), to);
  }
}
