package org.fuzzyplex.method.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.method.builtin.Restatement.OBJECTIVE_NEGATED;
import static org.fuzzyplex.method.builtin.Restatement.PERMUTED;
import static org.fuzzyplex.method.builtin.Restatement.ROWS_NEGATED;
import static org.fuzzyplex.method.builtin.Restatement.ROWS_SCALED;
import static org.fuzzyplex.method.builtin.Restatement.VARIABLES_NEGATED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Scaling, permuting and negating a model changes no status, optimum or satisfaction, but for the
 * exceptions that the manual lists. This module is the first that sees every method.
 */
class InvarianceTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  private enum Models {
    CRISP_VARIABLES,
    CONTINUOUS,
    CRISP_EQUALITIES,
    TWO_OBJECTIVES,
    FUZZY_VARIABLES,
    SYSTEM
  }

  /** A method, which may end in a ranking or a compromise, and what is known to change it. */
  private record Run(String method, Models models, String further, Set<Restatement> exceptions) {
    Run(String method, Models models, Restatement... exceptions) {
      this(method, models, "", Set.of(exceptions));
    }

    Run with(String rankingOrCompromise) {
      return new Run(method, models, rankingOrCompromise, exceptions);
    }

    Result solve(FuzzyModel model, double factor) {
      Settings settings =
          Settings.defaults()
              .withMethod(
                  method.formatted(
                      goal(model) * Math.abs(factor),
                      30 * Math.abs(factor),
                      1.37 * Math.abs(factor)))
              .withSolver("simplex");
      if (!further.isEmpty()) {
        settings =
            models == Models.TWO_OBJECTIVES
                ? settings.withCompromise(further)
                : settings.withRanking(further);
      }
      return FUZZYPLEX.solve(model, settings);
    }

    private static double goal(FuzzyModel model) {
      return model.objectives().isEmpty() ? 0 : -20 * model.objectives().get(0).sense().sign();
    }
  }

  private static final Restatement[] NEGATIONS = {
    ROWS_NEGATED, VARIABLES_NEGATED, OBJECTIVE_NEGATED
  };

  static final List<Run> RUNS =
      List.of(
          new Run("ranking", Models.CRISP_VARIABLES),
          new Run("ranking", Models.CRISP_VARIABLES).with("centroid"),
          new Run("ranking", Models.CRISP_VARIABLES, NEGATIONS).with("liou-wang:optimism=0.8"),
          new Run("fuzzy-simplex", Models.CONTINUOUS),
          new Run("verdegay", Models.CONTINUOUS),
          new Run("verdegay:levels=0.3,1", Models.CRISP_VARIABLES),
          new Run("zimmermann:goal=%s:tolerance=%s", Models.CRISP_VARIABLES),
          new Run("werners", Models.CRISP_VARIABLES),
          new Run("tanaka", Models.CRISP_VARIABLES),
          new Run("jimenez:levels=0.2,0.9", Models.CRISP_VARIABLES),
          new Run("chance:level=0.7", Models.CRISP_VARIABLES),
          new Run("chance:measure=possibility:levels=0.2,1", Models.CRISP_VARIABLES),
          new Run("chance:measure=credibility:level=0.6", Models.CRISP_VARIABLES),
          // A number that moves or changes its sign gets other draws.
          new Run(
              "scenarios:draws=20",
              Models.CRISP_EQUALITIES,
              PERMUTED,
              ROWS_NEGATED,
              VARIABLES_NEGATED,
              OBJECTIVE_NEGATED),
          new Run("robust:optimality=0.4:penalty=%3$s", Models.CRISP_VARIABLES, ROWS_SCALED),
          new Run("value-range:levels=0,0.6", Models.CRISP_EQUALITIES),
          new Run("rommelfanger:levels=0,0.6", Models.CRISP_VARIABLES),
          new Run("ranking", Models.TWO_OBJECTIVES).with("priority"),
          new Run("ranking", Models.TWO_OBJECTIVES).with("max-min"),
          new Run("ranking", Models.TWO_OBJECTIVES).with("weighted"),
          new Run("ranking", Models.TWO_OBJECTIVES).with("torabi-hassini"),
          new Run("ranking", Models.TWO_OBJECTIVES).with("fuzzy-and"),
          new Run("ranking", Models.TWO_OBJECTIVES).with("pareto"),
          new Run("kumar", Models.FUZZY_VARIABLES),
          new Run("kumar:product=lr", Models.FUZZY_VARIABLES),
          new Run("kumar:inequality=ranking", Models.FUZZY_VARIABLES),
          new Run("khalifa", Models.FUZZY_VARIABLES, OBJECTIVE_NEGATED),
          new Run("lexicographic", Models.FUZZY_VARIABLES),
          new Run("lexicographic:inequality=lexicographic", Models.FUZZY_VARIABLES, ROWS_NEGATED),
          new Run("linear-system", Models.SYSTEM));

  @ParameterizedTest
  @FieldSource("RUNS")
  void aRestatedModelHasTheSameAnswer(Run run) {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(7919L * seed + 1);
      FuzzyModel model = model(run.models, random);
      Result original = run.solve(model, 1);
      solved += original.status() == Status.OPTIMAL ? 1 : 0;
      for (Restatement change : Restatement.values()) {
        if (!run.exceptions.contains(change)) {
          Result restated = run.solve(change.of(model, random), change.factor());
          assertSame(restated, original, change.factor(), change + ", seed " + seed);
        }
      }
    }
    assertThat(solved).isGreaterThan(SEEDS / 3);
  }

  @Test
  void everyMethodIsTried() {
    assertThat(RUNS.stream().map(run -> run.method.split(":")[0]))
        .containsAll(FUZZYPLEX.methods().stream().map(Description::id).toList());
  }

  @Test
  void negatingARowChangesALexicographicInequality() {
    String method = "lexicographic:criteria=mode,-width:inequality=lexicographic";
    String fixed = "Max|x|st|x = (4, 5, 6)|%s|Fuzzy|x";
    assertThat(solve(fixed.formatted("x <= 5"), method).status()).isEqualTo(Status.OPTIMAL);
    assertThat(solve(fixed.formatted("-x >= -5"), method).status()).isEqualTo(Status.INFEASIBLE);
  }

  private static Result solve(String text, String method) {
    FuzzyModel model = ModelFiles.parse(text.replace('|', '\n') + "\nEnd");
    return FUZZYPLEX.solve(model, Settings.defaults().withMethod(method));
  }

  private static void assertSame(Result found, Result expected, double factor, String change) {
    assertThat(found.status()).as("%s: %s", change, found).isEqualTo(expected.status());
    assertClose(found.level().orElse(-1), expected.level().orElse(-1), change);
    assertClose(found.satisfaction().orElse(-1), expected.satisfaction().orElse(-1), change);
    assertThat(found.objectives()).as(change).hasSameSizeAs(expected.objectives());
    for (int index = 0; index < found.objectives().size(); index++) {
      double value = found.objectives().get(index).value() / factor;
      assertClose(value, expected.objectives().get(index).value(), change);
    }
    if (expected.range().isPresent()) {
      var range = found.range().orElseThrow();
      var low = factor > 0 ? range.low() : range.high();
      var high = factor > 0 ? range.high() : range.low();
      assertClose(low.orElse(0) / factor, expected.range().get().low().orElse(0), change);
      assertClose(high.orElse(0) / factor, expected.range().get().high().orElse(0), change);
    }
    List<Result> parts = parts(expected);
    assertThat(parts(found)).as(change).hasSameSizeAs(parts);
    for (int index = 0; index < parts.size(); index++) {
      assertSame(parts(found).get(index), parts.get(index), factor, change);
    }
  }

  private static List<Result> parts(Result result) {
    List<Result> parts = new ArrayList<>(result.levels());
    parts.addAll(result.front());
    return parts;
  }

  private static void assertClose(double found, double expected, String change) {
    assertThat(found).as(change).isCloseTo(expected, within(1e-4 * (1 + Math.abs(expected))));
  }

  private static FuzzyModel model(Models kind, Random random) {
    ModelBuilder builder = FuzzyModel.builder();
    boolean fuzzy = kind == Models.FUZZY_VARIABLES || kind == Models.SYSTEM;
    int variables = 2 + random.nextInt(3);
    for (int index = 0; index < variables; index++) {
      builder.variable("x" + index).bounds("x" + index, 0, 12 + random.nextInt(9));
      if (fuzzy) {
        builder.fuzzy("x" + index);
      } else if (kind == Models.CRISP_VARIABLES && random.nextInt(6) == 0) {
        builder.integer("x" + index);
      }
    }
    if (kind == Models.SYSTEM) {
      return system(builder, variables, random);
    }
    for (int index = 0; index < (kind == Models.TWO_OBJECTIVES ? 2 : 1); index++) {
      Sense sense = random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE;
      builder.objective("z" + index, sense, terms(variables, -4, random).plus(number(0, random)));
    }
    for (int index = 0; index < 3; index++) {
      addRow(builder, "r" + index, kind, terms(variables, -1, random), random);
    }
    return builder.build();
  }

  private static void addRow(
      ModelBuilder builder, String name, Models kind, Sum terms, Random random) {
    switch (random.nextInt(kind == Models.FUZZY_VARIABLES ? 4 : 6)) {
      case 0 -> builder.atLeast(name, terms, number(-3, random));
      case 1 -> builder.between(name, number(-12, random), terms, number(25, random));
      case 4 ->
          builder.equalTo(
              name,
              Sum.of(1, "x0").plus(1 + random.nextInt(2), "x1"),
              kind == Models.CRISP_EQUALITIES
                  ? FuzzyNumber.crisp(6)
                  : FuzzyNumber.triangle(4, 5, 10));
      default -> builder.atMost(name, terms, number(20, random));
    }
    if (kind != Models.FUZZY_VARIABLES && random.nextBoolean()) {
      builder.tolerance(
          name, random.nextBoolean() ? Tolerance.percent(30) : Tolerance.of(number(3, random)));
    }
  }

  /** Each right side is the left at a known solution, but for an occasional contradiction. */
  private static FuzzyModel system(ModelBuilder builder, int variables, Random random) {
    FuzzyNumber[] solution = new FuzzyNumber[variables];
    Arrays.setAll(solution, index -> number(3, random));
    for (int row = 0; row <= variables; row++) {
      Sum left = Sum.empty();
      FuzzyNumber right = FuzzyNumber.crisp(random.nextInt(12) == 0 ? 1 : 0);
      for (int index = 0; index < variables; index++) {
        FuzzyNumber coefficient = number(-3, random);
        left.plus(coefficient, "x" + index);
        right = right.plus(Product.LR.times(coefficient, solution[index]));
      }
      builder.equalTo("r" + row, left, right);
    }
    return builder.build();
  }

  private static Sum terms(int variables, int least, Random random) {
    Sum sum = Sum.empty();
    for (int index = 0; index < variables; index++) {
      sum.plus(number(least, random), "x" + index);
    }
    return sum;
  }

  /** Small whole points make ties, and cores that end at zero, common. */
  private static FuzzyNumber number(int least, Random random) {
    double core = least + random.nextInt(7);
    if (random.nextInt(4) == 0) {
      return FuzzyNumber.crisp(core);
    }
    double top = core + random.nextInt(2);
    return FuzzyNumber.trapezoid(core - random.nextInt(3), core, top, top + random.nextInt(3));
  }
}
