package org.fuzzyplex.internal.method.fullyfuzzy;

/** One of the four components of a trapezoid in LR form. */
enum LrComponent {
  CORE_LOWER("core's lower end"),
  CORE_UPPER("core's upper end"),
  LEFT_SPREAD("left spread"),
  RIGHT_SPREAD("right spread");

  private final String words;

  LrComponent(String words) {
    this.words = words;
  }

  Measure measure() {
    return switch (this) {
      case CORE_LOWER -> Measure.CORE_LOWER;
      case CORE_UPPER -> Measure.CORE_UPPER;
      case LEFT_SPREAD -> new Measure("left_spread", -1, 1, 0, 0);
      case RIGHT_SPREAD -> new Measure("right_spread", 0, 0, -1, 1);
    };
  }

  /** Returns the name that follows a variable's or a row's in a table. */
  String suffix(boolean triangles) {
    return "." + (triangles && this == CORE_LOWER ? "mode" : measure().name());
  }

  /** Returns the name in a sentence. */
  String words(boolean triangles) {
    return triangles && this == CORE_LOWER ? "mode" : words;
  }
}
