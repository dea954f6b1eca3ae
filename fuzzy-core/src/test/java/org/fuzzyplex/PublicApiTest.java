package org.fuzzyplex;

import com.google.common.reflect.ClassPath;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.NullPointerTester;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.model.Condition;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Uncertainty;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.option.OptionType;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of the whole public API of the core and the two contracts: nulls, and equality. */
class PublicApiTest {
  private static final String TEXT = "Maximize\n z: (1, 2, 4) x\nSubject To\n c: x <= 3\nEnd";
  private static final FuzzyModel MODEL = ModelFiles.parse(TEXT);
  private static final Variable X = MODEL.variables().get(0);
  private static final FuzzyNumber NUMBER = FuzzyNumber.triangle(1, 2, 4);
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  private static NullPointerTester tester() {
    return new NullPointerTester()
        .setDefault(String.class, "x")
        .setDefault(Path.class, Path.of("model.flp"))
        .setDefault(InputStream.class, new ByteArrayInputStream(new byte[0]))
        .setDefault(FuzzyModel.class, MODEL)
        .setDefault(FuzzyNumber.class, NUMBER)
        .setDefault(Settings.class, Settings.defaults())
        .setDefault(ReadOptions.class, ReadOptions.defaults())
        .setDefault(Result.class, FUZZYPLEX.solve(MODEL))
        .setDefault(Sum.class, Sum.of(1, "x"))
        .setDefault(Fuzzyplex.class, FUZZYPLEX)
        .setDefault(Plugins.class, FUZZYPLEX.plugins())
        .setDefault(Linear.class, X)
        .setDefault(Variable.class, X)
        .setDefault(Condition.class, X.atMost(1))
        .setDefault(Quantity.class, Parameter.of("p", NUMBER))
        .setDefault(Parameter.class, Parameter.of("p", NUMBER))
        .setDefault(Tolerance.class, Tolerance.percent(5))
        .setDefault(Ranking.class, FUZZYPLEX.plugins().ranking("yager"))
        .setDefault(LinearProgram.class, program().build())
        .setDefault(Answer.class, Answer.infeasible())
        .setDefault(Levels.class, Levels.at(1))
        .setDefault(String[].class, new String[] {"x"})
        .setDefault(OptionType.class, OptionType.text())
        .setDefault(Limits.class, Limits.none());
  }

  private static LinearProgram.Builder program() {
    return LinearProgram.builder(Sense.MINIMIZE);
  }

  static Stream<Class<?>> exportedClasses() throws IOException {
    return ClassPath.from(PublicApiTest.class.getClassLoader())
        .getTopLevelClassesRecursive("org.fuzzyplex")
        .stream()
        .filter(type -> !type.getPackageName().matches(".*\\.(internal|builtin|simplex)\\b.*"))
        .filter(type -> !type.url().toString().contains("test-classes"))
        .<Class<?>>map(ClassPath.ClassInfo::load)
        .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isEnum());
  }

  @ParameterizedTest
  @MethodSource("exportedClasses")
  void factoriesRefuseNull(Class<?> type) {
    tester().testAllPublicStaticMethods(type);
  }

  static Stream<Object> instances() {
    return Stream.of(
        FUZZYPLEX,
        FUZZYPLEX.plugins(),
        FUZZYPLEX.solve(MODEL),
        Settings.defaults(),
        Comparer.using(FUZZYPLEX),
        MODEL,
        Sum.empty(),
        X,
        Choice.of("x"),
        X.plus(1),
        FuzzyModel.builder().newVariables("x", List.of(1)),
        ReadOptions.defaults(),
        MODEL.objectives().get(0).expression(),
        Uncertainty.estimates(MODEL),
        NUMBER,
        Parameter.of("p", NUMBER),
        program(),
        program().build(),
        Answer.infeasible(),
        Limits.none());
  }

  @ParameterizedTest
  @MethodSource("instances")
  void methodsRefuseNull(Object instance) {
    tester().testAllPublicInstanceMethods(instance);
  }

  /** Each call gets a new builder, since the tester gives every row the same name. */
  @Test
  void theModelBuilderRefusesNull() {
    for (Method method : ModelBuilder.class.getDeclaredMethods()) {
      for (int place = 0;
          Modifier.isPublic(method.getModifiers()) && place < method.getParameterCount();
          place++) {
        tester().testMethodParameter(FuzzyModel.builder(), method, place);
      }
    }
  }

  @Test
  void valuesAreEqualByTheirContents() {
    EqualsTester tester = new EqualsTester();
    for (String text : List.of(TEXT, "Minimize\n z: y\nSubject To\n c: y >= 3\nEnd")) {
      FuzzyModel one = ModelFiles.parse(text);
      FuzzyModel other = ModelFiles.parse(text);
      tester
          .addEqualityGroup(one, other)
          .addEqualityGroup(one.variables().get(0), other.variables().get(0))
          .addEqualityGroup(one.objectives().get(0), other.objectives().get(0))
          .addEqualityGroup(
              one.objectives().get(0).expression(), other.objectives().get(0).expression())
          .addEqualityGroup(one.constraints().get(0), other.constraints().get(0));
    }
    tester
        .addEqualityGroup(Choice.of("cut").with("level", 1), Choice.of("cut").with("level", "1"))
        .addEqualityGroup(Tolerance.percent(5), Tolerance.parse("5%"))
        .addEqualityGroup(Tolerance.of(FuzzyNumber.crisp(5)), Tolerance.parse("5"))
        .addEqualityGroup(NUMBER, FuzzyNumber.parse("(1, 2, 2, 4)"))
        .addEqualityGroup(NUMBER.withHeight(0.5))
        .addEqualityGroup(
            Grid.assignment(List.of("a"), List.of("b")),
            Grid.assignment(List.of("a"), List.of("b")))
        .addEqualityGroup(Grid.transportation(List.of("a"), List.of("b")))
        .addEqualityGroup(FuzzyNumber.crisp(0.0), FuzzyNumber.crisp(-0.0))
        .addEqualityGroup(NUMBER.support(), FuzzyNumber.interval(1, 4).core())
        .testEquals();
  }
}
