package org.fuzzyplex.internal.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading and validating {@code id:option=value}. */
class SpecTest {
  private static final MethodOption GOAL =
      MethodOption.of("goal", "the aim", OptionType.numberAbove(0, 100).required());
  private static final MethodOption LEVELS =
      MethodOption.of("levels", "cuts", OptionType.numbers(0, 1).withDefault("0,1"));
  private static final MethodOption PRODUCT =
      MethodOption.of("product", "which", OptionType.words("corner", "lr"));

  @Test
  void defaultsStandForWhatIsLeftOut() {
    OptionValues values = bind("demo:goal=2.5e1");
    assertThat(values.number(GOAL)).isEqualTo(25);
    assertThat(values.numbers(LEVELS)).containsExactly(0, 1);
    assertThat(values.text(PRODUCT)).isEqualTo("corner");
  }

  @Test
  void letterCaseAndSpacesDoNotMatter() {
    OptionValues values = bind(" Demo : GOAL = 1 :levels=.5, 1:product=LR");
    assertThat(values.numbers(LEVELS)).containsExactly(0.5, 1);
    assertThat(values.text(PRODUCT)).isEqualTo("lr");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          :goal=1                   | the id is missing
          demo                      | option goal of method demo is missing
          demo:goal                 | expected option=value, but found 'goal'
          demo:goal=                | expected option=value
          demo:goal=1:goal=2        | option goal is given twice
          demo:gaol=1               | did you mean goal?
          demo:speed=1              | it takes goal, levels, product
          demo:goal=0               | must be above 0 and at most 100, but is 0
          demo:goal=NaN             | must be a number, but is 'NaN'
          demo:goal=1e999           | must be a number
          demo:goal=0,5             | with a decimal point
          demo:goal=1:levels=0,2    | each value of option levels of method demo must be 0 to 1
          demo:goal=1:product=both  | must be one of corner, lr
          """)
  void refuses(String spec, String cause) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> bind(spec))
        .withMessageContaining(cause);
  }

  private static OptionValues bind(String spec) {
    return Spec.parse("method", spec).bind(List.of(GOAL, LEVELS, PRODUCT));
  }
}
