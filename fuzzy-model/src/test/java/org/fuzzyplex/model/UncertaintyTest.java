package org.fuzzyplex.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertaintyTest {
  private static final String TEXT =
      """
      max o: 10 x - 20 y + [1, 2] z + 7
      st
      a: 4 x + 0 y <= 8
      b: x + y = 3
      c: -4 <= 2 z <= 12
      end
      """;
  private static final FuzzyModel MODEL = ModelFiles.parse(TEXT);
  private static final FuzzyNumber ESTIMATE = FuzzyNumber.triangle(1, 2, 3);

  /** Returns the model with each text replaced by the one after it. */
  private static FuzzyModel changed(String... pairs) {
    String text = TEXT;
    for (int index = 0; index < pairs.length; index += 2) {
      text = text.replace(pairs[index], pairs[index + 1]);
    }
    return ModelFiles.parse(text);
  }

  @Test
  void spreadsLeaveZerosFuzzyNumbersEqualitiesAndTheConstantAlone() {
    assertThat(Uncertainty.spread(MODEL, "costs=10%,50%"))
        .isEqualTo(changed("10 x - 20 y", "(9, 10, 15) x + (-22, -20, -10) y"));
    assertThat(Uncertainty.spread(MODEL, "RHS = 25%"))
        .isEqualTo(changed("<= 8", "<= (6, 8, 10)", "-4", "(-5, -4, -3)", "12", "(9, 12, 15)"));
    assertThat(Uncertainty.spread(MODEL, "matrix=50%,0%"))
        .isEqualTo(changed("4 x", "(2, 4, 4) x", "2 z", "(1, 2, 2) z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "cost=5% ~ did you mean costs",
        "costs=5 ~ percentage",
        "costs=2,5% ~ percentage",
        "costs=-5% ~ 0 or more",
        "5% ~ NAME="
      })
  void aBadSpreadIsExplained(String spec, String cause) {
    assertThatThrownBy(() -> Uncertainty.spread(MODEL, spec))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aToleranceGoesToEveryInequality() {
    assertThat(Uncertainty.tolerance(changed("<= 8", "<= 8 tolerance 1"), Tolerance.parse("10 %")))
        .isEqualTo(changed("<= 8", "<= 8 tolerance 10%", "12", "12 tolerance 10%"));
    assertThatThrownBy(() -> Tolerance.parse("ten")).hasMessageContaining("not 'ten'");
    assertThatThrownBy(() -> Tolerance.parse("-1")).hasMessageContaining("negative");
  }

  @Test
  void estimatesReplaceOrAddSingleEntries() {
    FuzzyModel estimated =
        Uncertainty.estimates(MODEL)
            .coefficient("o", "x", ESTIMATE)
            .coefficient("b", "z", ESTIMATE)
            .rightSide("a", ESTIMATE)
            .lowerEnd("c", ESTIMATE.negate())
            .apply();
    assertThat(estimated)
        .isEqualTo(
            changed(
                "10 x",
                "(1, 2, 3) x",
                "y =",
                "y + (1, 2, 3) z =",
                "<= 8",
                "<= (1, 2, 3)",
                "-4",
                "(-3, -2, -1)"));
  }

  @Test
  void aRowWrittenBackwardsTakesUncertaintyAsIfWrittenForwards() {
    FuzzyModel backwards = changed("4 x + 0 y <= 8", "8 >= 4 x + 0 y");
    assertThat(Uncertainty.spread(backwards, "rhs=0%,50%"))
        .isEqualTo(Uncertainty.spread(MODEL, "rhs=0%,50%"));
    assertThat(Uncertainty.estimates(backwards).coefficient("a", "x", ESTIMATE).apply())
        .isEqualTo(changed("4 x", "(1, 2, 3) x"));
  }

  @Test
  void anEstimateReplacesTheEntryAsItWasWritten() {
    FuzzyModel model = changed("4 x + 0 y <= 8", "4 x + 1 <= 2 y + 3");
    assertThat(
            Uncertainty.estimates(model)
                .coefficient("a", "y", ESTIMATE)
                .rightSide("a", ESTIMATE)
                .apply())
        .isEqualTo(changed("4 x + 0 y <= 8", "4 x + 1 <= (1, 2, 3) y + (1, 2, 3)"));
    assertThat(
            Uncertainty.estimates(changed("0 y <= 8", "0 y - 2 <= 0"))
                .rightSide("a", ESTIMATE)
                .apply())
        .isEqualTo(changed("0 y <= 8", "0 y - (1, 2, 3) <= 0"));
  }

  @Test
  void anEstimateThatMayMeanAnotherEntryIsRefused() {
    assertThatThrownBy(
            () -> Uncertainty.estimates(changed("+ 0 y", "- 2 y")).coefficient("a", "y", ESTIMATE))
        .hasMessageContainingAll("opposite sign", "(-3, -2, -1)");
    assertThatThrownBy(
            () -> Uncertainty.estimates(changed("<= 8", "<= x")).coefficient("a", "x", ESTIMATE))
        .hasMessageContaining("both sides");
    assertThatThrownBy(
            () -> Uncertainty.estimates(changed("<= 8", "+ 6 <= 8")).rightSide("a", ESTIMATE))
        .hasMessageContaining("fits their difference");
  }

  @Test
  void aSpreadOfRightSidesWidensTheRightConstantOrElseTheOnlyOne() {
    FuzzyModel model = ModelFiles.parse("min x\nst\n 90 + x >= 100\n x - 50 >= 0\nend");
    assertThat(Uncertainty.spread(model, "rhs=10%,20%"))
        .isEqualTo(
            ModelFiles.parse("min x\nst\n 90 + x >= (90, 100, 120)\n x - (45, 50, 60) >= 0\nend"));
  }

  @Test
  void anEstimateMustNameOneEntryOnce() {
    Estimates estimates = Uncertainty.estimates(MODEL).rightSide("a", ESTIMATE);
    assertThatThrownBy(() -> estimates.rightSide("a", ESTIMATE)).hasMessageContaining("already");
    assertThatThrownBy(() -> estimates.rightSide("c", ESTIMATE)).hasMessageContaining("range");
    assertThatThrownBy(() -> estimates.rightSide("o", ESTIMATE)).hasMessageContaining("objective");
    assertThatThrownBy(() -> estimates.coefficient("a", "X", ESTIMATE))
        .hasMessageContaining("did you mean x?");
  }

  @Test
  void anOptionThatChangesNothingIsAWarning() {
    FuzzyModel equalities = ModelFiles.parse("min (1, 2, 3) x\nst\n2 x = 10\nend");
    for (String part : new String[] {"costs", "rhs", "matrix"}) {
      assertThat(Uncertainty.spread(equalities, part + "=10%").warnings())
          .singleElement()
          .asString()
          .startsWith("the spread of " + part + " changed nothing");
    }
    assertThat(Uncertainty.tolerance(equalities, Tolerance.percent(5)).warnings())
        .singleElement()
        .asString()
        .startsWith("the tolerance changed nothing");
    FuzzyModel mixed = ModelFiles.parse("min x\nst\nx + y = 10\nx >= 1\nend");
    assertThat(Uncertainty.spread(mixed, "rhs=10%").warnings()).isEmpty();
    assertThat(Uncertainty.tolerance(mixed, Tolerance.percent(5)).warnings()).isEmpty();
  }
}
