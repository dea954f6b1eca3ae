package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that {@code --plan} takes, and what {@code --relax} writes. */
class PlanCommandTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("fuzzyplex.root"), "examples");
  private static final Path TRANSPORT = EXAMPLES.resolve("transport.mod");

  @TempDir Path folder;

  /** The stored plan is not the best one, so it only comes back if it is read. */
  @ParameterizedTest
  @CsvSource({
    "transport.mod, chance:level=0.3, json",
    "transport.mod, chance:level=0.3, csv",
    "transport.mod, chance:level=0.3, xlsx",
    "transport.mod, jimenez:levels=0.9, json",
    "tables/depots.csv, ranking, xlsx",
    "fuzzy-variables/workshop.flp, khalifa, json",
    "fuzzy-variables/workshop.flp, khalifa, csv",
    "fuzzy-variables/workshop.flp, khalifa, xlsx"
  })
  void ourOwnResultComesBackAsItWas(String name, String method, String format) {
    Path model = EXAMPLES.resolve(name);
    Path stored = folder.resolve("earlier." + format);
    assertThat(Run.of("solve", model, "--method", method, "--output", stored).exit()).isZero();
    Run earlier = Run.of("solve", model, "--method", method, "--format", "json");

    Run again = Run.of("solve", model, "--plan", stored, "--format", "json");

    assertThat(again.json().findPath("variables").findValues("value"))
        .as(again.err())
        .isNotEmpty()
        .isEqualTo(earlier.json().findPath("variables").findValues("value"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "variable,value|\"ship[south, quay]\",10",
        "Promised loads||Variable;Value|ship['south','quay'];10,0",
        "depot,shop,ship|south,quay,10",
        "ship,quay|south,10",
        "variable,value|ship[south,quay],10",
        "Ship (loads),south|quay,10",
        "From,To,SHIP|south,quay,10",
        "ship,quay,Total|north,20,20|south,10,10|Total,30,30"
      })
  void aTableIsReadAsPeopleLayItOut(String table) throws IOException {
    Run run = solve("plan.csv", table);

    assertThat(run.number("/objective/value")).as(run.err()).isEqualTo(552);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          plan.csv  # variable,value|"ship[suoth,quay]",1                    # :2:1: cell A2 # did you mean ship[south,quay]
          plan.csv  # variable,value|"ship[south,quay]",1|"ship[south,quay]",1 # :3:1: cell A3 # a second value
          plan.csv  # variable,value|"ship[south,quay]",lots                 # :2:2: cell B2 # lots
          plan.csv  # ship,quay,markt|north,1,7|south,2,4                    # :1:3: cell C1 # did you mean ship[north,market]
          plan.csv  # ship,quay,market|north,1,2|suoth,5,7                   # :3:1: cell A3 # did you mean ship[south,quay]
          plan.csv  # ship,quay|north,-4                                     # :2:2: cell B2 # at least 0
          plan.csv  # shp,quay|north,1                                       # :1:1: cell A1 # did you mean ship
          plan.json # {"variables": {|"shop": {"value": 1}}}                 # :2:9          # no variable
          plan.json # {"status": "infeasible"}                               # plan.json     # has no plan
          plan.json # {"variables": {"x": 1                                  # :1:21         # no result in JSON
          """)
  void aFaultNamesItsPlace(String name, String text, String place, String cause)
      throws IOException {
    Run run = solve(name, text);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(place, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void aResultOfSeveralPlansIsRefused(String format) {
    Path stored = folder.resolve("levels." + format);
    Run.of("solve", TRANSPORT, "--method", "jimenez:levels=0,0.5", "--output", stored);

    assertThat(Run.of("solve", TRANSPORT, "--plan", stored).err()).contains("several plans");
  }

  @Test
  void aFileMayNameTheVariableOfItsGrid() throws IOException {
    assertThat(solve("ship.csv", ",quay,station|south,10,45").number("/objective/value"))
        .isEqualTo(552);
  }

  @Test
  void aBlankCellThatComesToBeUsedIsPointedOut() throws IOException {
    Run run = solve("plan.csv", "ship,quay,market|north,,27|south,-,15");

    assertThat(run.number("/variables/ship[north,quay]/value")).isEqualTo(30);
    assertThat(run.err()).contains("ship[north,quay]", "leaves blank");
  }

  @Test
  void aPlanThatBreaksARowIsRepairedAndStaysInfeasible() throws IOException {
    Run run = solve("plan.csv", "ship,quay|north,12|south,10");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("repair").get("rows")).hasToString("{\"served[quay]\":8}");
    assertThat(run.number("/conflictBounds/ship[north,quay]/upper")).isEqualTo(12);
  }

  @Test
  void aRepairIsInTheCsvAndSaysWhereAConflictComesFrom() {
    Run run =
        Run.of("solve", EXAMPLES.resolve("rush-order.flp"), "--relax", "polish", "--format", "csv");

    assertThat(run.out())
        .contains("\nrepair,polish,4,", "\nconflict,order,", "\nconflict_bound,tables,");
  }

  /** The short plan is the cheapest, and misses a crisp row whatever the data. */
  @Test
  void aComparisonListsAPlanThatBreaksARowAndDoesNotRecommendIt() throws IOException {
    Path plan = Files.writeString(folder.resolve("short.csv"), "ship,quay\nnorth,1\nsouth,0\n");

    Run run =
        Run.of("compare", TRANSPORT, "--ranking", "yager", "--plan", plan, "--format", "json");

    assertThat(run.text("/runs/1/status")).isEqualTo("infeasible");
    assertThat(run.text("/runs/1/givenPlan")).endsWith("short.csv");
    assertThat(run.number("/models/0/plans/1/simulation/feasible")).isZero();
    assertThat(run.text("/models/0/best")).isEqualTo("A");
  }

  private Run solve(String name, String text) throws IOException {
    Path plan = Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    return Run.of("solve", TRANSPORT, "--plan", plan, "--format", "json");
  }
}
