package org.fuzzyplex.mathprog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An error gives the line, the column, the cause and the element. */
class ErrorTest {
  private static final String HEAD =
      "set I := {'barley', 'rye'}; param price{I}; set S; var x{I};\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          minimize z: sum{i in I} price[i] * x[i]; | 25: price[barley] has no value (in z, where i = barley)
          c: x['barly'] <= 1; | 4: there is no x[barly]: barly is not in I; did you mean barley? (in c)
          c: 0 * x[1] <= 1; | 8: there is no x[1]: 1 is not in I (in c)
          var y{i in I: i <> 'rye'}; c: y['rye'] <= 1; | 31: there is no y[rye]: the condition of the domain at m.mod:2:6 excludes it (in c)
          c{S}: x['rye'] <= 1; | 3: the data give no members for the set S
          c{i in I}: x[i] / 0 <= 1; | 17: division by zero (in c[barley])
          c{i in I}: x[i] <= i; | 20: expected a number, but this is 'barley' (in c[barley])
          c: x['rye'] <= log(0); | 16: log(0) is undefined, or too large (in c)
          c: x['rye'] <= 1e200 * 1e200; | 22: the result is beyond the limit of about 1.8e308 (in c)
          c: x['rye'] >= Infinity; | 1: no plan can meet this row, whose bound is Infinity (in c)
          c: x['rye'] <= 1 tolerance -1; | 1: a tolerance cannot be negative, but is -1 (in c)
          for {i in I} check{k in 1..2}: k < 2; | 14: this check fails (where i = barley and k = 2)
          check min{i in {}} i; | 7: an empty set has no least or greatest value
          check card({1, 1}); | 12: 1 is listed twice
          check card(1..2 by 0); | 12: the step of a range cannot be zero
          check substr('ab', 2, 5); | 7: 'ab' has no characters 2 to 6
          param p{i in 1..2} := p[3 - i]; check p[1]; | 23: p[1] is defined by its own value (in p[2])
          set T := T union {1}; check card(T); | 10: T is defined by its own members (in T)
          set T within I := {'oat'}; check card(T); | 5: T has oat, which is not within the set at m.mod:2:14
          param n integer := 1.5; check n; | 7: n is 1.5, but must be an integer
          param s symbolic in I := 'oat'; check s = 1; | 7: s is oat, but must be in I
          c: x['rye'] * x['rye'] <= 1; | 13: a product of two variables is not linear
          c: abs(x['rye']) <= 1; | 8: expected a number, but this is an expression with variables
          c: x <= 1; | 4: x takes 1 subscript, but has 0 here
          c: x['rye'].dual <= 1; | 4: the variable x has no value before solve
          c: prise['rye'] <= 1; | 4: prise is not declared above this line; did you mean price?
          c: 2x <= 1; | 4: '2x' is neither a number nor a name; a product needs its *, as in 2 * x
          c: x['rye'] < 1; | 13: expected one of <=, >= and =, but found '<'
          c: 1 <= x['rye'] >= 0; | 18: a double inequality needs <= twice or >= twice
          c: x['rye'] <= 1 d: | 18: expected ';' or an operator, but found 'd'
          c{(i, j) in I}: 1 <= 2; | 13: this has dimension 1, where 2 is needed
          c{i in I, i in I}: 1 <= 2; | 11: the name 'i' is already in use here
          maximise z: 1; | 1: no statement starts with 'maximise'; did you mean maximize?
          var price; | 5: price is already a parameter, declared at m.mod:1:35
          solve; var y; | 12: the variable 'y' must come before solve
          param t := gmtime(); check t > 0; | 12: the time function gmtime is not supported; give the value as data
          table t IN 'ODBC' 'dsn': S <- [K]; | 12: the table driver 'ODBC' is not supported; save the table as CSV
          table t IN 'CSV' 'none.csv': S <- [K]; | 18: there is no file 'none.csv' in the current folder or the model's
          /* open | 1: this comment is never closed by */
          data; set I := a; | 11: the model computes I with :=, so it takes no data
          data; set S := a b a; | 20: a is already a member, given at m.mod:2:16
          data; set S := a param price := rye 1; | 18: expected ';' after the members of S, but found 'param'
          data; param price := rye 1 rye 2; | 32: price[rye] was already given at m.mod:2:26
          data; param price := rye barley 1; | 26: expected a number for price[rye], but found 'barley'
          data; param price := rye (1, 2, 3); | 26: expected a number for price[rye], but found '('; a fuzzy number stands in quotes, as in "(1, 2, 3)"
          check price['rye']; data; param price := rye 1 ryee 2; | 53: there is no price[ryee]: ryee is not in I; did you mean rye?
          """)
  void messages(String text, String expected) {
    assertThat(Models.refusal(HEAD + text)).isEqualTo("m.mod:2:" + expected);
  }

  @Test
  void thePlaceIsAlsoGivenAsData() {
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> Models.read(HEAD + " ?"));
    assertThat(refusal.place()).contains(new InputException.Place("m.mod", 2, 2));
  }
}
