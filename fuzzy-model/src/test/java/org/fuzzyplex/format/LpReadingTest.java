package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpReadingTest {
  @Test
  void everyPartOfTheFormatGivesWhatTheBuilderGives() {
    FuzzyModel read =
        Texts.read(
            """
            \\ A comment
            # Another
            Maximize
              profit: (2.7, 3, 3.3) tables + [3, 4] desks + 5
            Minimize
              waste: (3, 1, 2)LR tables
            Subject To
              assembly: 2 tables - desks <= (20 +- 5%) tolerance 2
              mix: tables >= (2, 3, 4, 6; 0.8) desks + 1 tolerance 10%
              band: 2 <= tables + stock <= 5
              fixed: stock + flow = 1
            Bounds
              tables <= 7
              stock free
            General
              desks
            Fuzzy
              flow
            End
            """);
    FuzzyModel built =
        FuzzyModel.builder()
            .maximize(
                "profit",
                Sum.of(FuzzyNumber.triangle(2.7, 3, 3.3), "tables")
                    .plus(FuzzyNumber.interval(3, 4), "desks")
                    .plus(FuzzyNumber.crisp(5)))
            .minimize("waste", Sum.of(FuzzyNumber.triangle(2, 3, 5), "tables"))
            .atMost(
                "assembly", Sum.of(2, "tables").plus(-1, "desks"), FuzzyNumber.triangle(19, 20, 21))
            .tolerance("assembly", Tolerance.of(FuzzyNumber.crisp(2)))
            .constraint(
                "mix",
                Sum.of(1, "tables"),
                Relation.AT_LEAST,
                Sum.of(FuzzyNumber.trapezoid(2, 3, 4, 6).withHeight(0.8), "desks")
                    .plus(FuzzyNumber.ONE))
            .tolerance("mix", Tolerance.percent(10))
            .between(
                "band",
                FuzzyNumber.crisp(2),
                Sum.of(1, "tables").plus(1, "stock"),
                FuzzyNumber.crisp(5))
            .equalTo("fixed", Sum.of(1, "stock").plus(1, "flow"), FuzzyNumber.ONE)
            .bounds("tables", 0, 7)
            .bounds("stock", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            .integer("desks")
            .fuzzy("flow")
            .build();
    assertThat(read).isEqualTo(built);
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          x + y + 2 x <= 4           ~ 3 x + y <= 4
          x + 2 <= 5                 ~ x <= 3
          x + (1, 2, 4) <= 10        ~ x <= (6, 8, 9)
          2 x + 1 >= y - x + 4       ~ 3 x - y >= 3
          (8, 9, 12) >= 2 x + y      ~ 2 x + y <= (8, 9, 12)
          1 <= x - y                 ~ x - y >= 1
          3 = x + 1                  ~ x = 2
          5 >= x + y >= 2            ~ 2 <= x + y <= 5
          2 <= x + 1|<= 5            ~ 1 <= x <= 4
          -inf <= x <= 5             ~ x <= 5
          x <= 1e30|y <= 1           ~ y <= 1
          3*x + 2 × y ≤ 4            ~ 3 x + 2 y <= 4
          3x−2y =< 4                 ~ 3 x - 2 y <= 4
          x – y => −4                ~ x - y >= -4
          x < 4                      ~ x <= 4
          x|+ y|<=|4                 ~ x + y <= 4
          x <= 4|- y <= 2            ~ x <= 4|0 x - y <= 2
          x <= 4 +|y                 ~ x - y <= 4
          x - -2 y <= 4; y <= 1;     ~ x + 2 y <= 4|y <= 1
          - (1, 2, 4) x <= 4         ~ (-4, -2, -1) x <= 4
          2,5 x <= (2; 2,5; 3)       ~ 2.5 x <= (2, 2.5, 3)
          x <= (2,5 ± 1)             ~ x <= (1.5, 2.5, 3.5)
          (3, 4, 1, 2)LRx <= 1       ~ (2, 3, 4, 6) x <= 1
          (1, 2, 3)*LRate <= 1       ~ (1, 2, 3) LRate <= 1
          (3, 4, 1, 2)_LR x <= 1     ~ (2, 3, 4, 6) x <= 1
          x +-2 y <= 10 + -2         ~ x - 2 y <= 8
          x <= 4 # hours             ~ x <= 4
          x <= 4|tolerance 2         ~ x <= 4 tolerance 2
          end: x <= 4                ~ x <= 4
          """)
  void rowsMeanTheSame(String typed, String plain) {
    FuzzyModel model = Texts.read("max x + y|st|" + typed + "|end");
    assertThat(Texts.meaning(model))
        .isEqualTo(Texts.meaning(Texts.read("max x + y|st|" + plain + "|end")));
    assertThat(model.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          MAXIMISE x|s.t. x <= 1|END                    ~ max x|st|x <= 1|end
          max: x;|such that|x <= 1|end                  ~ max x|st|x <= 1|end
          Maximize z = 3 x|subject to x <= 1|end        ~ max 3 x|st|x <= 1|end
          min x|s.t. -x + y <= 1|end                    ~ min x|st|y - x <= 1|end
          min x|st|x <= 1|Bounds -5 <= x|end            ~ min x|st|x <= 1|Bounds|x >= -5|end
          min x|Bounds|-INF <= x <= +Infinity|end       ~ min x|Bounds|x free|end
          min x|Bounds|x >= -1e30|end                   ~ min x|Bounds|x free|end
          min x|Binaries|x|end                          ~ min x|Bounds|x <= 1|General|x|end
          Minimize| max: x|st|x >= 1|end                ~ min x|st|x >= 1|end
          Minimize| max|st|max - x >= 1|end             ~ min "max"|st|"max" - x >= 1|end
          Maximize| obj:| gen|st|r: gen <= 1|end        ~ max "gen"|st|"gen" <= 1|end
          Minimize| obj:|Subject To|x >= 1|end          ~ min 0|st|x >= 1|end
          min x|st|x >= 1|semi-continuous|sos|end       ~ min x|st|x >= 1|end
          """)
  void modelsMeanTheSame(String typed, String plain) {
    assertThat(Texts.meaning(Texts.read(typed))).isEqualTo(Texts.meaning(Texts.read(plain)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow(a,b)", "ship[1,2]", "größe", "x[-1]", "机器", "x.y_1", "lrate", "e1"})
  void namesAreKeptWhole(String name) {
    FuzzyModel model = Texts.read("max (1, 2, 3) " + name + "|st|2 " + name + "<=1|end");
    assertThat(model.variables()).extracting(Variable::name).containsExactly(name);
    assertThat(model.objectives().get(0).expression().coefficient(0))
        .isEqualTo(FuzzyNumber.triangle(1, 2, 3));
  }

  @Test
  void anUnnamedRowLeavesALaterRowItsName() {
    assertThat(Texts.read("max x|st|x <= 1|c1: x <= 2|end").constraints())
        .extracting(Constraint::name)
        .containsExactly("c1_", "c1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          max x|st|a: x <= 9 hours|b: x <= 8 hours|end    ~ 3:11 ~ only on right sides
          max x|st|x <= capacity|end                      ~ 3:6 ~ only on right sides
          max x + y|st|x,y <= 5|end                       ~ 3:1 ~ one variable
          max x/2|st|x/3 <= 5|end                         ~ 1:5 ~ no arithmetic
          max x÷2|st|x÷3 <= 5|end                         ~ 1:5 ~ no arithmetic
          max abs(x)|st|x <= 5|end                        ~ 1:5 ~ no arithmetic
          max 3 oak-desk|st|oak-desk <= 5|end             ~ 1:7 ~ as a difference
          max desks|st|desks <= 9|desk <= 5|end           ~ 4:1 ~ another variable than desks
          max X|st|x <= 5|end                             ~ 1:5 ~ case matters
          max desks|st|desks <= 5|General|desk|end        ~ 5:1 ~ did you mean desks
          max x|Bounds|x <= -1|end                        ~ 3:1 ~ still 0
          max x|Bounds|x <= 4|x <= 7|end                  ~ 4:1 ~ tighter
          max x|end|x <= 1                                ~ 3:3 ~ after End
          max: x y;|c: x + y <= 1;                        ~ 1:8 ~ no sign
          """)
  void aSlipIsRefusedInOurFormatAndKeepsItsMeaningInTheirs(
      String text, String place, String fault) {
    assertThatThrownBy(() -> Texts.read(text, "m.flp"))
        .hasMessageStartingWith("m.flp:" + place + ":")
        .hasMessageContaining(fault);
    assertThat(Texts.read(text, "m.lp").warnings())
        .anySatisfy(
            warning -> assertThat(warning).startsWith("m.lp:" + place + ":").contains(fault));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          max "x/2"|st|"x/2" <= 5|end                  ~ 1
          variables X|max X|st|x <= 5|end              ~ 2
          max X + x|st|x + 2 X <= 5|end                ~ 2
          max x|st|x + 4 = total|end                   ~ 2
          max x|st|x <= 9 open|binary open|end         ~ 2
          max x|st|1 <= x - y <= 5|end                 ~ 2
          """)
  void aNameThatIsSeenToBeMeantIsNoSlip(String text, int variables) {
    assertThat(Texts.read(text).variables()).hasSize(variables);
    assertThat(Texts.read(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          max x|st|x <= 1                                 ~ 3:7 ~ no End
          Weekly plan|max x|end                           ~ 1:1 ~ title
          max x|st|a: x <= 1|a: x <= 2|end                ~ 4:1 ~ already used on line 3
          """)
  void whatIsDoubtfulGetsAWarning(String text, String place, String doubt) {
    assertThat(Texts.read(text).warnings())
        .anySatisfy(
            warning -> assertThat(warning).startsWith("model:" + place + ":").contains(doubt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          |                                           ~ 1:1 ~ empty
          Dear all,|the plan is attached.             ~ 1:1 ~ expected Maximize
          Maximze|3 x + y|st|x <= 1|end               ~ 1:1 ~ Maximze
          max x|x <= 1|end                            ~ 2:1 ~ Subject To
          max x = 3|end                               ~ 1:5 ~ no relation
          max z = x|st|z + x <= 1|end                 ~ 1:5 ~ a variable elsewhere
          max 3e1 + e2|st|e1 + e2 <= 1|end            ~ 1:5 ~ exponent
          max (1, 2, 3)LRate|st|LRate <= 1|end        ~ 1:14 ~ suffix
          max (1, 2, 3) LR|st|LR <= 1|end             ~ 1:15 ~ suffix
          max (1,5, 6, 7) x|end                       ~ 1:5 ~ decimal commas
          max 1e999 x|end                             ~ 1:5 ~ too large
          max 1e308 x + 1e308 x|end                   ~ 1:5 ~ finite
          max (3, 1, 2) x|end                         ~ 1:5 ~ LR
          max (1, 2, 3; 1.5) x|end                    ~ 1:5 ~ height
          max (1, 2, 3 x|end                          ~ 1:5 ~ not closed
          max nan x|end                               ~ 1:5 ~ NaN
          max x * y|end                               ~ 1:7 ~ quadratic
          max x + [ x ^ 2 ] / 2|end                   ~ 1:9 ~ quadratic
          max x|st|b = 1 -> x <= 1|end                ~ 3:7 ~ indicator
          max x|SOS|s1: S1:: x:1|end                  ~ 2:1 ~ SOS
          max x|Semi-continuous|x|end                 ~ 2:1 ~ semi-continuous
          max x|st|x <= 1,234|end                     ~ 3:6 ~ ambiguous
          max x|st|x <= (1,200 ± 50)|end              ~ 3:6 ~ ambiguous
          max x|st|x <= 1.234,5|end                   ~ 3:6 ~ thousands
          max x|st|x <= 1 000|end                     ~ 3:8 ~ found '000'
          max x|st|x <= 5%|end                        ~ 3:7 ~ bare number
          max x|st|x <= $100|end                      ~ 3:6 ~ bare number
          max x + y|st|x, y >= 0|end                  ~ 3:2 ~ its own row
          max x|st|a: x <=|b: x <= 1|end              ~ 4:1 ~ a right side
          max x|st|x <= 10 +- 2|end                   ~ 3:9 ~ goes in brackets
          max x|st|x <= 10+/-2|end                    ~ 3:8 ~ goes in brackets
          max x|st|x <= 10 ± 2|end                    ~ 3:9 ~ goes in brackets
          max 10 +- 2 x|end                           ~ 1:8 ~ goes in brackets
          max x|st|raw material: x <= 1|end           ~ 3:5 ~ double quotes
          max (3, 5, 7)(2, 5, 8) x|end                ~ 1:14 ~ intuitionistic
          max (1, 5, 6; 2, 5, 8) x|end                ~ 1:5 ~ inside the other
          max x|st|x <= {(3, 5, 7); (2, 5, 8)}|end    ~ 3:6 ~ intuitionistic
          max x|st|x <= (130, 100, 90)|end            ~ 3:6 ~ (90, 100, 130)
          max 3(x + y)|end                            ~ 1:6 ~ only a fuzzy number
          max 1/2 x|end                               ~ 1:6 ~ as a decimal
          max x // profit|end                         ~ 1:7 ~ a backslash
          max x|Subjet To|x <= 1|end                  ~ 2:1 ~ did you mean Subject To?
          max x|st|x <= 2|Bonds|x <= 1|end            ~ 4:1 ~ did you mean Bounds?
          max x|st|x <> 1|end                         ~ 3:3 ~ found '<>'
          max x|st|1 <= x >= 0|end                    ~ 3:8 ~ a range
          max x|st|x <= 1 tolerance -2|end            ~ 3:18 ~ negative
          max x|Bounds|x <= (1, 2, 3)|end             ~ 3:6 ~ crisp
          max x|General|x|Fuzzy|x|end                 ~ 5:1 ~ both integer and fuzzy
          max x|end|Bounds|x <= 1                     ~ 3:1 ~ after End
          """)
  void badTextGetsItsPlaceAndCause(String text, String place, String cause) {
    assertThatThrownBy(() -> Texts.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("model:" + place + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aDifferenceOfVariablesThatAlsoStandAloneIsNoDoubt() {
    assertThat(Texts.read("max sell-hold|st|sell-hold <= 5|hold >= 1|end").warnings()).isEmpty();
  }

  @Test
  void aTildeAfterARelationPointsToTolerance() {
    assertThatThrownBy(() -> Texts.read("max x|st|x <=~ 10|end"))
        .hasMessageStartingWith("model:3:5: a row that may give");
  }

  @Test
  void warningsPastTheFirstTwentyAreCounted() {
    StringBuilder text = new StringBuilder("max x|st|");
    for (int row = 0; row < 21; row++) {
      text.append("x <= 9 unit").append(row).append('|');
    }
    assertThat(Texts.read(text + "end", "m.lp").warnings())
        .hasSize(21)
        .endsWith("the file gave 1 more warning");
  }
}
