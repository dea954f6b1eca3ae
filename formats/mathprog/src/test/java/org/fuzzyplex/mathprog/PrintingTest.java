package org.fuzzyplex.mathprog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.fuzzyplex.model.ModelScript;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The statements that see a plan. The expected text is that of glpsol 5.0. */
class PrintingTest {
  private static final String HEAD =
      "set S := {'a', 'b c'}; param p := fuzzy(1, 2, 4); var x{S}; r: 10 >= x['a']; maximize z:"
          + " x['a']; solve;\n";

  private record Plan(double each) implements ModelScript.PlanValues {
    @Override
    public double value(String name) {
      return each;
    }

    @Override
    public double dual(String name) {
      return 7;
    }

    @Override
    public double rank(FuzzyNumber number) {
      return number.mode();
    }
  }

  private static ModelScript script(String statements) {
    return Models.read(HEAD + statements).script().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          printf '%5.0f|%-6.2f|%+d|%05d|%%', 2.5, 0.125, 2.5, -42;  ~ `    2|0.12  |+3|-0042|%`
          printf '%g %g %G %.3g %e %.0e', 1e6, 100000, 1e-5, 2/3, 0, 250;  ~ 1e+06 100000 1E-05 0.667 0.000000e+00 2e+02
          printf '%s %.2s %s\\t%d', 1/3, 'abc', (1 < 2), (1 < 2);   ~ 0.333333333333333 ab T\t1
          for{s in S} {printf '%s=', s; printf '%g;', x[s] * p;}    ~ a=5;b c=5;
          printf '%g %g %g', r, r.dual, x['a'].dual;                ~ -2.5 -7 7
          display x, z;                     ~ @x[a].val = 2.5/x['b c'].val = 2.5/z.val = 2.5/
          display{s in {'a'}} s, S, 1 + 1;  ~ @s = a/S:/   a/   'b c'/2/
          """)
  void prints(String statements, String text) throws IOException {
    StringBuilder out = new StringBuilder();
    assertThat(script(statements).print(new Plan(2.5), out)).isEmpty();
    assertThat(out.toString().replace("Display statement at line 2\n", "@").replace('\n', '/'))
        .isEqualTo(text);
  }

  @Test
  void nothingIsWrittenToAFile() throws IOException {
    StringBuilder out = new StringBuilder();
    assertThat(script("printf 'a' > 'plan.txt'; printf 'b';").print(new Plan(1), out))
        .singleElement()
        .asString()
        .startsWith("m.mod:2:1: a model writes no file");
    assertThat(out).hasToString("b");
  }

  @Test
  void aBadFormatNamesItsPlace() {
    assertThatThrownBy(() -> script("printf '%x', 1;").print(new Plan(1), new StringBuilder()))
        .hasMessageContainingAll("m.mod:2:1", "'%x'");
    assertThatThrownBy(() -> script("printf '%d';").print(new Plan(1), new StringBuilder()))
        .hasMessageContaining("more fields");
  }

  @Test
  void eachPlanIsCheckedAfresh() {
    ModelScript script =
        script("param total := sum{s in S} x[s]; check total <= 3; check{s in S} x[s] > 1;");
    assertThat(script.prints()).isFalse();
    assertThat(script.check(new Plan(2)))
        .singleElement()
        .asString()
        .startsWith("m.mod:2:34: this check fails");
    assertThat(script.check(new Plan(1))).singleElement().asString().contains("where s = a");
    assertThat(script.check(new Plan(1.5))).isEmpty();
  }
}
