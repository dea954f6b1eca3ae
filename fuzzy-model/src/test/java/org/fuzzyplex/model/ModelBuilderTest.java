package org.fuzzyplex.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.Consumer;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;

class ModelBuilderTest {
  private static final FuzzyNumber ABOUT_TWO = FuzzyNumber.triangle(1, 2, 4);

  @Test
  void variablesComeInOrderOfMentionAndRepeatsAreSummed() {
    FuzzyModel model =
        FuzzyModel.builder()
            .variable("z")
            .maximize("o", Sum.of(1, "x").plus(2, "z").plus(ABOUT_TWO, "x"))
            .build();
    assertThat(model.variables()).extracting(Variable::name).containsExactly("z", "x");
    Expression costs = model.objectives().get(0).expression();
    assertThat(costs.size()).isEqualTo(2);
    assertThat(costs.valueAt(new double[] {1, 2})).isEqualTo(FuzzyNumber.triangle(6, 8, 12));
  }

  @Test
  void aRowKeepsItsSidesAndAlsoGathersThem() {
    Sum left = Sum.of(5, "x").plus(FuzzyNumber.ONE);
    Sum right = Sum.of(ABOUT_TWO, "x").plus(FuzzyNumber.crisp(9));
    Constraint row =
        FuzzyModel.builder()
            .constraint("r", left, Relation.AT_MOST, right)
            .build()
            .constraints()
            .get(0);
    assertThat(row.right().coefficient(0)).isEqualTo(ABOUT_TWO);
    assertThat(row.terms().coefficient(0)).isEqualTo(FuzzyNumber.triangle(1, 3, 4));
    assertThat(row.upper()).hasValue(FuzzyNumber.crisp(8));
    assertThat(row.lower()).isEmpty();
  }

  @Test
  void aBuiltModelDoesNotChangeWithItsBuilderOrItsSums() {
    Sum costs = Sum.of(1, "x");
    ModelBuilder builder = FuzzyModel.builder().minimize("o", costs);
    FuzzyModel first = builder.build();
    builder.binary("x").atMost("r", costs.plus(1, "y"), FuzzyNumber.ONE);
    assertThat(first).isEqualTo(FuzzyModel.builder().minimize("o", Sum.of(1, "x")).build());
    assertThat(first.indexOf("y")).isEmpty();
    assertThat(builder.build().indexOf("y")).hasValue(1);
  }

  @Test
  void whatMakesNoModelIsRefused() {
    Map<String, Consumer<ModelBuilder>> faults =
        Map.of(
            "already", b -> b.atMost("o", Sum.of(1, "x"), FuzzyNumber.ONE),
            "no row", b -> b.tolerance("r", Tolerance.percent(5)),
            "bounds", b -> b.bounds("x", Double.NaN, 1),
            "both integer and fuzzy", b -> b.integer("x").fuzzy("x"),
            "cannot be negative", b -> b.fuzzy("x").bounds("x", -1, 1),
            "needs a name", b -> b.variable(""),
            "both of its ends", b -> b.constraint("r", Sum.empty(), Relation.RANGE, Sum.empty()));
    faults.forEach(
        (cause, fault) ->
            assertThatThrownBy(
                    () -> fault.accept(FuzzyModel.builder().minimize("o", Sum.of(1, "x"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
  }

  @Test
  void aRightSideMayBeAPlainNumber() {
    FuzzyModel model =
        FuzzyModel.builder()
            .atMost("a", Sum.of(1, "x"), 5)
            .atLeast("b", Sum.of(1, "x"), 2)
            .equalTo("c", Sum.of(1, "x"), 3)
            .build();
    assertThat(model.constraints())
        .extracting(row -> row.relation() + " " + row.right().constant())
        .containsExactly("AT_MOST 5", "AT_LEAST 2", "EQUAL 3");
  }

  @Test
  void aModelPrintsItsSize() {
    assertThat(FuzzyModel.builder().atMost("a", Sum.of(1, "x").plus(1, "y"), 5).build())
        .hasToString("a model of 2 variables and 1 row");
  }
}
