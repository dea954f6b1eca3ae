package org.fuzzyplex.internal.method.fullyfuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fuzzyplex.Settings;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewriteAgainstReferenceTest {
  private static final Reference.Gauge KHALIFA =
      x -> 0.6 * x.mode() - 0.1 * x.width() + 0.3 * (x.a() + x.d());

  @ParameterizedTest
  @CsvSource({"corner,pointwise", "corner,ranking", "lr,pointwise", "lr,ranking"})
  void everyMethodFindsTheOptimumOfASecondFormulation(String productName, String inequality) {
    Product product = Product.valueOf(productName.toUpperCase(Locale.ROOT));
    List<Reference.Gauge> reading =
        inequality.equals("ranking") ? List.of(Reference.YAGER) : Reference.POINTS;
    Map<String, List<Reference.Gauge>> methods =
        Map.of(
            "kumar", List.of(Reference.YAGER),
            "khalifa:weights=0.6,0.1,0.3", List.of(KHALIFA),
            "lexicographic", Reference.KHALIFA_ORDER);
    for (int seed = 0; seed < 40; seed++) {
      RandomModels models = new RandomModels(seed, 4, product);
      FuzzyModel model = models.program(4, 1);
      for (var method : methods.entrySet()) {
        String options = ":product=" + productName + ":inequality=" + inequality;
        Result result = solve(model, Solves.by(method.getKey() + options));
        Reference reference = new Reference(model, models.triangles, product).requireAll(reading);
        double[] optima = reference.optimize(method.getValue()).orElseThrow();
        assertClose(result.objective().value(), optima[0]);
        for (int stage = 0; stage < optima.length; stage++) {
          assertClose(method.getValue().get(stage).of(result.objective().fuzzy()), optima[stage]);
        }
        assertSubstitutes(result, product, reference, reading);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs", "glop", "clp"})
  void everyBackendAgreesWithTheSimplex(String solver) {
    for (int seed = 0; seed < 6; seed++) {
      FuzzyModel model = new RandomModels(seed, 4, Product.CORNER).program(4, 1);
      for (String method :
          List.of("kumar", "lexicographic", "lexicographic:inequality=lexicographic")) {
        Result expected = solve(model, Solves.by(method));
        Result actual = solve(model, Solves.by(method).withSolver(solver));
        assertThat(actual.status()).as("%s", actual.reason()).isEqualTo(Status.OPTIMAL);
        assertThat(actual.objective().value())
            .isCloseTo(expected.objective().value(), within(1e-3));
        expected
            .figures()
            .forEach(
                (name, value) ->
                    assertThat(actual.figures().get(name)).isCloseTo(value, within(0.02)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pointwise", "ranking", "lexicographic"})
  void scalingTheRightSidesScalesEveryStage(String inequality) {
    Settings settings = Solves.by("lexicographic:inequality=" + inequality);
    for (int seed = 0; seed < 30; seed++) {
      Result plain = solve(new RandomModels(seed, 4, Product.CORNER).program(4, 1), settings);
      for (double scale : new double[] {1e4, 1e8}) {
        Result large = solve(new RandomModels(seed, 4, Product.CORNER).program(4, scale), settings);
        assertThat(large.status())
            .as("seed %s: %s", seed, large.reason())
            .isEqualTo(Status.OPTIMAL);
        for (var figure : plain.figures().entrySet()) {
          assertThat(large.figures().get(figure.getKey()) / scale)
              .as("seed %s at scale %s", seed, scale)
              .isCloseTo(
                  figure.getValue(), within(1e-5 * Math.max(1, plain.objective().fuzzy().width())));
        }
      }
    }
  }

  @Test
  void theExportedProgramHasTheSameOptimum() {
    for (int seed = 0; seed < 10; seed++) {
      FuzzyModel model = new RandomModels(seed, 3, Product.LR).program(4, 1);
      FuzzyModel crisp = Solves.FUZZYPLEX.crispModel(model, Solves.by("khalifa"));
      assertClose(
          Solves.FUZZYPLEX.solve(crisp).objective().value(),
          solve(model, Solves.by("khalifa")).objective().value());
    }
  }

  private static void assertSubstitutes(
      Result result, Product product, Reference reference, List<Reference.Gauge> reading) {
    List<FuzzyNumber> plan = RandomModels.planOf(result);
    Expression costs = result.model().objectives().get(0).expression();
    assertPoints(result.objective().fuzzy(), RandomModels.valueOf(costs, plan, product));
    for (Constraint row : result.model().constraints()) {
      FuzzyNumber left = RandomModels.valueOf(row.left(), plan, product);
      assertPoints(result.constraint(row.name()).fuzzyActivity().orElseThrow(), left);
      if (row.relation() == Relation.EQUAL) {
        assertPoints(left, row.right().constant());
      }
    }
    for (Reference.Sides sides : reference.inequalities) {
      for (Reference.Gauge gauge : reading) {
        assertThat(gauge.of(sides.lesser().at(plan)))
            .isLessThanOrEqualTo(gauge.of(sides.greater().at(plan)) + 1e-6);
      }
    }
  }
}
