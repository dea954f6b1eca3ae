package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyplex.internal.lp.GlpkSubset;
import org.fuzzyplex.internal.lp.PortableModel;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @Property(seed = "1", tries = 1000)
  void flpReadsBackEqual(@ForAll long seed) {
    FuzzyModel model = RandomModels.of(seed, true, RandomModels.AWKWARD_NAMES);
    String text = Texts.write(model, ModelFormat.FLP);
    assertThat(ModelFiles.parse(text)).as(text).isEqualTo(model);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Maximize", "End", "Binary", "Fuzzy", "General", "Bounds"})
  void aVariableMayBeNamedAsAHeadingIsWritten(String name) {
    String model = "max 2 a + \"%s\" + b|st|r: a + \"%s\" + b <= 4|general a|binary b|end";
    for (String order : List.of("", "variables b \"%s\" a|")) {
      FuzzyModel read = Texts.read((order + model).replace("%s", name));
      FuzzyModel again = ModelFiles.parse(Texts.write(read, ModelFormat.FLP));
      assertThat(again).isEqualTo(read);
      assertThat(again.warnings()).isEmpty();
    }
  }

  @Test
  void aRangeLosesASideThatTheFormatCallsInfinite() {
    FuzzyModel read = Texts.read("max x|st|band: -1e20 <= x - y <= -1e20|end");
    assertThat(read).isEqualTo(Texts.read("max x|st|band: x - y <= -1e20|end"));
    assertThat(ModelFiles.parse(Texts.write(read, ModelFormat.FLP))).isEqualTo(read);
  }

  @Property(seed = "2", tries = 300)
  void lpAndMpsReadBackAsTheSameProgram(@ForAll long seed) {
    FuzzyModel model = RandomModels.of(seed, false, RandomModels.PLAIN_NAMES);
    for (ModelFormat format : List.of(ModelFormat.LP, ModelFormat.MPS)) {
      String text = Texts.write(model, format);
      assertThat(Texts.meaning(readBack(text, format)))
          .as(text)
          .isEqualTo(Texts.meaning(restated(model, format)));
    }
  }

  @Property(seed = "3", tries = 700)
  void respellingKeepsEveryVariableAndRowApart(@ForAll long seed) {
    FuzzyModel model = RandomModels.of(seed, false, RandomModels.AWKWARD_NAMES);
    for (ModelFormat format : List.of(ModelFormat.LP, ModelFormat.MPS)) {
      String text = Texts.write(model, format);
      assertThat(byPosition(readBack(text, format)))
          .as(text)
          .isEqualTo(byPosition(restated(model, format)));
    }
  }

  @Test
  void longRowsAreWrappedOnBothSides() {
    Sum left = Sum.empty();
    Sum right = Sum.empty();
    for (int j = 0; j < 200; j++) {
      left.plus(j - 50, "x" + j);
      right.plus(50 - j, "y" + j);
    }
    FuzzyModel model = FuzzyModel.builder().constraint("r", left, Relation.EQUAL, right).build();
    String text = Texts.write(model, ModelFormat.FLP);
    assertThat(text.lines()).allMatch(line -> line.length() <= 110);
    assertThat(ModelFiles.parse(text)).isEqualTo(model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "max [1, 2] x|end ~ fuzzy numbers of obj",
        "max x|st|r: (1; 0.5) x <= 1|end ~ fuzzy numbers of r",
        "max x|st|r: x <= 1 tolerance 1|end ~ tolerance of r",
        "max x|Fuzzy|x|end ~ fuzzy variables",
        "max x|Minimize|y|end ~ more than one objective"
      })
  void crispFormatsRefuseWhatTheyCannotHold(String text, String part) {
    for (ModelFormat format : List.of(ModelFormat.LP, ModelFormat.MPS)) {
      assertThatThrownBy(() -> Texts.write(Texts.read(text), format))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(part, ".flp");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.flp", "a.LP", "a.mps", "a.mps.gz"})
  void theExtensionChoosesTheFormat(String name, @TempDir Path folder) throws IOException {
    FuzzyModel model = Texts.read("max 2 x|st|r: x <= 1|end");
    Path file = folder.resolve(name);
    ModelFiles.write(model, file);
    assertThat(ModelFiles.read(file)).isEqualTo(model);
    assertThat((char) Files.readAllBytes(file)[0])
        .isEqualTo(name.endsWith("gz") ? (char) 0x1f : name.endsWith("mps") ? 'N' : 'M');
  }

  @Test
  void glpkGetsRangesAndConstantsAsFurtherVariables() {
    String text = Texts.write(Texts.read("max x + 7|st|r: 1 <= x + y <= 4|end"), ModelFormat.LP);
    assertThat(readBack(text, ModelFormat.LP))
        .isEqualTo(
            Texts.read(
                "variables x ~one y ~r_1|max x + 7 ~one|st|r: x + y - ~r_1 = 0|bounds|~one = 1|1 <="
                    + " ~r_1 <= 4|end"));
  }

  private static FuzzyModel readBack(String text, ModelFormat format) {
    return ModelFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "m." + format, UTF_8);
  }

  private static FuzzyModel restated(FuzzyModel model, ModelFormat format) {
    return format == ModelFormat.LP ? GlpkSubset.expand(PortableModel.of(model, false)) : model;
  }

  private static List<Object> byPosition(FuzzyModel model) {
    List<Object> parts = new ArrayList<>();
    inOrder(model).forEach(v -> parts.add(List.of(v.kind(), v.lower(), v.upper())));
    Objective objective = model.objectives().get(0);
    parts.add(
        List.of(
            objective.sense(),
            dense(objective.expression(), model),
            objective.expression().constant()));
    model
        .constraints()
        .forEach(row -> parts.add(List.of(row.lower(), dense(row.terms(), model), row.upper())));
    return parts;
  }

  /** The variables that stand in for ranges and constants come last. */
  private static List<Variable> inOrder(FuzzyModel model) {
    return model.variables().stream()
        .sorted(Comparator.comparing(v -> v.name().matches("~one|~r_\\d+") ? v.name() : ""))
        .toList();
  }

  private static String dense(Expression sum, FuzzyModel model) {
    List<Variable> order = inOrder(model);
    double[] values = new double[order.size()];
    for (int term = 0; term < sum.size(); term++) {
      values[order.indexOf(model.variables().get(sum.variable(term)))] = sum.coefficient(term).a();
    }
    return Arrays.toString(values);
  }
}
