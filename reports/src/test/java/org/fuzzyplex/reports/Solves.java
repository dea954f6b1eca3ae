package org.fuzzyplex.reports;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.format.ModelFiles;

/** Reports of small models, and the models that several tests share. */
final class Solves {
  static final Fuzzyplex FUZZYPLEX = Fuzzyplex.create();

  /** At level h the optimum is 2·(10 + 4·(1 − h)). */
  static final String FLEXIBLE = "Maximize\n z: 2 x\nSubject To\n cap: x <= 10 tolerance 4\nEnd\n";

  private Solves() {}

  static Report solve(String model) {
    return solve(model, Settings.defaults());
  }

  static Report solve(String model, String method) {
    return solve(model, Settings.defaults().withMethod(method));
  }

  static Report solve(String model, Settings settings) {
    return Report.of("m", FUZZYPLEX.solve(ModelFiles.parse(model), settings));
  }

  static Report compare(String model, String... methods) {
    return Report.of(
        Comparer.using(FUZZYPLEX)
            .withMethods(methods)
            .withRankings("yager")
            .compare(ModelFiles.parse(model)));
  }

  /** Joins so many copies of a pattern, in which # counts from 1. */
  static String each(int count, String pattern, String separator) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
        .collect(Collectors.joining(separator));
  }
}
