package org.fuzzyplex.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.model.FuzzyModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from other tools. The resources were written by GLPK 5.0 and PuLP 2.6. */
class OtherToolsTest {
  /** Each optimum is the one that the tool found for its own model. */
  @ParameterizedTest
  @CsvSource({
    "pulp.lp, 52.625",
    "pulp.mps, 52.625",
    "glpk.lp, 31.5",
    "glpk-fixed.mps, 19",
    "glpk-free.mps, 19"
  })
  void theirFilesGiveTheirOptima(String name, double optimum) throws IOException {
    try (InputStream stream = getClass().getResourceAsStream(name)) {
      FuzzyModel model = ModelFiles.read(stream, name);
      assertThat(Fuzzyplex.create().solve(model).objective().value())
          .isCloseTo(optimum, within(1e-6));
    }
  }
}
