package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sections Later and Report, whose words are not reserved. */
class LaterAndReportTest {
  private static final String HEAD =
      "Parameters|d1 = (1, 2, 4)|d2 = (2, 3, 4)|total = d1 + d2|min a + b + c|st|a + b + c >="
          + " total|";

  @Test
  void aVariableWaitsForAllDataOrForSome() {
    FuzzyModel model = Texts.read(HEAD + "Later|a|b after d1 after total|End");
    assertThat(model.variables())
        .extracting(variable -> variable.timing().toString())
        .containsExactly("later", "after [d1, d2]", "now");
    assertThat(model.withLater("c").variables().get(2).timing()).isEqualTo(Timing.LATER);
    assertThatThrownBy(() -> model.withLater("aa")).hasMessageContaining("did you mean a?");
  }

  @Test
  void aFigureIsASumOrARatio() {
    FuzzyModel model =
        Texts.read(HEAD + "Report|all: a + b|mean: (d1 a + 3 b)/(a + b)|share: (1, 2, 3) a/b|End");
    assertThat(model.reported())
        .extracting(Object::toString)
        .containsExactly(
            "all: a + b", "mean: (d1 a + 3 b) / (a + b)", "share: ((1, 2, 3) a) / (b)");
  }

  @Test
  void bothReadBackEqualAndSoDoProducts() {
    FuzzyModel model =
        Texts.read(
            HEAD
                + "(1, 2, 3) * d1 * a + d2 / total * b <= 1 / d1|Later|a|b after d2|Report|r: (a +"
                + " d1) / (c - 2)|s: -b|End");
    String text = Texts.write(model, ModelFormat.FLP);
    FuzzyModel again = ModelFiles.parse(text);
    assertThat(again).as(text).isEqualTo(model);
    assertThat(again.warnings()).isEmpty();
    assertThat(again.parameters()).filteredOn(Parameter::isProduct).hasSize(3);
  }

  @Test
  void theWordsStillNameVariablesAndRows() {
    FuzzyModel model =
        Texts.read("max later|st|report:|later <= 4|report|+ later <= 5|General|later|report|End");
    assertThat(model.variables())
        .extracting(Variable::kind)
        .containsExactly(Variable.Kind.INTEGER, Variable.Kind.INTEGER);
    assertThat(model.constraints()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Later|a after d11       ~ 9:9: there is no parameter d11; did you mean d1?
          Later|aa                ~ 9:1: aa is in no objective or row; did you mean a?
          Later|a after total     ~ reveals none
          Later|a|a after d1      ~ both with and without after
          Report|r: a + bb        ~ 9:8: bb is in no objective or row
          Report|r: a + b / c     ~ stands in brackets
          Report|a + b            ~ a figure with its name
          Report|r: a|r: b        ~ already that of another figure
          """)
  void aFaultNamesItsPlace(String section, String message) {
    assertThatThrownBy(() -> Texts.read(HEAD + section + "|End")).hasMessageContaining(message);
  }
}
