package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.internal.method.Solving.CLOSE;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;
import static org.fuzzyplex.internal.method.Solving.by;
import static org.fuzzyplex.internal.method.Solving.solve;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.result.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Cuts of rows whose products share their factors, with and without a budget, against every corner.
 */
class ProductsTest {
  private static final List<Parameter> BASES =
      List.of(
          Parameter.of("p", FuzzyNumber.triangle(1, 2, 4)),
          Parameter.of("q", FuzzyNumber.trapezoid(-1, 0, 1, 3)),
          Parameter.of("r", FuzzyNumber.triangle(2, 3, 3.5)));

  private static FuzzyModel randomModel(Random random, List<Quantity> parts) {
    ModelBuilder builder = FuzzyModel.builder();
    List<Variable> variables = new ArrayList<>();
    for (int column = 0; column < 3; column++) {
      variables.add(
          builder.newVariable("x" + column, Variable.Kind.CONTINUOUS, -4 * random.nextInt(2), 5));
    }
    Supplier<Quantity> entry =
        () ->
            parts
                .get(random.nextInt(parts.size()))
                .times(random.nextInt(5) - 2)
                .plus(Quantity.of(random.nextInt(3)));
    builder.maximize("z", Linear.sum(variables, each -> each.times(random.nextInt(7) - 2)));
    for (int row = 0; row < 2; row++) {
      Linear left = Linear.sum(variables, each -> each.times(entry.get())).plus(entry.get());
      builder.require("r" + row, random.nextBoolean() ? left.atMost(15) : left.atLeast(-15));
    }
    return builder.build();
  }

  /** Returns the crisp model that has each row at each of these points. */
  private static FuzzyModel atAll(FuzzyModel model, List<List<Double>> points) {
    ModelBuilder builder = FuzzyModel.builder();
    model.variables().forEach(builder::declare);
    builder.maximize("z", model.linear(model.objectives().get(0).expression()));
    for (List<Double> point : points) {
      FuzzyModel fixed =
          model.withEntries(
              entry -> entry.with(base -> Quantity.of(point.get(BASES.indexOf(base)))));
      for (Constraint row : fixed.constraints()) {
        Linear left = fixed.linear(row.terms());
        builder.require(
            row.name() + point,
            row.upper().map(left::atMost).orElseGet(() -> left.atLeast(row.lower().get())));
      }
    }
    return builder.build();
  }

  private static void assertSameOptima(
      List<Quantity> parts, String method, List<List<Double>> points) {
    int binding = 0;
    for (int seed = 0; seed < 80; seed++) {
      FuzzyModel model = randomModel(new Random(seed), parts);
      Result found = FUZZYPLEX.solve(model, by(method));
      Result expected = FUZZYPLEX.solve(atAll(model, points));
      assertThat(found.status()).as("seed " + seed).isEqualTo(expected.status());
      if (found.hasPlan()) {
        assertThat(found.objective().value())
            .as("seed " + seed)
            .isCloseTo(expected.objective().value(), CLOSE);
        for (ConstraintResult row : found.constraints()) {
          double[] plan = found.variables().stream().mapToDouble(VariableResult::value).toArray();
          assertThat(row.slack())
              .as("seed " + seed)
              .isCloseTo(leastSlack(atAll(model, points), row.name(), plan), CLOSE);
          binding += row.slack() == 0 ? 1 : 0;
        }
      }
    }
    assertThat(binding).isGreaterThan(40);
  }

  private static double leastSlack(FuzzyModel crisp, String name, double[] plan) {
    return crisp.constraints().stream()
        .filter(row -> row.name().startsWith(name))
        .mapToDouble(
            row ->
                Math.abs(
                    row.terms().valueAt(plan).a() - row.upper().or(row::lower).orElseThrow().a()))
        .min()
        .orElseThrow();
  }

  @Test
  void necessityHoldsAtEveryCornerOfTheFactors() {
    Parameter p = BASES.get(0);
    Parameter q = BASES.get(1);
    Parameter r = BASES.get(2);
    List<List<Double>> corners =
        Lists.cartesianProduct(
            Lists.transform(
                BASES, each -> List.of(each.value().lowerAt(0.3), each.value().upperAt(0.3))));
    assertSameOptima(
        List.of(p, q, p.times(q), p.dividedBy(r), q.times(p).dividedBy(r)),
        "chance:level=0.7",
        corners);
  }

  /** The worst deviations within a budget of 1.5 are one whole and one half. */
  @Test
  void aBudgetHoldsAtEveryVertexOfItsDeviations() {
    List<List<Double>> vertices = new ArrayList<>();
    for (List<Double> shares : Collections2.permutations(List.of(1.0, 0.5, 0.0))) {
      List<List<Double>> ends = new ArrayList<>();
      for (Parameter base : BASES) {
        double level = 1 - 0.8 * shares.get(ends.size());
        ends.add(List.of(base.value().lowerAt(level), base.value().upperAt(level)));
      }
      vertices.addAll(Lists.cartesianProduct(ends));
    }
    assertSameOptima(
        List.copyOf(BASES), "chance:level=0.8:budget=1.5", vertices.stream().distinct().toList());
  }

  @Test
  void eachLiteralTakesItsShareOfABudget() {
    String model = "Max|x + y|st|a: (1, 2, 4) x + (1, 2, 3) y <= (90, 100, 120)|x = 10";
    assertThat(solve(model, "chance:level=1:budget=0").value("y")).isCloseTo(40, CLOSE);
    assertThat(solve(model, "chance:level=1:budget=1").value("y")).isCloseTo(80.0 / 3, CLOSE);
    assertThat(solve(model, "chance:level=1:budget=3").value("y")).isCloseTo(50.0 / 3, CLOSE);
  }

  @Test
  void aRepeatedFactorIsBoundedOnTheSafeSide() {
    Result result =
        solve(
            "Parameters|p = (1, 2, 4)|Max|x|st|a: 3 p x - p * p * y <= 10|y = 1", "chance:level=1");
    assertThat(result.value("x")).isLessThanOrEqualTo(2 * Math.sqrt(10) / 3);
    assertThat(result.warningsByKind())
        .extracting(Warning::kind)
        .containsExactly(Warning.Kind.INEXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "chance:budget=1, 'Parameters|p = (1, 2, 4)|q = (1, 2, 3)|Max|x|st|a: p * q * x <= 9', product"
        + " p*q",
    "chance:budget=1:measure=possibility, Max|x|st|x <= 9, necessity",
    "chance:measure=possibility:level=0.9, 'Max|x|st|a: x <= (8, 10, 12; 0.3)', height 0.3",
    "chance:measure=credibility:level=0.2, 'Max|x|st|a: x <= (8, 10, 12; 0.3)', height 0.3"
  })
  void whatCannotBeMetIsRefused(String method, String model, String cause) {
    assertThatThrownBy(() -> solve(model, method))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
