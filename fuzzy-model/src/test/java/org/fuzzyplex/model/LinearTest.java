package org.fuzzyplex.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.fuzzyplex.number.FuzzyNumber.triangle;

import java.util.List;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.Variable.Kind;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;

/** Models built from handles and expressions, against the same models as files. */
class LinearTest {
  private final ModelBuilder builder = FuzzyModel.builder();
  private final Variable x = builder.newVariable("x");
  private final Variable y = builder.newVariable("y", Kind.INTEGER, -1, 4);

  @Test
  void buildsWhatTheFileSays() {
    Parameter price = Parameter.of("price", triangle(1, 2, 4));
    Linear both = x.plus(y);
    builder
        .maximize(
            "z", both.times(price).minus(y.times(price)).plus(y.times(triangle(1, 2, 3))).plus(5))
        .require("a", both.times(2).minus(x).atMost(triangle(8, 9, 11)))
        .require("b", Linear.of(3).atMost(x))
        .require("c", both.between(1, 7))
        .require("d", x.plus(price).atLeast(y.times(0.5)))
        .require("e", both.equalTo(price.times(3)));
    assertThat(builder.build())
        .isEqualTo(
            ModelFiles.parse(
                """
                Parameters
                 price = (1, 2, 4)
                Maximize
                 z: price * x + (1, 2, 3) y + 5
                Subject To
                 a: x + 2 y <= (8, 9, 11)
                 b: x >= 3
                 c: 1 <= x + y <= 7
                 d: x + price >= 0.5 y
                 e: x + y = 3 * price
                Bounds
                 -1 <= y <= 4
                General
                 y
                End
                """));
  }

  @Test
  void aFuzzyFactorMultipliesTheNetCoefficient() {
    assertThat(x.times(2).minus(x).plus(1).times(triangle(1, 2, 3)))
        .hasToString("(1, 2, 3) x + (1, 2, 3)");
    assertThat(x.times(triangle(1, 2, 6)).minus(4).defuzzified(FuzzyNumber::d))
        .hasToString("6 x - 4");
  }

  @Test
  void aSumBuiltInALoopMayBeLong() {
    Linear sum = Linear.of(0);
    for (int term = 0; term < 200_000; term++) {
      sum = sum.plus(x);
    }
    assertThat(builder.minimize("z", sum).build().objectives().get(0))
        .hasToString("minimize z: 200000 x");
  }

  @Test
  void aFamilyIsReachedByItsKeys() {
    VariableFamily ship =
        builder.newVariables("ship", List.of("north", "St John's"), List.of(1, 2));
    assertThat(ship.asMap().values())
        .extracting(Variable::name)
        .containsExactly(
            "ship[north,1]", "ship[north,2]", "ship['St John''s',1]", "ship['St John''s',2]");
    assertThat(ship.at("north", 2).name()).isEqualTo(ModelBuilder.indexed("ship", "north", 2));
    assertRefuses(() -> ship.at("north", 2L), "String and Integer, and these have String and Long");
    assertRefuses(() -> ship.at(2, "north"), "no variable ship[2,north]");
    VariableFamily sparse =
        builder.newVariables("arc", List.of(List.of("a", "b"), List.of("b", "c")));
    assertThat(sparse.at("b", "c")).isSameAs(sparse.at(List.of("b", "c")));
    assertRefuses(() -> builder.newVariables("twice", List.of("a", "a")), "twice[a] is already");
  }

  @Test
  void aCopyChangesAndTheOriginalDoesNot() {
    builder
        .maximize("z", x.plus(y))
        .require("a", x.atMost(1))
        .require("b", x.minus(y).between(0, 2));
    FuzzyModel model = builder.tolerance("a", Tolerance.percent(5)).build();
    assertThat(model.toBuilder().build()).isEqualTo(model);
    ModelBuilder copy = model.toBuilder().rightSide("a", triangle(1, 2, 3)).remove("b");
    Linear gain = model.linear(model.objectives().get(0).expression());
    copy.require("c", gain.atLeast(copy.newVariable("w")));
    assertThat(copy.build().constraints())
        .hasToString("[a: x <= (1, 2, 3) tolerance 5%, c: x + y >= w]");
    assertThat(model.constraints()).hasToString("[a: x <= 1 tolerance 5%, b: 0 <= x - y <= 2]");
    assertThat(model.indexOf("w")).isEmpty();
    assertRefuses(() -> model.toBuilder().rightSide("b", 1), "is a range");
    assertRefuses(() -> model.toBuilder().remove("A"), "did you mean a?");
  }

  @Test
  void anotherModelsVariableBringsItsKindAndBounds() {
    assertThat(FuzzyModel.builder().minimize("z", y).build().variables())
        .hasToString("[y integer in [-1, 4]]");
  }

  @Test
  void aFurtherRowMakesAnAssignmentBinary() {
    FuzzyModel model =
        FuzzyModel.builder()
            .minimize("cost", Sum.of(1, "a -> b"))
            .grid(Grid.assignment(List.of("a"), List.of("b")))
            .build();
    assertThat(model.toBuilder().build().has(Kind.INTEGER)).isFalse();
    FuzzyModel more = model.toBuilder().require("c", model.variables().get(0).atLeast(0.5)).build();
    assertThat(more.has(Kind.INTEGER)).isTrue();
    assertThat(more.grid()).isEqualTo(model.grid());
    assertThat(model.toBuilder().declare(x).build().grid()).isEmpty();
  }

  @Test
  void binaryKeepsABoundInEitherOrder() {
    Variable read =
        ModelFiles.parse("Minimize\n b\nBounds\n b = 1\nBinary\n b\nEnd").variables().get(0);
    assertThat(FuzzyModel.builder().bounds("b", 1, 1).binary("b").build().variables())
        .containsExactly(read);
    assertThat(FuzzyModel.builder().binary("b").bounds("b", 1, 5).build().variables())
        .containsExactly(read);
    assertThat(read.lower()).isOne();
  }

  @Test
  void aMistypedNameGetsAWarning() {
    ModelBuilder typed = FuzzyModel.builder().integer("X").maximize("z", Sum.of(1, "x"));
    assertThat(typed.build().warnings())
        .containsExactly("X is in no objective or row; did you mean x?");

    assertThat(typed.atMost("c", Sum.of(1, "X"), 1).build().warnings())
        .containsExactly("X and x are two variables: case matters");
    assertThat(typed.variable("X").build().warnings()).isEmpty();
  }

  @Test
  void anErrorInAFileCarriesItsPlace() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> ModelFiles.parse("Maximize\n x\nSubject To\n c: x <= (3, 2, 1)\nEnd"))
        .satisfies(
            error -> {
              assertThat(error.place().orElseThrow().line()).isEqualTo(4);
              assertThat(error).hasMessageStartingWith(error.place().orElseThrow() + ": ");
            });
  }

  private static void assertRefuses(Runnable action, String words) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(action::run)
        .withMessageContaining(words);
  }
}
