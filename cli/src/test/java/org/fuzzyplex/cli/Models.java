package org.fuzzyplex.cli;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small models whose answers can be worked out on paper. */
final class Models {
  /** Both lower rows bind at (4, 6), for a profit of 36. */
  static final String FURNITURE =
      """
      Maximize
        profit: (2.7, 3, 3.3) tables + (3.8, 4, 4.2) desks
      Subject To
        assembly: (2, 2.5, 3) tables + (0.8, 1, 1.2) desks <= (19, 20, 21)
        paint: 3 tables + 3 desks <= (29, 30, 31)
        polish: tables + 2 desks <= 16
      End
      """;

  /** At level h the optimum is 2·(10 + 4·(1 − h)). */
  static final String FLEXIBLE = "Maximize\n z: 2 x\nSubject To\n cap: x <= 10 tolerance 4\nEnd\n";

  static final String INFEASIBLE =
      "Minimize\n z: x\nSubject To\n low: x + y <= 1\n high: x + y >= 2\n idle: w <= 9\nEnd\n";

  static final String UNBOUNDED = "Maximize\n z: x + y\nSubject To\n gap: x - y <= 1\nEnd\n";

  private Models() {}

  /** Variable i is worth i, and has a row that holds it to i. */
  static String staircase(int size) {
    return "Maximize\n z: "
        + each(size, "# x#", " + ")
        + "\nSubject To\n"
        + each(size, " r#: x# <= #", "\n")
        + "\nEnd\n";
  }

  private static String each(int size, String pattern, String separator) {
    return IntStream.rangeClosed(1, size)
        .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
        .collect(Collectors.joining(separator));
  }
}
