package org.fuzzyplex.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.Locale;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.format.TableLayout;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  private static final ReadOptions MAXIMIZE = Samples.DEFAULTS.withMaximize(true);
  private static final String GRID = ",P,Q,supply|A,1,-,5|B,2,3,6|demand,4,5,";

  private static FuzzyModel transport(String supply, String demand, int demandOfQ) {
    return Samples.model(
        "min cost: `A -> P` + 2 `B -> P` + 3 `B -> Q`|st"
            + ("|`supply A`: `A -> P` "
                + supply
                + " 5|`supply B`: `B -> P` + `B -> Q` "
                + supply
                + " 6")
            + ("|`demand P`: `A -> P` + `B -> P` "
                + demand
                + " 4|`demand Q`: `B -> Q` "
                + demand
                + demandOfQ)
            + "|end");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        GRID,
        "From,P,Q,Supply (t)|A,1,,5|B,2,3,6|Demand (t),4,5,11",
        "Supply,March|,Costs,,Supply|,P,Q,supply|A,1,—,5||B,2,3,6|demand,4,5|Source: accounts",
        "supply,Q,P,|5,-,1,A|6,3,2,B|,5,4,demand",
        ",P,Q,Total,supply|A,1,-,1,5|B,2,3,5,6|Total,3,3,6,11|demand,4,5,9,",
        ",P,Q,supply,owner|A,1,-,5,Bo|B,2,3,6,Al|demand,4,5,,",
      })
  void spellingsOfOneGrid(String text) {
    assertThat(Fuzzyplex.create().solve(Samples.table(text)).objective().value()).isEqualTo(19);
    assertThat(Samples.table(text).variables())
        .extracting(Variable::name)
        .containsExactlyInAnyOrder("A -> P", "B -> P", "B -> Q");
  }

  @Test
  void everythingIsShippedWhenSupplyFallsShort() {
    assertThat(Samples.table(GRID)).isEqualTo(transport("<=", ">=", 5));
    FuzzyModel lacking = Samples.table(GRID.replace("4,5,", "4,9,"));
    assertThat(lacking).isEqualTo(transport("=", "<=", 9));
    assertThat(lacking.warnings())
        .singleElement()
        .asString()
        .contains("supply (11) falls short of demand (13) by 2");
    assertThat(Samples.table(",P,Q,supply|A,1,1,0.3|demand,0.1,0.2").warnings()).isEmpty();
  }

  @Test
  void aChangedAmountDecidesAfreshWhetherSupplySuffices() {
    String grid = ",P,supply|A,2,10|demand,8";
    FuzzyModel more = Change.set("demand P/rhs=15").applyTo(Samples.table(grid));
    assertThat(Fuzzyplex.create().solve(more).objective().value()).isEqualTo(20);
    FuzzyModel less =
        Change.set("demand P/rhs=4").applyTo(Samples.table(grid.replace(",8", ",15")));
    assertThat(Fuzzyplex.create().solve(less).objective().value()).isEqualTo(8);
  }

  @Test
  void noMoreThanTheDemandIsShippedWhereShippingPays() {
    assertThat(solve(GRID, MAXIMIZE).objective().value()).isEqualTo(20);
    FuzzyModel paying = Change.set("cost/A -> P=-1").applyTo(Samples.table(GRID));
    assertThat(Fuzzyplex.create().solve(paying).value("A -> P")).isEqualTo(4);
    assertThat(solve(GRID.replace("A,1", "A,-1"), Samples.DEFAULTS).value("A -> P")).isEqualTo(4);
  }

  /** The supply ranks at 10.5 by yager and at 10⅔ by cog, on either side of the demand. */
  @Test
  void theChosenRankingDecidesWhetherSupplySuffices() {
    String grid = ",P,supply|A,1,(8, 10, 14)|demand,10.6";
    assertThat(solve(grid, Samples.DEFAULTS).objective().value()).isCloseTo(10.5, within(1e-9));
    FuzzyModel byCog =
        Samples.table(grid, Samples.DEFAULTS.withRanking(FUZZYPLEX.plugins().ranking("cog")));
    assertThat(FUZZYPLEX.solve(byCog, Settings.defaults().withRanking("cog")).objective().value())
        .isCloseTo(10.6, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          1,-,5     ~ 1,M,5                ~ C2 ~ - to forbid
          1,-,5     ~ 1,-,                 ~ D2 ~ supply is missing
          1,-,5     ~ 1,-,-5               ~ D2 ~ negative
          B,2,3,6   ~ Total,7,3,           ~ A3 ~ named like a summary
          4,5,      ~ 4,,                  ~ C4 ~ demand is missing
          B,2       ~ A,2                  ~ A3 ~ already used
          B,2       ~ ,2                   ~ A3 ~ needs a name
          B,2       ~ B,2,5                ~ E3 ~ needs quotes
          demand    ~ need                 ~ D1 ~ named demand
          4,5,      ~ 4,5,|C,1,1,1         ~ A5 ~ numbers follow
          """)
  void aBadGridGetsItsCellAndCause(String part, String replacement, String cell, String cause) {
    assertThatThrownBy(() -> Samples.table(GRID.replace(part, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cell " + cell + ": ", cause);
  }

  @Test
  void aGridOfProfitsIsNotMinimisedInSilence() {
    assertThatThrownBy(() -> Samples.table("Profit per unit|" + GRID))
        .hasMessageContaining("give --maximize");
    assertThat(Samples.table("Cost in lost profit|" + GRID)).isEqualTo(Samples.table(GRID));
    assertThat(solve("Profit per unit|" + GRID, MAXIMIZE).warnings()).isEmpty();
  }

  @Test
  void aTableWithNoTellingNameGetsAdvice() {
    assertThatThrownBy(
            () ->
                ModelFiles.read(
                    new ByteArrayInputStream(GRID.replace('|', '\n').getBytes(UTF_8)), "grid.txt"))
        .hasMessageContaining("give --layout");
  }

  @Test
  void labelsCannotRunTogether() {
    assertThatThrownBy(() -> Samples.assignment(",c,b -> c|a,1,1|a -> b,1,1"))
        .hasMessageContaining("one name");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",P,Q|A,1,-",
        "Exported,2024-05-01|Rows,1||who,P,Q|A,1,-|B2 is on leave",
        ",Jobs,|,P,Q|A,1,",
        ",,P,Q|,A,1,-"
      })
  void theShorterSideIsFullyAssigned(String text) {
    assertThat(Samples.assignment(text))
        .isEqualTo(
            Samples.model(
                "min cost: `A -> P`|st|`assign A`: `A -> P` = 1|`fill P`: `A -> P` <= 1|`fill Q`: 0"
                    + " <= 1|end"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "4,2,8|4,3,7|3,1,6 ~ names of the columns",
        "A,4,2|B,4,3 ~ names of the columns",
        "P,Q,R|4,3,7|3,1,6 ~ names of the rows",
        GRID + " ~ leave out --layout"
      })
  void costsAreNeverTakenForLabels(String text, String cause) {
    assertThatThrownBy(() -> Samples.assignment(text)).hasMessageContaining(cause);
  }

  @Test
  void numbersMayBeLabels() {
    assertThat(Samples.assignment(",101,205|7,1,2|9,3,4").indexOf("9 -> 205")).isPresent();
    assertThat(Samples.assignment("worker,1,2|1,5,6|2,3,4").indexOf("2 -> 1")).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "depots.csv, transportation, 1224.5",
    "depots.xlsx, transportation, 1224.5",
    "crew.tsv, assignment, 14.25",
    "bakery.csv, lp, 331.571429"
  })
  void theExamplesSolve(String name, String layout, double optimum) {
    FuzzyModel model =
        ModelFiles.read(
            Samples.EXAMPLES.resolve(name),
            Samples.options(TableLayout.valueOf(layout.toUpperCase(Locale.ROOT))));
    assertThat(FUZZYPLEX.solve(model).objective().value()).isCloseTo(optimum, within(1e-6));
  }

  private static Result solve(String grid, ReadOptions options) {
    return FUZZYPLEX.solve(Samples.table(grid, options));
  }
}
