package org.fuzzyplex.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.ConstraintResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Claims of the manual that neither a transcript nor a snippet covers. */
class ManualTest {
  private static final Path DOCS = Path.of(System.getProperty("fuzzyplex.root"), "docs");
  private static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  @Test
  void everyMethodAndRankingHasASource() throws IOException {
    List<String> rows =
        Stream.concat(FUZZYPLEX.methods().stream(), FUZZYPLEX.plugins().rankings().stream())
            .map(each -> "\n| `" + each.id() + "` | ")
            .toList();
    assertThat(Files.readString(DOCS.resolve("reference/sources.md"))).contains(rows);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10, 12, 16})
  void thePrimersTableHasTheMeasuresOfEachPlan(int batches) throws IOException {
    String model = "Maximize\n z: x\nSubject To\n oven: (1.5, 2, 3) x <= 24\nBounds\n x = %d\nEnd";
    Settings mostLenient = Settings.defaults().withMethod("chance:measure=possibility:level=0");
    ConstraintResult oven =
        FUZZYPLEX.solve(ModelFiles.parse(model.formatted(batches)), mostLenient).constraint("oven");
    assertThat(Files.readString(DOCS.resolve("start/primer.md")))
        .contains(
            "| %d | %s | %s | %s |"
                .formatted(
                    batches,
                    oven.fuzzyActivity().orElseThrow(),
                    degree(oven.possibility()),
                    degree(oven.necessity())));
  }

  private static String degree(OptionalDouble measure) {
    return FuzzyNumber.crisp(Math.round(1000 * measure.orElseThrow()) / 1000.0).toString();
  }
}
