package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.result.Result;

/** Shorthand for tests that solve a model written in one line, with "|" for a line break. */
public final class Solving {
  public static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();
  public static final Path EXAMPLES = Path.of(System.getProperty("fuzzyplex.root"), "examples");
  public static final Offset<Double> CLOSE = within(1e-6);

  private Solving() {}

  public static FuzzyModel model(String text) {
    return ModelFiles.parse(text.replace('|', '\n') + "\nEnd\n");
  }

  public static Result solve(String text, Settings settings) {
    return FUZZYPLEX.solve(model(text), settings);
  }

  public static Result solve(String text, String method) {
    return solve(text, by(method));
  }

  public static Settings by(String method) {
    return Settings.defaults().withMethod(method);
  }

  /** Returns the result itself, or its first level if it has levels. */
  public static Result first(Result result) {
    return result.levels().isEmpty() ? result : result.levels().get(0);
  }
}
