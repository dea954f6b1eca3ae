package org.fuzzyplex.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.Solving.FUZZYPLEX;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ModelFormat;
import org.fuzzyplex.internal.method.Oracle.Optimum;
import org.fuzzyplex.internal.method.RandomModel.Feature;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;

/**
 * One seeded random model on one backend. Every fourth has integer variables. {@code
 * -Dfuzzyplex.trials=5000} runs more of them.
 */
final class Trial {
  private static final int COUNT = Integer.getInteger("fuzzyplex.trials", 70);
  private static final List<String> CONTINUOUS =
      List.of("simplex", "glop", "simplex", "clp", "simplex", "highs", "scip");

  final Random random;
  final RandomModel model;
  final boolean integers;
  final String solver;
  private final Set<Object> seen;
  private String method = "";

  private Trial(int seed, Set<Feature> features, Set<Object> seen) {
    this.seen = seen;
    random = new Random(new SplittableRandom(seed).nextLong());
    integers = seed % 4 == 3;
    Set<Feature> all = EnumSet.copyOf(features);
    if (integers) {
      all.add(Feature.INTEGERS);
    }
    model = RandomModel.of(random, all);
    solver = integers ? (seed % 8 == 3 ? "scip" : "highs") : CONTINUOUS.get(seed % 7);
  }

  /** Runs the check on each trial, and returns the statuses and other notes that were seen. */
  static Set<Object> each(Set<Feature> features, Consumer<Trial> check) {
    Set<Object> seen = new HashSet<>();
    for (int seed = 0; seed < COUNT; seed++) {
      Trial trial = new Trial(seed, features, seen);
      try {
        check.accept(trial);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ", " + trial, failure);
      }
    }
    return seen;
  }

  Result solve(String spec) {
    method = spec;
    // The limit turns a backend that never returns into a failure that shows the model.
    Settings settings = Solving.by(spec).withSolver(solver).withTimeLimit(Duration.ofMinutes(1));
    return FUZZYPLEX.solve(model.build(), settings);
  }

  /** Notes a kind of case, so that a test can show that its trials met it. */
  void saw(Object kind) {
    seen.add(kind);
  }

  /** Returns one of 0, 0.05, ..., 1. */
  double level() {
    return random.nextInt(21) / 20.0;
  }

  /** Asserts that the result has the oracle's status and optimum, and a plan that attains it. */
  void assertAgrees(Result result, Oracle oracle) {
    Optimum optimum = oracle.solve();
    saw(optimum.status());
    assertThat(result.status()).as("%s", result).isEqualTo(optimum.status());
    if (optimum.exists()) {
      assertClose(result.objective().value(), optimum.value());
      assertClose(oracle.valueAt(plan(result)), optimum.value());
      assertThat(oracle.violationAt(plan(result))).isLessThan(1e-5);
    } else {
      assertThat(result.variables()).isEmpty();
    }
  }

  static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-5 * Math.max(1, Math.abs(expected))));
  }

  static double[] plan(Result result) {
    return result.variables().stream().mapToDouble(VariableResult::value).toArray();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(method + " on " + solver + ":\n");
    try {
      ModelFiles.write(model.build(), ModelFormat.FLP, text);
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
    return text.toString();
  }
}
