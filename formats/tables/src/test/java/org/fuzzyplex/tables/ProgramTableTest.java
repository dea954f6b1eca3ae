package org.fuzzyplex.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTableTest {
  @Test
  void everyPartOfTheLayout() {
    FuzzyModel read =
        Samples.table(
            """
            name,x,y,b,f,relation,rhs,tolerance
            maximize profit,"(1, 2, 3)",4,1,1,,,
            waste,1,,,,min,,
            max hours,1,-2,-,,<=,"[8, 9]",10%
            ,,1,1,,≥,1,"(1, 2, 3)"
            upper,1,,,1,=,3,
            lower,-inf,1,,,,,
            upper,7,,,,,,
            type,,Integer,binary,fuzzy,,,
            """);
    assertThat(read)
        .isEqualTo(
            Samples.model(
                """
                max profit: (1, 2, 3) x + 4 y + b + f
                Minimize waste: x
                st
                `max hours`: x - 2 y <= [8, 9] tolerance 10%
                c2: y + b >= 1 tolerance (1, 2, 3)
                upper: x + f = 3
                Bounds|-inf <= x <= 7|y >= 1|General|y|Binary|b|Fuzzy|f|End
                """));
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,relation,rhs|maximize,(1, 2, 3),,|a,2.5,<=,9",
        "name;x;relation;rhs|maximize;(1; 2; 3);;|a;2,5;<=;9",
        "name\tx\trelation\trhs|maximize\t(1, 2, 3)|a\t2,5\t=<\t9",
        "sep=;|name;x;relation;rhs|max;(1,2,3)|a;2.5;<=;9",
        "Plan, second draft||,,,|NAME, x, Relation, RHS (hours)|Maximise, \"(1, 2, 3)\"||a , 2.5 ,"
            + " < = , 9|,,,",
        "name,\tx,\trelation,\trhs|max,\t(2 ± 1),\t,\t|a,\t2.5,\t<=,\t9",
        ",,x,relation,rhs|,maximize,2 ± 1,,|,Constraints|,a,2.5,<=,9|Figures from March",
        "name,x,relation,rhs|maximize,2 ± 1,,|a,2.5,<=,9,",
        "rhs,relation,x,name|,,\"(1, 2, 3)\",maximize|9,<=,2.5,a",
        "name,x,relation,rhs,notes|maximize,(1, 2, 3),,,per piece|a,2.5,<=,9,2 shifts",
      })
  void spellingsOfOneTable(String text) {
    FuzzyModel read = Samples.table(text);
    assertThat(read).isEqualTo(Samples.model("max (1, 2, 3) x|st|a: 2.5 x <= 9|end"));
    assertThat(read.warnings()).isEmpty();
  }

  /** The other cell is the only evidence of the table's notation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          , ~ 1,234.5      ~ 1           ~ 1234.5
          ; ~ 1.234,5      ~ 1           ~ 1234.5
          ; ~ 1 234,5      ~ 1           ~ 1234.5
          ; ~ 1'234        ~ 1           ~ 1234
          ; ~ 1 234 567    ~ 1           ~ 1234567
          , ~ 1,200,000    ~ 1           ~ 1200000
          , ~ 1.234        ~ 1           ~ 1.234
          ; ~ 1.234        ~ 2.5         ~ 1.234
          ; ~ 1,234        ~ 2,5         ~ 1.234
          ; ~ 1,234        ~ (1; 2,5; 3) ~ 1.234
          ; ~ 0,125        ~ 1           ~ 0.125
          ; ~ 1,5E+03      ~ 1           ~ 1500
          , ~ −$1,200.50   ~ 1           ~ -1200.5
          ; ~ 12,5 €       ~ 1           ~ 12.5
          , ~ 7%           ~ 1           ~ 0.07
          , ~ （１，２，３） ~ 1           ~ (1, 2, 3)
          , ~ 1,234        ~ 1           ~ ambiguous
          , ~ 1,234        ~ 2.5         ~ ambiguous
          ; ~ 1,234        ~ 1           ~ ambiguous
          ; ~ 1.234        ~ 1           ~ ambiguous
          , ~ 1.234        ~ 2,5         ~ ambiguous
          ; ~ (1.200; 1.500; 1.900) ~ 2,5 ~ ambiguous
          ; ~ (1,5, 6, 7)  ~ 2,5         ~ ambiguous
          , ~ (1,200 ± 50) ~ 1           ~ ambiguous
          , ~ 100,200,300  ~ 1           ~ ambiguous
          , ~ (5)          ~ 1           ~ ambiguous
          """)
  void notations(String separator, String cell, String other, String expected) {
    String text =
        String.join(
            separator, "name", "x", "relation", "rhs|a", '"' + other + '"', "<=", '"' + cell + '"');
    if (expected.equals("ambiguous")) {
      assertThatThrownBy(() -> Samples.table(text))
          .hasMessageStartingWith("t:2:4: cell D2: ")
          .hasMessageContaining(expected);
    } else {
      assertThat(Samples.table(text).constraints().get(0).upper())
          .hasValue(FuzzyNumber.parse(expected));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          a,1,<=,thirty             ~ D3 ~ 'thirty'
          a,1,<=,1/3                ~ D3 ~ '1/3'
          a,1,<=,12 kg              ~ D3 ~ '12 kg'
          a,1,<=,1e999              ~ D3 ~ too large
          a,#DIV/0!,<=,1            ~ B3 ~ #DIV/0!
          a,(3, 1, 2),<=,1          ~ B3 ~ LR
          a,1,<=,20,5               ~ E3 ~ needs quotes
          a,1,,20                   ~ C3 ~ expected <=
          a,1,<>,20                 ~ C3 ~ '<>'
          uper,1,,                  ~ C3 ~ did you mean upper
          min protein,1,,20         ~ D3 ~ only a row with the relation
          a,1,<=,1||a,1,<=,2        ~ A5 ~ already used in cell A3
          upper,(1, 2, 3)           ~ B3 ~ crisp
          upper,1|Upper,2           ~ A4 ~ already used
          lower,inf                 ~ B3 ~ bounds
          type,whole                ~ B3 ~ 'whole'
          a,"1,<=,2|b,1,<=,2        ~ B3 ~ never closed
          """)
  void aBadRowGetsItsCellAndCause(String rows, String cell, String cause) {
    assertThatThrownBy(() -> Samples.table("name,x,relation,rhs|maximize,1,,|" + rows))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cell " + cell + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          |                                             ~ empty
          Dear all, the plan is attached.               ~ --layout assignment
          name,x,relation,rhs                           ~ no objective and no rows
          name,x,relatoin,rhs|a,1,<=,1                  ~ both of the columns
          name,x,relation,rhs|a,#REF!,<=,1              ~ #REF!
          name,x,x,relation,rhs|a,1,1,<=,1              ~ already used
          name,x,,relation,rhs|a,1,1,<=,1               ~ no heading
          x,y,relation,rhs|1,1,<=,1                     ~ name the rows
          name,x,relation,rhs,tolerence|a,1,<=,1,2      ~ did you mean tolerance
          name,x,relation,rhs,tolerance|a,1,<=,1,-2     ~ negative
          name,x,relation,rhs|a,1,<=,                   ~ write 0 for none
          name,x,relation,rhs,tolerance|a,1,<=,1,500,   ~ needs quotes
          row,column,value|a,x,1                        ~ --uncertainty
          """)
  void aBadHeaderIsExplained(String text, String cause) {
    assertThatThrownBy(() -> Samples.table(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aColumnOfWordsIsLeftOutWithAWarning() {
    assertThat(Samples.table("name,x,owner,relation,rhs|a,1,Bo,<=,1").warnings())
        .singleElement()
        .asString()
        .contains("ignored");
  }

  @Test
  void cellsAndRowsHaveLimits() {
    assertThatThrownBy(() -> Samples.table("a,b|c," + "x".repeat(70_000)))
        .hasMessageContainingAll("cell B2", "limit of 65,536");
    assertThatThrownBy(() -> Samples.table("(1" + ",1".repeat(70_000)))
        .hasMessageContaining("limit of 65,536");
    assertThatThrownBy(() -> Samples.table(",".repeat(1_000_000)))
        .hasMessageContaining("limit of 1,000,000 columns");
  }
}
