package org.fuzzyplex.ranking.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.number.FuzzyNumber.parse;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.testkit.FuzzyNumbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rankings rearrange their formulas to save digits; here they meet the published forms. {@link
 * ChenTest} has the relative one.
 */
class FormulaTest {
  @Property(seed = "1")
  void trapezoidsFollowThePublishedFormulas(
      @ForAll(supplier = FuzzyNumbers.class) FuzzyNumber any) {
    FuzzyNumber x =
        FuzzyNumber.trapezoid(any.a(), any.b(), any.c(), any.d()).withHeight(any.height());
    Assume.that(Math.abs(x.a() + x.b() + x.c() + x.d()) > 0.01 && Math.abs(x0(x)) > 1e-9);
    Map<String, Double> published = published(x.a(), x.b(), x.c(), x.d(), x);
    assertThat(published)
        .hasSameSizeAs(
            BuiltIns.ids().stream()
                .filter(id -> id.equals("formula") || !BuiltIns.ranking(id).isRelative())
                .toList());
    published.forEach((spec, value) -> assertRank(spec, x, value, 1e-8));
  }

  private static Map<String, Double> published(
      double a, double b, double c, double d, FuzzyNumber x) {
    double distance = Math.hypot(x0(x), 7 * x.height() / 18);
    double centroid =
        a == d ? a : (d * d + c * d + c * c - a * a - a * b - b * b) / (3 * (d + c - a - b));
    double ordinate = x.height() * (a + 2 * b + 2 * c + d) / (3 * (a + b + c + d));
    Map<String, Double> values = new HashMap<>();
    values.put("yager", (a + b + c + d) / 4);
    values.put("linear:m=2:n=3:alpha=5:beta=7", 2 * b + 3 * c + 5 * (b - a) + 7 * (d - c));
    values.put("component-mean", (b + c + (b - a) + (d - c)) / 4);
    values.put("centroid-of-centroids", x0(x));
    values.put("formula:rank=a * w - beta", a * x.height() - (d - c));
    values.put(
        "sign-distance",
        Math.signum(a + b + c + d)
            * Math.sqrt((a * a + a * b + b * b + c * c + c * d + d * d) / 3));
    values.put("cog", b == c ? (a + b + d) / 3 : x0(x));
    values.put("thorani", distance);
    values.put("thorani-signed", x0(x) < 0 ? -distance : distance);
    values.put("centroid", centroid);
    values.put("graded-mean", (a + 2 * b + 2 * c + d) / 6);
    values.put("magnitude", (a + 5 * b + 5 * c + d) / 12);
    values.put("liou-wang:optimism=0.8", 0.2 * (a + b) / 2 + 0.8 * (c + d) / 2);
    values.put("cut:level=0.25:optimism=0.9", 0.1 * (3 * a + b) / 4 + 0.9 * (3 * d + c) / 4);
    values.put("average:optimism=0.3:t=2", 0.7 * (a + 2 * b) / 3 + 0.3 * (d + 2 * c) / 3);
    values.put("cheng", Math.hypot(centroid, ordinate));
    values.put("chu-tsao", centroid * ordinate);
    return values;
  }

  private static double x0(FuzzyNumber x) {
    return (2 * (x.a() + x.d()) + 7 * (x.b() + x.c())) / 18;
  }

  /** Midpoints on straight lines make a polygon that takes the integrals, and not the formulas. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "yager",
        "centroid",
        "graded-mean",
        "magnitude",
        "liou-wang:optimism=0.8",
        "cut:level=0.3",
        "average:t=0",
        "average:t=0.01",
        "average:optimism=0.3:t=2.5",
        "average:t=1000",
        "average:t=1e300",
        "average:t=1e-300",
        "cheng",
        "chu-tsao"
      })
  void integralsAgreeWithTheFormulas(String spec) {
    double formula = BuiltIns.ranking(spec).rank(parse("(1, 3, 4, 10; 0.8)"));
    assertRank(spec, parse("(1, 2, 3, 4, 7, 10; 0.8)"), formula, 1e-11);
  }

  /** The parabola has L = 0 and U = √(1 − h), whose moments are beta functions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          yager                   | (1, 2, 3, 4, 10)      | 29 | 8
          yager                   | (0, 1, 2, 4, 5, 12)   | 15 | 4
          yager                   | (0, 0, 1; parabola)LR | 1  | 3
          centroid                | (0, 0, 1; parabola)LR | 3  | 8
          graded-mean             | (0, 0, 1; parabola)LR | 4  | 15
          magnitude               | (0, 0, 1; parabola)LR | 2  | 15
          average:optimism=1:t=3  | (0, 0, 1; parabola)LR | 16 | 35
          cut:level=0.75          | (0, 0, 1; parabola)LR | 1  | 4
          chu-tsao                | (0, 0, 1; parabola)LR | 3  | 20
          """)
  void otherShapesHaveTheirExactValues(String spec, String literal, double above, double below) {
    assertRank(spec, parse(literal), above / below, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear",
        "component-mean",
        "centroid-of-centroids",
        "cog",
        "thorani",
        "thorani-signed"
      })
  void formulasOnCornersNeedATrapezoid(String id) {
    assertThatExceptionOfType(NotApplicableException.class)
        .isThrownBy(() -> BuiltIns.ranking(id).rank(parse("(1, 2, 3, 4, 6)")))
        .withMessage("it needs a trapezoid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cheng", "chu-tsao"})
  void sumThatIsZeroButForRoundingIsRefused(String id) {
    assertThatExceptionOfType(NotApplicableException.class)
        .isThrownBy(() -> BuiltIns.ranking(id).rank(parse("(-0.5, -0.2, 0.3, 0.4)")))
        .withMessageContaining("a + b + c + d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yager",
        "linear",
        "centroid-of-centroids",
        "cog",
        "centroid",
        "graded-mean",
        "magnitude",
        "liou-wang:optimism=0.8",
        "cut:optimism=0.1",
        "average:t=7"
      })
  void crispNumberKeepsEveryDigit(String spec) {
    for (double value : new double[] {0.1, -1.0 / 3, 1e-300, Double.MAX_VALUE}) {
      assertRank(spec, FuzzyNumber.crisp(value), value, 0);
    }
  }

  private static void assertRank(String spec, FuzzyNumber x, double expected, double tolerance) {
    assertThat(BuiltIns.ranking(spec).rank(x))
        .as("%s of %s", spec, x)
        .isCloseTo(expected, within(tolerance * (1 + Math.abs(expected))));
  }
}
