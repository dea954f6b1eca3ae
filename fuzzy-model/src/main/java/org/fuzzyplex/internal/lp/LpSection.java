package org.fuzzyplex.internal.lp;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of an LP file, and the words that open them. */
public enum LpSection {
  MAXIMIZE("maximize", "maximise", "maximum", "max"),
  MINIMIZE("minimize", "minimise", "minimum", "min"),
  ROWS(
      "subject to",
      "such that",
      "s.t.",
      "s.t",
      "st.",
      "st",
      "constraints",
      "lazy constraints",
      "user cuts"),
  BOUNDS("bounds", "bound"),
  GENERAL("general", "generals", "gen", "integer", "integers", "int"),
  BINARY("binary", "binaries", "bin"),
  FUZZY("fuzzy"),
  VARIABLES("variables"),
  LATER("later"),
  REPORT("report"),
  SEMI_CONTINUOUS("semi-continuous", "semis", "semi"),
  SOS("sos", "sos1", "sos2"),
  EXTENSIONS("general constraints", "pwlobj", "pwl"),
  END("end");

  /** No heading has more characters than this in one word. */
  static final int LONGEST_WORD = 15;

  private static final Map<String, LpSection> BY_HEADING = new HashMap<>();

  static {
    for (LpSection section : values()) {
      for (String heading : section.headings.split(",", -1)) {
        BY_HEADING.put(heading, section);
      }
    }
  }

  private final String headings;

  LpSection(String... headings) {
    this.headings = String.join(",", headings);
  }

  /** Returns the section for a heading in lower case, with single spaces. */
  public static @Nullable LpSection named(String heading) {
    return BY_HEADING.get(heading);
  }

  public boolean isObjective() {
    return this == MAXIMIZE || this == MINIMIZE;
  }
}
