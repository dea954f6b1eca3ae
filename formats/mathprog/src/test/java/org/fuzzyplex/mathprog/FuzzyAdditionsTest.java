package org.fuzzyplex.mathprog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Fuzzyplex adds to the language. */
class FuzzyAdditionsTest {
  private static final String HEAD =
      """
      param price{i in 1..2} := fuzzy(i, 2 * i, 4 * i); param yield := fuzzy(1, 2, 3);
      param taxed{i in 1..2} := 1.5 * price[i]; param gain := price[1] * yield;
      param guess{1..2} default fuzzy(1, 2, 3);
      var x >= 0; var y >= 0;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fuzzy(1, 2, 3, 5); (1, 2, 3, 5)
          fuzzy("(3, 1, 2)LR"); (2, 3, 5)
          fuzzy(2, 2, 2); 2
          1 - 2 * price[1]; (-7, -3, -1)
          price[1] - price[1]; 0
          taxed[2] - price[2]; (1, 2, 4)
          guess[1] - guess[2]; (-2, 0, 2)
          fuzzy(1, 2, 3) - fuzzy(1, 2, 3); (-2, 0, 2)
          sum{i in 1..2} price[i] / 2; (1.5, 3, 6)
          prod{i in 1..2} price[i]; (2, 8, 32)
          gain - gain / 2; (0.5, 2, 6)
          4 / price[1]; (1, 2, 4)
          if 1 then yield else 0; (1, 2, 3)
          """)
  void aParameterIsOneQuantityHoweverOftenItIsUsed(String expression, String expected) {
    FuzzyModel model = Models.read(HEAD + "c: x <= (" + expression + ");");
    assertThat(model.constraints().get(0).upper()).contains(FuzzyNumber.parse(expected));
  }

  @Test
  void eachFuzzyElementIsAParameterOfItsName() {
    FuzzyModel model = Models.read(HEAD + "minimize z: taxed[2] * x + gain * y + guess[1] * y;");
    assertThat(model.parameters())
        .extracting(Parameter::name)
        .containsExactlyInAnyOrder("price[2]", "price[1]", "yield", "price[1]*yield", "guess[1]");
  }

  @Test
  void buyingAndSellingAtOnePriceLeavesTheDifferenceAtRisk() {
    for (String cost : List.of("price[1] * x - price[1] * y", "fuzzy(1, 2, 4) * (x - y)")) {
      Expression sum =
          Models.read(HEAD + "minimize z: " + cost + ";").objectives().get(0).expression();
      assertThat(sum.valueAt(new double[] {10, 9})).isEqualTo(FuzzyNumber.triangle(1, 2, 4));
    }
  }

  @Test
  void theAddedWordsAreNotReserved() {
    FuzzyModel model =
        Models.read(
            """
            param tolerance := 2; param fuzzy := 3; var x{1..1}, fuzzy; var y >= 0;
            a: x[1] <= fuzzy tolerance 2 * tolerance;
            b: 1 <= y <= 4 tolerance 10%;
            c: y <= 4 tolerance fuzzy(1, tolerance, fuzzy);
            """);
    assertThat(model.variables().get(0).kind()).isEqualTo(Variable.Kind.FUZZY);
    assertThat(model.constraints())
        .extracting(row -> row.tolerance().orElseThrow().toString())
        .containsExactly("4", "10%", "(1, 2, 3)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c: x <= if taxed[1] > 2 then 1;",
        "c{i in 1..taxed[1]}: x <= 1;",
        "c: x <= guess[taxed[1]];",
        "c: x <= sqrt(1 + taxed[1]);",
        "c: x <= max{i in 1..1} taxed[i];",
        "var z <= taxed[1]; c: z <= 1;",
        "check taxed[1] >= 0;"
      })
  void aFuzzyValueThatMustBeCrispIsNamed(String statement) {
    assertThat(Models.refusal(HEAD + statement))
        .startsWith("m.mod:5:")
        .contains("taxed[1] is the fuzzy number (1.5, 3, 6)");
  }

  @ParameterizedTest
  @CsvSource({">= 0,false", ">= -1,true", "< 3,false", "<> 2,false", "<> 4,true", "integer,false"})
  void aRestrictionHoldsOverTheWholeSupport(String restriction, boolean holds) {
    assertThat(Models.refusal("param p " + restriction + " := fuzzy(-1, 1, 3); var x; c: x <= p;"))
        .isEqualTo(
            holds
                ? "no refusal"
                : "m.mod:1:7: p is (-1, 1, 3), but must be "
                    + restriction.replace("integer", "an integer")
                    + " over its whole support");
  }

  @Test
  void theFeedMillIsTheSameProgramInBothForms() {
    FuzzyModel indexed =
        ModelFiles.read(
            Models.EXAMPLES.resolve("feed-mill.mod"),
            ReadOptions.defaults().withData(List.of(Models.EXAMPLES.resolve("feed-mill.xlsx"))));
    FuzzyModel written = ModelFiles.read(Models.EXAMPLES.resolve("feed-mill.flp"));
    assertThat(indexed.warnings()).isEmpty();
    for (String method : List.of("ranking", "chance:level=1")) {
      Settings settings = Settings.defaults().withMethod(method);
      assertThat(Fuzzyplex.create().solve(indexed, settings).objective().value())
          .isCloseTo(Fuzzyplex.create().solve(written, settings).objective().value(), within(1e-4));
    }
  }
}
