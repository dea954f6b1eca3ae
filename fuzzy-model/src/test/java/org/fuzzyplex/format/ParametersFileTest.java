package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.number.FuzzyNumber.triangle;

import java.io.IOException;
import java.util.Random;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Parameters section and the products of a .flp file. */
class ParametersFileTest {
  private static final String HEAD = "Parameters\n p = (8, 10, 14)\n q = (1, 2, 4)\n";

  private static FuzzyModel withRow(String row) {
    return ModelFiles.parse(HEAD + "Minimize\n p x + q y\nSubject To\n r: " + row + "\nEnd");
  }

  private static String written(FuzzyModel model) throws IOException {
    StringBuilder text = new StringBuilder();
    ModelFiles.write(model, ModelFormat.FLP, text);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p * x <= 1                     | p x <= 1
          1.5 * p * x <= 1               | (1.5*p) x <= 1
          -2 p x >= -q                   | (-2*p) x >= -q
          p*2*x - p x + 3 x <= 2 q + 1   | (p + 3) x <= 2*q + 1
          2×p×x <= q/2                   | (2*p) x <= 0.5*q
          q * p * x <= 1 / q             | p*q x <= 1/q
          p/q x + p <= q y               | p/q x + p <= q y
          x >= 0.5 * (80, 100, 140)      | x >= (40, 50, 70)
          -2 * (1, 2, 4) x = 2 * 3       | (-8, -4, -2) x = 6
          q - 1 <= x <= p                | q - 1 <= x <= p
          q <= x <= inf                  | x >= q
          p*(q-1)*x <= 2 (q + 1)         | (-p + p*q) x <= 2*q + 2
          (1 - q) x + (1, 2, 4) y >= (p) | (-q + 1) x + (1, 2, 4) y >= p
          x <= p tolerance 2             | x <= p tolerance 2
          """)
  void readsProductsAndWritesThemBack(String row, String expected) throws IOException {
    FuzzyModel model = withRow(row);
    String text = model.constraints().get(0).toString();
    assertThat(text).isEqualTo("r: " + expected);
    assertThat(ModelFiles.parse(written(model))).isEqualTo(model);
  }

  @Test
  void aParameterMayBeMadeOfEarlierOnes() {
    FuzzyModel model =
        ModelFiles.parse(
            HEAD
                + " landed = 2 p + (0, 1, 2); area = p * q\n max = -5\n"
                + "Minimize\n landed x + area y + max\nEnd");
    var cost = model.objectives().get(0).expression();
    assertThat(cost.quantity(0)).hasToString("landed + 2*p");
    assertThat(cost.quantity(1)).isEqualTo(Parameter.of("p*q", triangle(8, 20, 56)));
    assertThat(cost.constant()).isEqualTo(FuzzyNumber.crisp(-5));
    assertThat(model.warnings()).isEmpty();
  }

  @Test
  void theWordIsStillANameAndATitle() {
    FuzzyModel model =
        ModelFiles.parse(
            "Parameters\nMaximize\n parameters\nSubject To\n parameters:\n parameters\n = 4\nEnd");
    assertThat(model.variables()).extracting(Variable::name).containsExactly("parameters");
    assertThat(model.constraints()).extracting(Constraint::name).containsExactly("parameters");
    assertThat(model.warnings()).singleElement().asString().contains("title");
    assertThat(ModelFiles.parse("Parameters of the mill\nMaximize\n x\nEnd").parameters())
        .isEmpty();
  }

  @Test
  void aTitleMayStandAboveTheSection() {
    assertThat(ModelFiles.parse("The mill\n" + HEAD + "Minimize\n p x + q y\nEnd").parameters())
        .hasSize(2);
  }

  @Test
  void anyNamesSurviveAnExport() throws IOException {
    Parameter likeVariable = Parameter.of("x", triangle(1, 2, 3));
    Parameter spaced = Parameter.of("price['soy meal']", FuzzyNumber.parse("(3, 1, 2)LR"));
    Quantity both = likeVariable.minus(spaced.times(0.1)).plus(Quantity.of(triangle(-1, 0, 2)));
    Sum wide = Sum.empty().plus(both);
    for (int index = 0; index < 12; index++) {
      wide.plus(both, "y" + index);
    }
    FuzzyModel model =
        FuzzyModel.builder()
            .minimize("cost", Sum.of(likeVariable, "x"))
            .constraint("x", Sum.of(both, "x"), Relation.AT_MOST, wide)
            .between("range", both, Sum.of(spaced, "x"), both.times(2))
            .build();
    FuzzyModel again = ModelFiles.parse(written(model));
    assertThat(again.parameters()).extracting(Parameter::name).contains("x_", spaced.name());
    assertThat(written(again)).isEqualTo(written(model));
    assertThat(again.constraints().get(1).lower().orElseThrow().a())
        .isEqualTo(model.constraints().get(1).lower().orElseThrow().a());
  }

  @Test
  void aDamagedFileIsRefusedOrElseSurvivesAnExport() throws IOException {
    String text =
        HEAD
            + " r = 2 p - q / 4 + [0, 1]\nMax\n z: 1.5 * p * x - q*p y + r\nst\n"
            + " a: q <= p/q x + y <= 3 * (1, 2, 4) + p\n b: x >= 0.1 r tolerance 1\nEnd";
    String[] pieces = {
      "*", "/", " ", "\n", "p", "q", "-", "=", "\"", "0", "1e308", "(", ":", "×", "inf", ""
    };
    Random random = new Random(1);
    int read = 0;
    for (int trial = 0; trial < 4_000; trial++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(damaged.length());
        damaged.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      FuzzyModel model;
      try {
        model = ModelFiles.parse(damaged.toString());
      } catch (InputException refusal) {
        assertThat(refusal).as(damaged.toString()).hasMessageFindingMatch(":\\d+:\\d+: ");
        continue;
      }
      read++;
      String exported = written(model);
      assertThat(written(ModelFiles.parse(exported))).as(damaged.toString()).isEqualTo(exported);
    }
    assertThat(read).isGreaterThan(200);
  }

  @Test
  void aMisspeltParameterIsPointedOut() {
    String text = "Parameters\n demand = (1, 2, 3)\nMinimize\n x\nSubject To\n x >= 2 demnd\nEnd";
    assertThatThrownBy(() -> ModelFiles.parse(text))
        .hasMessageContaining("demnd is a variable, and not the parameter demand");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Parameters~p = 1~p = 2~Min~x~End              | 3:1: p is already defined on line 2
          Parameters~p = 2 r~Min~x~End                  | 2:7: expected the end of the line
          Parameters~p = 10 +- 2~Min~x~End              | goes in brackets
          Parameters~p (1, 2, 3)~Min~x~End              | 2:1: expected a parameter such as
          Parameters~p =~Min~x~End                      | expected a number or a parameter
          Parameters~p = [-1, 1]~Min~1 / p x~End        | 4:3: cannot divide by p, which may be zero
          Parameters~p = 1e300~Min~1e300 p x~End        | 4:7:
          Parameters~price = 1~Min~prize * x~End        | no parameter; did you mean price?
          Parameters~p = 1~Min~x * p~End                | a coefficient goes before x
          Parameters~p = 1~Min~p x~General~p~End        | 2:1: p is a parameter
          Parameters~p = 1~Min~2~p x~End                | a product stays on one line
          Min~x~Parameters~p = 1~End                    | comes first
          Min~x~st~x > 1~Parameters~p = 1~End           | comes first
          Paramters~p = 1~Min~x~End                     | did you mean Parameters?
          """)
  void refusesByPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> ModelFiles.parse(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
