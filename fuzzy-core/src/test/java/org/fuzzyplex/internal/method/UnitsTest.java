package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.first;
import static org.fuzzyplex.internal.method.Solving.solve;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The units of the objective and of the plan, and the objective's constant, change no level. */
@ParameterizedClass
@MethodSource("units")
record UnitsTest(String solver, double money, double amount, double constant) {
  private static final Offset<Double> CLOSE = within(1e-5);

  static List<Arguments> units() {
    List<Arguments> all = new ArrayList<>();
    for (String solver : List.of("simplex", "scip", "highs", "glop", "clp")) {
      // Plans near 10⁹ can make SCIP give up, which is reported as a failure.
      double large = solver.equals("scip") ? 1e5 : 1e7;
      for (double[] unit :
          new double[][] {
            {1e-9, 1, 0},
            {1e9, 1, 0},
            {1, large, 0},
            {1e6, 1e6, 0},
            {1e-4, 1e-3, 0},
            {1 / 3.0, 1, 1e12}
          }) {
        all.add(Arguments.of(solver, unit[0], unit[1], unit[2]));
      }
    }
    return all;
  }

  private Result workshop(String method) {
    String text =
        "Max|%s x + %s y + %s|st|2 x + y <= %s tolerance 40%%|x + y <= %s tolerance 12.5%%|x <= %s"
            .formatted(40 * money, 30 * money, constant, 100 * amount, 80 * amount, 35 * amount);
    return solve(text, by(method).withSolver(solver));
  }

  @Test
  void werners() {
    assertThat(workshop("werners").satisfaction().orElseThrow()).isCloseTo(4 / 7.0, CLOSE);
  }

  @Test
  void zimmermann() {
    Result result = workshop("zimmermann:goal=" + (2700 * money * amount + constant));
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(5 / 6.0, CLOSE);
  }

  @Test
  void verdegay() {
    List<Result> curve = workshop("verdegay").levels();
    assertThat(curve).hasSize(solver.equals("scip") ? 11 : 3);
    assertThat(curve.get(curve.size() / 2).level().orElseThrow()).isCloseTo(0.5, CLOSE);
  }

  @Test
  void rommelfanger() {
    String text =
        "Max|[%s, %s] b + [%s, %s] p + [%s, %s] s + %s|st|b + p + s = %s|p <= %s"
            .formatted(
                3 * money,
                5 * money,
                2 * money,
                9 * money,
                -4 * money,
                12 * money,
                constant,
                100 * amount,
                50 * amount);
    Result result = first(solve(text, by("rommelfanger:levels=0").withSolver(solver)));
    assertThat(result.satisfaction()).as("%s", result).isPresent();
    assertThat(result.satisfaction().orElseThrow()).isCloseTo(17 / 28.0, CLOSE);
  }

  @Test
  void priorities() {
    String text =
        "Max|%s x + %s y + %s|Min|x + y|st|3 x + 7 y <= %s"
            .formatted(money / 3, money / 7, constant, amount);
    Result result = solve(text, by("ranking").withSolver(solver));
    assertThat(result.value("x") / amount).isCloseTo(1 / 3.0, CLOSE);
  }
}
