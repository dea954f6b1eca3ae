package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The names and sections that other solvers write into .lp files. */
class LpDialectsTest {
  private static final String GUROBI = "\\ Model t|\\ LP format - for model browsing.|";

  private static FuzzyModel lp(String text) {
    return Texts.read(text, "m.lp");
  }

  private static void assertReadsAs(FuzzyModel model, String plain) {
    assertThat(Texts.meaning(model)).isEqualTo(Texts.meaning(Texts.read(plain)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lane_1-2",
        "oak-desk",
        "x-1[a,b]",
        "(oats,rye)_mix#1",
        "(0,1)_arc",
        "(1,2,3)",
        "[a]b",
        ".z;k=2",
        "w=3",
        "1b",
        "2025_q1",
        "d+",
        "s-",
        "A->B",
        "flow[A->B,08:00]",
        "x[('a',1)]",
        "gen-1",
        "inf-1",
        "#crews"
      })
  void aNameIsWhateverStandsBetweenSpaces(String name) {
    String model =
        "Maximize| obj: 3 N + y|Subject To| c: N + 2 y <= 4| y - 2 N|   + N >= -9|Bounds"
            + "| -1 <= N <= 3|Generals| N y|End";
    for (String header : new String[] {"", GUROBI}) {
      assertReadsAs(lp(header + model.replace("N", name)), model.replace("N", '"' + name + '"'));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "silo-1[1]",
        "(a,b)_cap#2",
        ".r",
        "a=1",
        "r;k=2",
        "max-stock",
        "bounds-1",
        "a:b",
        "t[08:00]"
      })
  void aLabelIsWhateverStandsBeforeItsColon(String label) {
    FuzzyModel model = lp("max x + y|st|x <= 9|" + label + ": x + y <= 4|end");
    assertThat(model.constraints()).extracting(Constraint::name).containsExactly("c1", label);
    assertThat(model.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          min 3 l_1-2 + l_1-3|st|l_1-2 >= 2|end   ~ min 3 "l_1-2" + "l_1-3"|st|"l_1-2" >= 2|end ~ one name
          min x|st|x-2 >= 0|end                   ~ min x|st|x >= 2|end           ~ as a difference
          min u-v|st|u-v >= -2|end                ~ min u - v|st|u - v >= -2|end  ~ as a difference
          max x + y|st|c-1: x-y <= 2|end          ~ max x + y|st|x - y <= 2|end   ~
          max 3x1-2 x2|st|x1 <= x2-1|end          ~ max 3 x1 - 2 x2|st|x1 - x2 <= -1|end ~
          max x + y|st|x=y-1;c2: x <= 2|end       ~ max x + y|st|x - y = -1|x <= 2|end ~
          min x|st|a: x >= 1|#b: x >= 4|end       ~ min x|st|x >= 1|x >= 4|end    ~ #b was read as a name
          min|#cost: x|st|x >= 1|end              ~ min x|st|x >= 1|end           ~ #cost was read
          min x|st|#n + x >= 1|Gen|#n|end         ~ min x|st|"#n" + x >= 1|Gen|"#n"|end ~ #n was read
          #top: x <= 1|min x|st|# b: x >= 4|end   ~ min x|end                     ~
          min x|st|#keep x <= 4 in mind|#====|#rows|end ~ min x|end               ~
          min x|st|x >= 1|Lazy Constraints 2|x <= 5|User Cuts|x <= 6|end ~ min x|st|x >= 1|x <= 5|x <= 6|end ~
          min x|st|r5: >= -1|end                  ~ min x|st|0 >= -1|end          ~
          """)
  void textWithTwoReadingsIsNeverSilent(String text, String plain, String warning) {
    FuzzyModel model = lp(text);
    assertReadsAs(model, plain);
    if (warning == null) {
      assertThat(model.warnings()).isEmpty();
    } else {
      assertThat(model.warnings()).anyMatch(doubt -> doubt.contains(warning));
    }
  }

  @Test
  void aFuzzyFileKeepsItsComments() {
    assertReadsAs(
        Texts.read("min lane_1 - 2|st|#b: lane_1 >= 4|end", "m.flp"), "min lane_1 - 2|end");
  }

  @Test
  void gurobisHeaderVouchesForNamesButNotForAddedSums() {
    FuzzyModel names = lp(GUROBI + "Minimize| a-b + 2020_c|Subject To| R0: a-b >= 1|End");
    assertReadsAs(names, "min \"a-b\" + \"2020_c\"|st|\"a-b\" >= 1|end");
    assertThat(names.warnings()).isEmpty();
    assertReadsAs(lp(GUROBI + "min x + y|st|x-2y >= 1|End"), "min x + y|st|x - 2 y >= 1|end");
  }

  @Test
  void aDialectIsFoundHoweverLateItShows() {
    FuzzyModel model = lp("max x|st|" + "x <= 9|".repeat(5000) + "x + (a,b)_y <= 1|end");
    assertThat(model.constraints()).hasSize(5001);
    assertThat(model.indexOf("(a,b)_y")).hasValue(1);
  }

  @Test
  void repeatedNamesKeepEveryRow() {
    FuzzyModel model = lp("min a: x|st|a: x >= 1|a: x >= 2|a_2: x >= 3|end");
    assertThat(model.constraints())
        .extracting(Constraint::name)
        .containsExactly("a_2_", "a_3", "a_2");
    assertThat(model.warnings()).singleElement().asString().contains("already used", "1 more");
  }

  @Test
  void severalObjectivesGoByPriorityAndWeight() {
    FuzzyModel model =
        lp(
            """
            Maximize multi-objectives
             waste: Priority=1 Weight=-2 AbsTol=0 RelTol=0
              x + 1
             empty:
             gain: Priority=3 Weight=2 AbsTol=1e-06 RelTol=0
              3 x + y
             taste: Priority=3
              - y
            Subject To
             x + y <= 4
            End
            """);
    assertReadsAs(model, "max 6 x + y|min x + 1|max 0|st|x + y <= 4|end");
    assertThatThrownBy(
            () -> lp("Maximize multi-objectives| a: Priority=2 RelTol=0.1| x| b:| y|End"))
        .hasMessageContainingAll("a may fall short", "--compromise");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          max x + y|st|x <= 1|Bounds|x-y <= 4|end        ~ 5:2 ~ one bare variable
          max 3x + 2y|st|4x + (a,b) <= 1|end             ~ 3:7 ~ expected a number
          max x + y|st|x + ,y <= 1|end                   ~ 3:5 ~ found ',y'
          max x + y|st|3 (x+y) <= 1|end                  ~ 3:3 ~ only a fuzzy number
          max (a,b)_x|st|(a,b)_x <= 1|y <= 5%|z ! 1|end  ~ 5:3 ~ expected
          min|#vans|st|2 #vans >= 1|end                  ~ 2:1 ~ reads as a comment
          max x|Generals| x|Scenario dry|Maximize|end    ~ 4:1 ~ scenarios
          max multi-objectives|a: Priority=high|x|end    ~ 2:13 ~ expected a number
          """)
  void anotherDialectHidesNoMistake(String text, String place, String cause) {
    assertThatThrownBy(() -> lp(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.lp:" + place + ": ")
        .hasMessageContaining(cause);
  }
}
