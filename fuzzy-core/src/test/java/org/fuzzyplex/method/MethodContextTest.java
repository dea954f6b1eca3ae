package org.fuzzyplex.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzyplex.number.FuzzyNumber.triangle;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;

/** What the core makes of the plans that a method hands back. */
class MethodContextTest {
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  private static final FuzzyModel MODEL =
      ModelFiles.parse(
          "Maximize\n"
              + " z: (1, 2, 7) x\n"
              + "Subject To\n"
              + " a: x <= (2, 4, 8)\n"
              + " b: x <= 7\n"
              + "Bounds\n"
              + " x <= 9\n"
              + "End");

  /** Solves the model with each right side read as given. A variable of its own comes first. */
  private static Result solveBy(MethodContext context, ToDoubleFunction<FuzzyNumber> reading) {
    ModelBuilder crisp = FuzzyModel.builder();
    Variable own = crisp.newVariable("own");
    Variable x = context.model().variables().get(0);
    crisp.maximize("gain", x.times(100).minus(own));
    context
        .model()
        .constraints()
        .forEach(
            row ->
                crisp.require(
                    row.name(), x.atMost(reading.applyAsDouble(row.upper().orElseThrow()))));
    return context.solve(crisp.build());
  }

  private static Result solve(Method method) {
    return FUZZYPLEX.solve(MODEL, Settings.defaults().withMethod(method));
  }

  @Test
  void addsRanksFuzzyValuesAndRisk() {
    Result result =
        solve(
            context -> {
              Result crisp = solveBy(context, limit -> limit.lowerAt(0.5));
              assertThat(crisp.constraint("a").dual()).hasValue(100);
              return context
                  .report(crisp)
                  .figure("gain", crisp.objective().value())
                  .satisfaction(0.5);
            });
    assertThat(result).hasToString("optimal by custom: z = 9, as a fuzzy number (3, 6, 21)");
    assertThat(result.variables()).hasToString("[x = 3]");
    assertThat(result.constraint("a").slack()).isZero();
    assertThat(result.constraint("a").necessity()).hasValue(0.5);
    assertThat(result.constraint("a").dual()).isEmpty();
    assertThat(result.figures()).containsEntry("gain", 300.0);
    assertThat(result.satisfaction()).hasValue(0.5);
    assertThat(result.solver()).contains("simplex");
  }

  @Test
  void aPlanBeyondTheRankedRowKeepsItsTrueRisk() {
    Result result = solve(context -> context.report(new double[] {7}));
    assertThat(result.constraint("a").possibility()).hasValue(0.25);
    assertThat(result.constraint("a").necessity()).hasValue(0);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aPlanIsHeldToWhatIsCrisp() {
    assertThat(solve(context -> context.report(new double[] {8})).warnings())
        .containsExactly("the plan breaks b, which has no fuzzy number and no tolerance");
    assertThat(solve(context -> context.report(new double[] {10})))
        .hasToString(
            "failed by custom: the method custom failed: its plan gives 10 to x continuous in [0,"
                + " 9]");
    assertThatThrownBy(() -> solve(context -> context.report(context.solve(MODEL))))
        .hasMessage("a crisp model cannot have a fuzzy number in z");
  }

  @Test
  void reportsLevelsAndJoinsAComparison() {
    Method cuts =
        context ->
            context.reportLevels(
                new double[] {0, 1},
                level -> context.report(solveBy(context, limit -> limit.lowerAt(level))));
    assertThat(solve(cuts).levels())
        .extracting(level -> level.value("x"))
        .containsExactly(2.0, 4.0);
    assertThat(solve(cuts).hasPlan()).isFalse();
    assertThat(Comparer.using(FUZZYPLEX).withMethod(cuts).withDraws(100).compare(MODEL).plans())
        .extracting(plan -> plan.necessity().orElseThrow())
        .containsExactlyInAnyOrder(1.0, 0.0);
  }

  @Test
  void aMethodThatExpectsAPlanEndsAtTheLimit() {
    Method careless =
        context -> context.report(new double[] {solveBy(context, FuzzyNumber::a).value("x")});
    Settings settings = Settings.defaults().withMethod(careless).withTimeLimit(Duration.ZERO);
    assertThat(FUZZYPLEX.solve(MODEL, settings).status()).isEqualTo(Status.LIMIT);
  }

  @Test
  void theRankingKeepsSigns() {
    Method ranks =
        context -> context.report(new double[] {context.ranking().rank(triangle(-3, -2, -1))});
    assertThatThrownBy(
            () ->
                FUZZYPLEX.solve(
                    MODEL, Settings.defaults().withMethod(ranks).withRanking("thorani")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("opposite sign");
  }

  @Test
  void fuzzyVariablesAreReportedAsTheCoresOwnMethodDoes() {
    FuzzyModel model =
        ModelFiles.parse(
            "Maximize\n z: (1, 2, 3) x\nSubject To\n a: (1, 2, 4) x <= (1, 4, 12)\nFuzzy\n x\nEnd");
    Method given =
        new Method() {
          @Override
          public MethodResult solve(MethodContext context) {
            return context.report(List.of(triangle(1, 2, 3)), Product.CORNER);
          }

          @Override
          public boolean takesFuzzyVariables() {
            return true;
          }
        };
    Result mine = FUZZYPLEX.solve(model, Settings.defaults().withMethod(given));
    Result kumar = FUZZYPLEX.solve(model);
    assertThat(mine.objectives()).isEqualTo(kumar.objectives());
    assertThat(mine.variable("x").fuzzy()).isEqualTo(kumar.variable("x").fuzzy());
    assertThat(mine.value("x")).isEqualTo(kumar.value("x"));
    assertThat(mine.constraint("a").fuzzyActivity())
        .isEqualTo(kumar.constraint("a").fuzzyActivity());
    assertThat(mine.constraint("a").possibility()).isEqualTo(kumar.constraint("a").possibility());
  }

  @Test
  void aParameterThatCanCancelIsRefusedUnlessTheMethodAllowsForIt() {
    String text = "Parameters\n p = (1, 2, 4)\nMinimize\n z: p * x + p * y\nEnd";
    Settings idle = Settings.defaults().withMethod(context -> context.report(new double[2]));
    assertThat(FUZZYPLEX.solve(ModelFiles.parse(text), idle).warnings()).isEmpty();
    assertThatThrownBy(() -> FUZZYPLEX.solve(ModelFiles.parse(text.replace('+', '-')), idle))
        .hasMessageContaining("cannot read the parameter p as one quantity in z");
  }
}
