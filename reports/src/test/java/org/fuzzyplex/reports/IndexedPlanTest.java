package org.fuzzyplex.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.junit.jupiter.api.Test;

/** The plan by its indices, and the sensitivities, in text and on the page. */
class IndexedPlanTest {
  /** Returns the report of a model whose variables are fixed at these values. */
  static Report fixedAt(Map<String, Double> values) {
    ModelBuilder builder = FuzzyModel.builder();
    Sum total = Sum.empty();
    values.forEach(
        (name, value) -> {
          builder.bounds(name, value, value);
          total.plus(1, name);
        });
    return Report.of("m", Fuzzyplex.create().solve(builder.minimize("z", total).build()));
  }

  /** Takes each name, and then its value. */
  static Map<String, Double> plan(Object... pairs) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int index = 0; index < pairs.length; index += 2) {
      values.put((String) pairs[index], ((Number) pairs[index + 1]).doubleValue());
    }
    return values;
  }

  @Test
  void twoIndicesMakeAGridWithoutItsZeros() {
    Report report =
        fixedAt(
            plan(
                "buy[oats,pig]",
                0,
                "buy[oats,beef]",
                0,
                "buy[rye,dairy]",
                3,
                "buy[rye,beef]",
                1,
                "buy['it''s, so',dairy]",
                2.5,
                "idle[1]",
                0,
                "x[1,2,3]",
                4,
                "x[9]",
                5,
                "y[1][2]",
                6));
    assertThat(report.toString())
        .contains(
            """
            Plan: buy
                        beef  dairy
              rye          1    3
              it's, so     .    2.5
            """)
        .contains("Plan: x\n           Value\n  1  2  3      4", "  9      5", "y[1][2]")
        .contains("Zero throughout: idle.")
        .doesNotContain("oats", "pig");
    assertThat(report.toString(ReportFormat.HTML))
        .contains("Plan: buy", ">beef</th>", ">rye</td>")
        .doesNotContain("oats");
  }

  @Test
  void aWideGridIsTurnedRoundAndALargeOneListsItsLargest() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int index = 0; index < 60; index++) {
      values.put("big[r" + index + ",c" + index + "]", index + 1.0);
      values.put("wide[north,week" + index % 30 + "]", 1.0);
    }
    Report report = fixedAt(values);
    assertThat(report.toString())
        .contains(
            "The first index runs across", "largest 40 of 60", "r59  c59", "This is a summary")
        .doesNotContain("r19 ");
    assertThat(report.withUnabridgedText(true).toString()).contains("r0   c0");
  }

  @Test
  void sensitivityShowsInEveryForm() {
    FuzzyModel model =
        ModelFiles.parse(
            "Parameters\n"
                + "\"<p>\" = (8, 10, 14)\n"
                + "Max\n"
                + "gain: \"<p>\" s - \"<p>\" b + 3 b\n"
                + "st\n"
                + "s <= 50\n"
                + "b = 40\n"
                + "End");
    Report report =
        Report.of("m", Fuzzyplex.create().solve(model, Settings.defaults().withSensitivity(true)));
    assertThat(report.toString()).contains("Pin down <p> first", "by about 60", "first-order");
    assertThat(report.toString(ReportFormat.JSON))
        .contains("\"<p>\": {\"estimate\": ", "\"slope\": 10, \"swing\": 60}");
    assertThat(report.toString(ReportFormat.CSV)).contains("slope,<p>,10,", "swing,<p>,60,");
    assertThat(report.toString(ReportFormat.HTML))
        .contains("Which estimates matter", "class=\"at-low\"", ">&lt;p&gt;</text>")
        .doesNotContain("<p> first");
  }

  @Test
  void noChartDrawsTheEntriesOfOneParameterApart() {
    String text = "Parameters\np = (8, 10, 14)\nMax\nx\nst\ncash: p x - %s y <= 100\ny <= 50\nEnd";
    assertThat(page(text.formatted("p"))).doesNotContain("The feasible region");
    assertThat(page(text.formatted("9"))).contains("The feasible region");
  }

  private static String page(String model) {
    return Report.of("m", Fuzzyplex.create().solve(ModelFiles.parse(model)))
        .toString(ReportFormat.HTML);
  }
}
