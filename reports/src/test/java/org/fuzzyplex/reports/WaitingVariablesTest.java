package org.fuzzyplex.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyplex.reports.Solves.compare;
import static org.fuzzyplex.reports.Solves.solve;

import org.junit.jupiter.api.Test;

class WaitingVariablesTest {
  private static final String STORE =
      """
      Parameters
        demand1 = (80, 100, 120)
        demand2 = (40, 50, 60)
      Minimize
        cost: 2 make1 + 9 make2 + stock1 + stock2
      Subject To
        week1: make1 - stock1 = demand1
        week2: stock1 + make2 - stock2 = demand2
      Later
        stock1 stock2
      End
      """;

  @Test
  void aRuleIsInWordsForPeopleAndInPartsForPrograms() {
    Report report = solve(STORE, "chance:level=1");
    assertThat(report.toString())
        .contains(
            "by their means: stock1 and stock2.",
            "stock1 = 180 - demand1\n",
            "stock2 = 180 - demand1 - demand2\n");
    assertThat(report.toString(ReportFormat.JSON))
        .contains("\"later\": true, \"rule\": {\"constant\": 180, \"weights\": {\"demand1\": -1}}}")
        .containsPattern("\"make1\": \\{\"value\": 180[^l]*\n");
    assertThat(report.toString(ReportFormat.CSV))
        .contains(",later,rule\n", ",true,180 - demand1\n");
  }

  @Test
  void aPageDrawsTheBandAndTheSpreadAndClaimsNoCertainty() {
    ParsedPage page = ParsedPage.of(solve(STORE, "chance:level=1").toString(ReportFormat.HTML));
    assertThat(page.charts()).contains("stock over the draws", "The spread of cost over the draws");
    assertThat(page.texts("//figure[h3='stock over the draws']/svg/text[@class='middle']"))
        .containsExactly("1", "2");
    assertThat(page.charts()).noneMatch(title -> title.startsWith("week"));
    assertThat(page.texts("//p[@class='lead']"))
        .contains("The plan meets every row in 100% of simulated draws.");
    assertThat(compare(STORE, "ranking", "chance:level=1").figures())
        .containsKeys("stock-over-the-draws.svg", "the-spread-of-cost-over-the-draws.svg");
  }

  @Test
  void aPlanFromScenariosSaysWhatItGains() {
    assertThat(solve(STORE, "scenarios:draws=20").toString().replace('\n', ' '))
        .containsPattern(
            "this plan averages [\\d.]+, and holds in [\\d.]+%. The plan for the ranked data averages")
        .contains("Knowing the data beforehand would be worth");
  }

  @Test
  void aBalanceThatNothingAbsorbsIsExplainedAndGetsNoAdviceOnMethods() {
    String unmarked = STORE.replaceFirst("Later\n.*\n", "");
    assertThat(compare(unmarked, "ranking").toString())
        .contains("safety is not simulated")
        .doesNotContain("try --method");
    assertThat(solve(unmarked).toString(ReportFormat.HTML)).contains("safety is not simulated");
  }

  @Test
  void aRuleHasItsTermsInTheOrderOfTheModel() {
    String months = STORE.replace("demand1", "march").replace("demand2", "april");
    assertThat(solve(months, "chance:level=1").toString())
        .contains("stock2 = 180 - march - april\n");
  }

  @Test
  void aBandStartsWithThePeriodThatIsDecidedNow() {
    String ruled = STORE.replace("Later\n", "Later\n make2 after demand1\n");
    ParsedPage page = ParsedPage.of(solve(ruled, "chance:level=1").toString(ReportFormat.HTML));
    assertThat(page.texts("//figure[h3='make over the draws']/svg/text[@class='middle']"))
        .containsExactly("1", "2");
  }
}
