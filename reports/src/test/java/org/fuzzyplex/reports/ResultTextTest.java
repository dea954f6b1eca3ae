package org.fuzzyplex.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.reports.Solves.each;
import static org.fuzzyplex.reports.Solves.solve;

import org.fuzzyplex.Settings;
import org.junit.jupiter.api.Test;

/** What the text says for each kind of result. */
class ResultTextTest {
  private static String text(String model) {
    return solve(model).toString();
  }

  private static String text(String model, String method) {
    return solve(model, method).toString();
  }

  @Test
  void aStretchedRowStandsBesideItsLimitAndTolerance() {
    assertThat(text(Solves.FLEXIBLE))
        .contains("Objective     z = 24\n", "Satisfaction  0.5\n")
        .containsPattern("cap +12 +<= 10 tolerance 4 ");
  }

  @Test
  void anInfeasibleLevelIsCountedAndExplained() {
    String model = "Maximize\n z: x\nSubject To\n cap: x <= 10 tolerance 4\n need: x >= 11\nEnd\n";
    assertThat(text(model, "verdegay:levels=0,0.5,1"))
        .startsWith("Status  optimal at 2 of 3 levels\n")
        .containsPattern("\n +1 +infeasible\n")
        .containsPattern("(?s)in conflict at level 1:.*need +>= 11\n");
  }

  @Test
  void aRangeCallsItsPlanTheWorstCase() {
    String model = "Maximize\n z: (1, 2, 4) x\nSubject To\n cap: x <= 10\nEnd\n";
    assertThat(text(model, "value-range:levels=0,1"))
        .containsPattern("Least optimum +Greatest optimum\n +0 +10 +40\n")
        .contains("Worst-case plan by level");
    assertThat(text(model, "value-range:levels=0"))
        .containsPattern("Worst case +z = 10\n")
        .containsPattern("\nLevel +0\n")
        .containsOnlyOnce("Status");
  }

  @Test
  void manyVariablesOverManyLevelsStayNarrow() {
    String text =
        text(
            "Max\n"
                + each(60, "# x#", " + ")
                + "\nst\n"
                + each(60, "x# <= # tolerance 10%", "\n")
                + "\nEnd",
            "verdegay:levels=0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1");
    assertThat(text)
        .contains("the variables that move most", "and 20 more variables", "--all")
        .containsPattern("\n  x60 +66 +64.8 +63.6 +62.4 +61.2 +60\n");
  }

  @Test
  void laterObjectivesFollowInOrder() {
    String model = "Maximize\n all: x + y\nMinimize\n less: x\nSubject To\n cap: x + y <= 3\nEnd\n";
    assertThat(text(model)).containsPattern("Maximum +all = 3\nThen minimum +less = 0\n");
  }

  @Test
  void fuzzyVariablesShowBothSidesOfARow() {
    String model =
        "Maximize\n z: x\nSubject To\n cap: x <= (1, 2, 3) y\nBounds\n y <= 2\nFuzzy\n x\nEnd\n";
    assertThat(text(model))
        .containsPattern("\n  x +4 +\\(2, 4, 6\\)\n")
        .containsPattern("cap +\\(2, 4, 6\\) +<= \\(1, 2, 3\\) y ");
  }

  @Test
  void withFuzzyVariablesAConstantStaysOnItsSide() {
    String model =
        "Maximize\n z: x\nSubject To\n cap: x + (1, 2, 3) <= (5, 7, 9)\nFuzzy\n x\nEnd\n";
    assertThat(text(model))
        .contains("Variable  Mode")
        .containsPattern("cap +\\(5, 7, 9\\) +<= \\(5, 7, 9\\) ");
  }

  @Test
  void certaintyIsMentionedOnlyWhereARowIsFuzzy() {
    String model = "Maximize\n z: (1, 2, 3) x\nSubject To\n cap: x <= RHS\nBounds\n x <= 1\nEnd\n";
    assertThat(text(model.replace("RHS", "(2, 3, 4)"))).contains("certain to hold");
    assertThat(text(model.replace("RHS", "3"))).doesNotContain("certain");
  }

  @Test
  void aPivotKeepsItsColumnAligned() {
    String furniture =
        "Max\n"
            + "(2.7, 3, 3.3) t + (3.8, 4, 4.2) d\n"
            + "st\n"
            + "2.5 t + d <= 20\n"
            + "3 t + 3 d <= 30\n"
            + "t + 2 d <= 16\n"
            + "End";
    assertThat(
            solve(furniture, Settings.defaults().withMethod("fuzzy-simplex").withSteps(true))
                .toString()
                .lines()
                .filter(line -> line.contains("1.5]") || line.contains(" 0.5 "))
                .limit(2)
                .map(line -> line.indexOf(".5"))
                .distinct())
        .hasSize(1);
  }

  @Test
  void aRowThatIsBrokenForAllDataIsInTheFirstLine() {
    String model = "Min\nx\nst\nneed: 0.01 x >= (9, 10, 11)\nEnd\n";
    Report report = solve(model, Settings.defaults().withRanking("thorani"));
    assertThat(report.toString().lines().findFirst())
        .get()
        .asString()
        .endsWith("optimal, but the plan breaks need for all data");
    assertThat(report.toString(ReportFormat.JSON)).contains("\"brokenRows\": [\"need\"]");
  }
}
