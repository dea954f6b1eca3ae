package org.fuzzyplex.internal.method.fullyfuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;

/** Solves small models through the public API, and compares what comes back. */
public final class Solves {
  public static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  private Solves() {}

  /** Reads a model whose lines are separated by a bar. */
  public static FuzzyModel model(String text) {
    return ModelFiles.parse(text.replace("|", "\n") + "\nEnd\n");
  }

  public static Path example(String name) {
    return Path.of(System.getProperty("fuzzyplex.root"), "examples", name);
  }

  public static Settings by(String method) {
    return Settings.defaults().withMethod(method);
  }

  public static Result solve(String text, String method) {
    return solve(model(text), by(method));
  }

  public static Result solve(FuzzyModel model, Settings settings) {
    return FUZZYPLEX.solve(model, settings);
  }

  /** Returns the message of the error that a solve must end in. */
  public static String refusal(String text, Settings settings) {
    FuzzyModel model = model(text);
    return assertThrows(InputException.class, () -> solve(model, settings)).getMessage();
  }

  public static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
  }

  public static void assertPoints(Result result, String variable, String expected) {
    assertThat(result.status()).as("%s", result.reason()).isEqualTo(Status.OPTIMAL);
    assertPoints(result.variable(variable).fuzzy().orElseThrow(), FuzzyNumber.parse(expected));
  }

  public static void assertPoints(FuzzyNumber actual, FuzzyNumber expected) {
    double size = Math.max(1, Math.max(-expected.a(), expected.d()));
    assertThat(actual.points()).containsExactly(expected.points(), within(1e-6 * size));
  }
}
