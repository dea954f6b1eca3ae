package org.fuzzyplex.mathprog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordered sets, decisions that wait, figures, and changes to parameters. */
class PlanningAdditionsTest {
  private static final String MONTHS =
      "set M ordered := {'jan', 'feb', 'mar'}; set C circular := M; var x{M} >= 0;\n";
  private static final String DEMAND =
      """
      param T integer := 2; param margin >= 0; param usual{1..T} default 10; param unset;
      param need{t in 1..T} := (1 + margin) * usual[t];
      param sofar{t in 1..T} := need[t] + (if t > 1 then sofar[t-1]);
      var x; s.t. c{t in 1..T}: x <= sofar[t];
      data; param margin := 1; param usual := 1 "(1, 2, 4)";
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          m in M: m != first(M)     ~ prev(m)             ~ jan feb
          m in M: ord(m) < 2        ~ next(m, M, 2)       ~ mar
          m in C                    ~ prev(m)             ~ mar jan feb
          m in M                    ~ nextw(m)            ~ feb mar jan
          m in M: m = last(M)       ~ member(2, M)        ~ feb
          m in M: ord0(m, {'feb'})  ~ m                   ~ feb
          """)
  void aSetHasAnOrder(String domain, String member, String members) {
    FuzzyModel model = Models.read(MONTHS + "s.t. c{%s}: x[%s] <= 1;".formatted(domain, member));
    assertThat(model.constraints())
        .extracting(row -> model.variables().get(row.terms().variable(0)).keys().get(0))
        .containsExactly((Object[]) members.split(" "));
  }

  @Test
  void aVariableWaits() {
    FuzzyModel model =
        Models.read(
            """
            param d{t in 1..2} := fuzzy(t, 2, 4); param e := fuzzy(1, 2, 3);
            var s >= 0, later;
            var m{t in 1..2}, after{u in 1..t-1} 2 * d[u], after (if t > 1 then e);
            minimize z: s + m[1] + m[2];
            """);
    assertThat(model.variables())
        .extracting(variable -> variable.timing().toString())
        .containsExactly("later", "now", "after [d[1], e]");
    assertThat(model.withLater("m").variables()).allMatch(variable -> variable.timing().isLater());
  }

  @Test
  void aFigureMayStandBeforeOrAfterSolve() {
    FuzzyModel model =
        Models.read(
            MONTHS
                + "report: x['jan'] <= 1; report twice{m in {'jan'}}: 2 * x[m]; solve; report"
                + " share: 100 * x['jan'] / (x['jan'] + x['feb']);");
    assertThat(model.constraints()).extracting(Constraint::name).containsExactly("report");
    assertThat(model.reported())
        .extracting(Object::toString)
        .containsExactly("twice[jan]: 2 x[jan]", "share: (100 x[jan]) / (x[jan] + x[feb])");
  }

  @Test
  void limitsThatCrossByRoundingAreOneNumber() {
    FuzzyModel model =
        Models.read(
            """
            var x >= 0.1 * 3, <= 0.3; var n integer, <= 0.3 / 0.1; minimize z: x + n;
            empty: sum{i in {}} x >= (0.1 + 0.2) * 1000 - 300; band: 0.1 * 3 <= x <= 0.3;
            """);
    assertThat(model.variables())
        .extracting(Object::toString)
        .containsExactly("x continuous in [0.3, 0.3]", "n integer in [-inf, 3]");
    assertThat(model.constraints())
        .extracting(Object::toString)
        .containsExactly("empty: 0 >= 0", "band: 0.3 <= x <= 0.3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          s.t. c{m in M}: x[prev(m)] <= 1;                  ~ none at position 0
          s.t. c: x[next('feb')] <= 1;                      ~ the set that next is to look in
          report r: 1 + x['jan'] / x['feb'];                ~ one ratio as a whole
          var y, later, after 1;                            ~ both later and after
          option solver cplex;                              ~ a command of AMPL
          param c := Infinity; minimize z: 2 * c * x['jan']; ~ c is Infinity
          param c := Infinity; minimize z: c * x['jan'];    ~ c is Infinity
          """)
  void aFaultIsExplained(String statement, String message) {
    assertThat(Models.refusal(MONTHS + statement)).startsWith("m.mod:2:").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          margin=0             ~ c[1]=(1, 2, 4) c[2]=(11, 12, 14)
          usual=+50%           ~ c[1]=(3, 6, 12) c[2]=(33, 36, 42)
          usual[1]=3           ~ c[1]=6 c[2]=26
          T=-50%               ~ c[1]=(2, 4, 8)
          sofar[1]=1           ~ c[1]=1 c[2]=21
          unset=1              ~ c[1]=(2, 4, 8) c[2]=(22, 24, 28)
          ±usual=10%           ~ c[1]=(2, 4, 8) c[2]=(20, 24, 30)
          """)
  void aChangeGoesBeforeWhatIsComputed(String change, String bounds) {
    assertThat(Models.bounds(changed(change))).isEqualTo(bounds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          marign=1        ~ did you mean margin?
          usaul[1]=1      ~ did you mean usual[1]?
          usual[3]=1      ~ usual[3]=1: there is no usual[3]
          usual[1,1]=1    ~ takes 1 subscript
          margin=-1       ~ margin=-1: margin is -1, but must be >= 0
          sofar=+10%      ~ would pile up
          ±usual[1]=10%   ~ fuzzy already
          """)
  void aWrongChangeIsRefused(String change, String message) {
    assertThatThrownBy(() -> changed(change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static FuzzyModel changed(String text) {
    Change change = text.startsWith("±") ? Change.spread(text.substring(1)) : Change.set(text);
    ReadOptions options = ReadOptions.defaults().withFormat("mathprog").withChange(change);
    return ModelFiles.read(new ByteArrayInputStream(DEMAND.getBytes(UTF_8)), "m.mod", options);
  }
}
